#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/check_fault.hpp"
#include "coding/stream.hpp"
#include "subcommands.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rslist::apps {
namespace {

constexpr Flag message_format_flag{"--format", "FORMAT",
                                   "`bin`, `npy`, or `hex` or `dec` with a message a line [bin]"};

ExitStatus encode(const Arguments& arguments) {
    const Code code = code_from(arguments);
    const std::size_t depth = interleave_from(arguments, code);
    const Format format = symbol_format_from(arguments, message_format_flag);
    const Format output_format = output_format_from(arguments, format);
    const bool quiet = arguments.has(quiet_flag);
    const Crc crc = crc_from(arguments);
    BatchCodec codec{code,
                     {.threads = threads_from(arguments), .depth = depth},
                     {.short_frames = true, .crc = crc}};
    const Field& field = code.field();
    constexpr std::string_view noun = "message";

    Input input = input_from(arguments);
    const auto reader = symbol_reader(input, format,
                                      {.noun = noun,
                                       .field = field,
                                       .length = codec.message_length(),
                                       .erasable = false,
                                       .may_end_short = true});
    Output output = output_from(arguments, input);
    const Stream stream{reader.get(), &codec, &output, noun, quiet};
    std::vector<char> frames;
    std::size_t missing = 0;
    const auto send = [&](const Batch& batch) {
        missing = batch.missing;
        frames.resize((batch.size * codec.frame_length() - missing) * field.symbol_bytes());
        codec.encode(as_symbols(batch.bytes, field), as_symbols(frames, field));
        stream.write(frames, codec.frame_length(), output_format, field);
    };
    stream.run([&](const Batch& batch) {
        for (std::size_t i = 0; crc != Crc::none && i < batch.size; ++i) {
            if (const auto fault = check_fault(crc, batch.part(i, 1).bytes)) {
                if (i > 0) {
                    send(batch.part(0, i));
                }
                fail("{} {}", stream.place(batch, i), *fault);
            }
        }
        send(batch);
    });
    if (missing > 0 && output_format != Format::bin && !quiet) {
        note(fmt::format("the last line is {} short, and decode takes that back only in bin",
                         counted(missing, "symbol")));
    }
    if (const auto suspicion = reader->suspicion(); suspicion &&
                                                    (suspicion->strong || missing > 0) && !quiet &&
                                                    !arguments.has(message_format_flag)) {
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
                         interleave_flag, crc_flag, threads_flag, quiet_flag}},
                       code_flags()},
            .examples = {"rslist encode --code ccsds messages.bin -o words.bin",
                         "echo 1 2 3 | rslist encode --field 2^3 -n 7 -k 3 --format dec"},
            .run = encode};
}

} // namespace rslist::apps
