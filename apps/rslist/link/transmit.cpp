#include "apps/common/failure.hpp"
#include "apps/rslist/link/channel_writer.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "cli/link_flags.hpp"
#include "coding/check_fault.hpp"
#include "io/progress.hpp"
#include "subcommands.hpp"
#include "words/reader.hpp"

#include <cmath>

namespace rslist::apps {
namespace {

constexpr Flag sent_format_flag{
    "--format", "FORMAT",
    "Of the output: `f32`, `f64`, `i8`, `u8`, `i16`, `dec`, `bits` or `packed` [f32]"};
constexpr Flag noise_flag{"--ebn0", "DB", "Add Gaussian noise, for this Eb/N0"};

ChannelWriter channel_writer_from(const Arguments& arguments, const Link& link) {
    constexpr double most_decibels = 100;
    const auto format = arguments.choice<ChannelFormat>(sent_format_flag, {{Format::f32},
                                                                           {Format::f64},
                                                                           {Format::i8},
                                                                           {Format::u8},
                                                                           {Format::i16},
                                                                           {Format::dec},
                                                                           one_bit_a_byte,
                                                                           packed_bits});
    const auto ebn0 = arguments.real(noise_flag);
    if (!ebn0) {
        arguments.refuse({seed_flag}, "chooses the noise, so it needs --ebn0 DB");
    } else if (std::abs(*ebn0) > most_decibels) {
        fail("--ebn0 is {0}, but must be from -{1} to {1} dB", *ebn0, most_decibels);
    }
    return {format.value_or(ChannelFormat{}), ebn0 ? noise_deviation(link, *ebn0) : 0,
            arguments.integer(seed_flag).value_or(0)};
}

/// One run of rslist transmit.
class TransmitRun {
public:
    TransmitRun(const Arguments& arguments, const Link& link)
        : transmitter_{link}, writer_{channel_writer_from(arguments, link)},
          crc_{crc_from(arguments)}, quiet_{arguments.has(quiet_flag)}, input_{input_from(
                                                                            arguments)},
          output_{output_from(arguments, input_)}, reader_{symbol_reader(
                                                       input_, Format::bin,
                                                       {.noun = "message",
                                                        .field = link.code.field(),
                                                        .length = transmitter_.message_length(),
                                                        .may_end_short = true})} {}

    /// The frames before a bad message still get their end, so that they are a whole stream.
    ExitStatus run() {
        const std::optional<std::string> fault = send_up_to_fault();
        output_.write(writer_.bytes_of(transmitter_.flush()));
        output_.write(writer_.last_byte());
        if (fault) {
            throw Failure{*fault};
        }
        output_.close();
        return ExitStatus::success;
    }

private:
    std::optional<std::string> send_up_to_fault() {
        constexpr std::size_t batch_bytes = std::size_t{64} << 10U;
        ProgressLine progress{!quiet_ && !output_.is_terminal()};
        std::size_t sent = 0;
        for (Batch batch = reader_->next(batch_bytes); batch.size > 0;
             batch = reader_->next(batch_bytes)) {
            if (batch.missing > 0) {
                return fmt::format("{}; the frames of a link have one length, so pad the last "
                                   "message, or shorten them all with -k",
                                   batch.leftover);
            }
            for (std::size_t i = 0; i < batch.size; ++i, ++sent) {
                const std::span<const char> message = batch.part(i, 1).bytes;
                if (const auto fault = check_fault(crc_, message)) {
                    return fmt::format("message {} {}", sent, *fault);
                }
                output_.write(writer_.bytes_of(transmitter_.push(
                    {reinterpret_cast<const std::uint8_t*>(message.data()), message.size()})));
            }
            progress.show(counted(sent, "frame"));
        }
        return std::nullopt;
    }

    Transmitter transmitter_;
    ChannelWriter writer_;
    Crc crc_;
    bool quiet_;
    Input input_;
    Output output_;
    std::unique_ptr<RecordReader> reader_;
};

ExitStatus transmit(const Arguments& arguments) {
    arguments.refuse({qpsk_flag}, "is only for receive: taken in pairs, the values that transmit "
                                  "writes are already I and Q");
    return TransmitRun{arguments, link_from(arguments, code_from(arguments))}.run();
}

} // namespace

Subcommand transmit_subcommand() {
    return {.name = "transmit",
            .summary = "Turn messages into the channel symbols of a CCSDS link",
            .groups = {{"Input and output",
                        {input_flag, output_flag, sent_format_flag, crc_flag, quiet_flag}},
                       code_flags(),
                       link_flags(),
                       {"Noise", {noise_flag, seed_flag}},
                       {"", {qpsk_flag}}},
            .examples = {"rslist transmit --code ccsds --inner ccsds messages.bin -o symbols.f32",
                         "rslist transmit --code ccsds --inner ccsds --rate 3/4 --ebn0 4 "
                         "--format i8 messages.bin -o noisy.i8"},
            .run = transmit};
}

} // namespace rslist::apps
