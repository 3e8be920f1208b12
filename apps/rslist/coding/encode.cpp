#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/stream.hpp"
#include "subcommands.hpp"
#include "words/symbols.hpp"

#include <rslist/encoder.hpp>
#include <rslist/frame.hpp>

namespace rslist::apps {
namespace {

constexpr Flag message_format_flag{"--format", "FORMAT",
                                   "bin, or hex or dec with a message a line [bin]"};

/// The slowest encoders, those of long codes, take about this long for a symbol.
constexpr double seconds_per_symbol = 1e-7;

class EncodeWorker final : public Worker {
public:
    EncodeWorker(const Code& code, std::size_t depth, Format format)
        : encoder_{code}, writer_{format, code.field(), depth * code.length()},
          length_{depth * code.dimension()}, width_{code.field().symbol_bytes()} {
        if (depth > 1) {
            frames_.emplace(code, depth);
        }
    }

    void process(const Record& record, Product& product) override {
        const ConstSymbolSpan message{record.bytes.data(), length_, width_};
        writer_.append(product.output, [&](SymbolSpan word) {
            if (frames_) {
                frames_->encode(message, word);
            } else {
                encoder_.encode(message, word);
            }
        });
    }

private:
    Encoder encoder_;
    std::optional<FrameCodec> frames_; ///< Only where needed, as it builds a decoder too.
    SymbolWriter writer_;
    std::size_t length_;
    std::size_t width_;
};

ExitStatus encode(const Arguments& arguments) {
    const Code code = code_from(arguments);
    const std::size_t depth = interleave_from(arguments, code);
    const Format format = symbol_format_from(arguments, message_format_flag, Format::bin);
    const Format output_format = symbol_format_from(arguments, output_format_flag, format);
    const bool quiet = arguments.has(quiet_flag);
    const StreamSettings settings{
        .noun = "message",
        .threads = threads_from(arguments),
        .record_symbols = depth * code.length(),
        .record_seconds = static_cast<double>(depth * code.length()) * seconds_per_symbol,
        .show_progress = !quiet,
        .make_worker = [&] { return std::make_unique<EncodeWorker>(code, depth, output_format); }};

    Input input = input_from(arguments);
    const auto reader = symbol_reader(input, format,
                                      {.noun = settings.noun,
                                       .field = code.field(),
                                       .length = depth * code.dimension(),
                                       .erasable = false});
    Output output = output_from(arguments, input);
    run_stream(*reader, output, settings);
    if (const auto suspicion = reader->suspicion();
        suspicion && suspicion->strong && !quiet && !arguments.has(message_format_flag)) {
        note(fmt::format("the bytes were encoded as they are, though {}", suspicion->sentence));
    }
    return ExitStatus::success;
}

} // namespace

Subcommand encode_subcommand() {
    return {.name = "encode",
            .summary = "Turn messages into words",
            .groups = {{"Input and output",
                        {input_flag, output_flag, message_format_flag, output_format_flag,
                         interleave_flag, threads_flag, quiet_flag}},
                       code_flags()},
            .examples = {"rslist encode --code ccsds messages.bin -o words.bin",
                         "echo 1 2 3 | rslist encode --field 2^3 -n 7 -k 3 --format dec"},
            .run = encode};
}

} // namespace rslist::apps
