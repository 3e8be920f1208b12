#include "apps/common/failure.hpp"
#include "apps/rslist/link/channel_reader.hpp"
#include "apps/rslist/link/frame_writer.hpp"
#include "apps/rslist/link/receive_report.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "cli/link_flags.hpp"
#include "io/progress.hpp"
#include "subcommands.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

constexpr Flag received_format_flag{
    "--format", "FORMAT",
    "Of the input: `f32`, `f64`, `i8`, `u8`, `i16`, `npy`, `dec`, `bits` or `packed` [f32]"};
constexpr Flag frame_format_flag{"--output-format", "FORMAT",
                                 "`bin`, or `hex` or `dec` with a frame a line [bin]"};
constexpr Flag frame_json_flag{"--json", "", "Write each frame that is found as a line of JSON"};
constexpr Flag frame_write_flag{"--write", "WHAT",
                                "`messages`, or `words` with their parity [messages]"};
constexpr Flag frame_failure_flag{"--on-failure", "ACTION",
                                  "`keep`, `drop` or `zero` a frame that fails [drop]"};
constexpr Flag receiver_mode_flag{"--mode", "MODE",
                                  "`auto`, or `unique` for the standard receiver [auto]"};
constexpr Flag receiver_effort_flag{"--effort", "0..4",
                                    "How hard to try on a frame that the first pass loses [2]"};

ChannelFormat received_format_from(const Arguments& arguments) {
    return arguments
        .choice<ChannelFormat>(received_format_flag, {{Format::f32},
                                                      {Format::f64},
                                                      {Format::i8},
                                                      {Format::u8},
                                                      {Format::i16},
                                                      {Format::npy},
                                                      {Format::dec},
                                                      one_bit_a_byte,
                                                      packed_bits})
        .value_or(ChannelFormat{});
}

FrameWriter frame_writer_from(const Arguments& arguments, const Field& field) {
    FrameWriter writer{.field = field,
                       .written =
                           arguments.keyword<Written>(frame_write_flag, {"messages", "words"}),
                       .json = arguments.has(frame_json_flag)};
    if (writer.json) {
        arguments.refuse({frame_format_flag}, "does not go with --json, which is a format itself");
    }
    if (arguments.has(frame_failure_flag)) {
        writer.on_failure =
            arguments.keyword<OnFailure>(frame_failure_flag, {"keep", "drop", "zero"});
    }
    writer.format = arguments.choice(frame_format_flag, {Format::bin, Format::hex, Format::dec})
                        .value_or(writer.format);
    return writer;
}

DecoderOptions receiver_options_from(const Arguments& arguments) {
    if (arguments.choice(receiver_mode_flag, {Mode::automatic, Mode::unique}) == Mode::unique) {
        arguments.refuse({receiver_effort_flag},
                         "does not go with --mode unique, which stops after the first pass");
    }
    return decoder_options_from(arguments);
}

/// The most values to push at once. Threads need many frames each, as a few take most of the time.
std::size_t chunk_values(std::size_t threads) {
    constexpr std::size_t for_one_thread = std::size_t{1} << 17U;
    constexpr std::size_t for_each_further = std::size_t{1} << 20U;
    constexpr std::size_t most = std::size_t{1} << 23U;
    return std::min(for_one_thread + (threads - 1) * for_each_further, most);
}

/// One run of rslist receive.
class ReceiveRun {
public:
    ReceiveRun(const Arguments& arguments, const Link& link)
        : threads_{threads_from(arguments)}, receiver_{link, receiver_options_from(arguments),
                                                       threads_},
          writer_{frame_writer_from(arguments, link.code.field())}, report_{arguments, link,
                                                                            receiver_},
          quiet_{arguments.has(quiet_flag)}, input_{input_from(arguments)},
          reader_{input_, received_format_from(arguments), link.qpsk}, output_{output_from(
                                                                           arguments, input_)} {}

    ExitStatus run() {
        input_.widen_pipe();
        push_all();
        write(receiver_.flush());
        output_.close();
        report_.finish(reader_);
        return receiver_.frames_decoded() > 0 ? ExitStatus::success : ExitStatus::undecoded;
    }

private:
    void push_all() {
        const bool may_be_endless = !input_.bytes_left();
        const bool writes_lines = writer_.json || writer_.format != Format::bin;
        ProgressLine progress{!quiet_ && (writes_lines || !output_.is_terminal())};
        for (SoftInput values = read(); values.size() > 0; values = read()) {
            const bool is_first = receiver_.values() == 0;
            write(receiver_.push(values));
            if (may_be_endless) {
                report_.advise_early();
            }
            if (is_first) {
                progress.show_now(report_.live_line());
            } else {
                progress.show(report_.live_line());
            }
        }
    }

    /// The frames before a bad value are not lost with it.
    SoftInput read() {
        try {
            return reader_.next(chunk_values(threads_));
        } catch (const Failure&) {
            write(receiver_.flush());
            throw;
        }
    }

    void write(const std::vector<ReceivedFrame>& frames) {
        std::string text;
        for (const ReceivedFrame& frame : frames) {
            report_.add(frame);
            text += writer_.text_of(frame);
        }
        output_.write(text);
    }

    std::size_t threads_;
    Receiver receiver_;
    FrameWriter writer_;
    ReceiveReport report_;
    bool quiet_;
    Input input_;
    ChannelReader reader_;
    Output output_;
};

ExitStatus receive(const Arguments& arguments) {
    return ReceiveRun{arguments, link_from(arguments, code_from(arguments))}.run();
}

} // namespace

Subcommand receive_subcommand() {
    FlagGroup link = link_flags();
    link.flags.push_back(qpsk_flag);
    return {.name = "receive",
            .summary = "Find and decode the frames in the channel symbols of a CCSDS link",
            .groups = {{"Input and output",
                        {input_flag, output_flag, received_format_flag, frame_format_flag,
                         frame_json_flag, frame_write_flag, frame_failure_flag, quiet_flag}},
                       code_flags(),
                       link,
                       {"Decoding",
                        {receiver_effort_flag, receiver_mode_flag, crc_flag, max_false_accept_flag,
                         threads_flag}}},
            .examples = {"rslist receive --code ccsds --inner ccsds symbols.f32 -o frames.bin",
                         "rslist receive --code ccsds --inner ccsds --rate 3/4 --format i8 --json "
                         "noisy.i8"},
            .run = receive};
}

} // namespace rslist::apps
