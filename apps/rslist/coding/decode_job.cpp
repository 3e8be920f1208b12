#include "coding/decode_job.hpp"

#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "text/numbers.hpp"

#include <rslist/plan.hpp>

#include <array>
#include <set>

namespace rslist::apps {
namespace {

constexpr Flag format_flag{"--format", "FORMAT",
                           "bin, hex or dec [bin]; with --soft f32, i8, u8, npy or dec [f32]"};
constexpr Flag json_flag{"--json", "", "Write each word's complete list, as a line of JSON"};
constexpr Flag erasures_flag{"--erasures", "LIST",
                             "Positions that are erased in every word or frame"};
constexpr Flag soft_flag{"--soft", "KIND", "llr, samples, probabilities or powers"};
constexpr Flag positive_flag{"--positive", "0|1", "The bit that a positive value stands for [0]"};

void read_hard_flags(const Arguments& arguments, DecodeJob& job) {
    arguments.refuse({positive_flag, lambda_flag}, "needs --soft KIND");
    if (job.options.mode == Mode::kv) {
        fail("--mode kv decodes soft input, so it needs --soft KIND");
    }
    const std::string format = lowered(arguments.text(format_flag).value_or(""));
    for (const Format soft : {Format::f32, Format::i8, Format::u8, Format::npy}) {
        if (format == name(soft)) {
            fail("--format {} holds soft values, so it needs --soft KIND", format);
        }
    }
    job.format = symbol_format_from(arguments, format_flag, Format::bin);
    job.output_format = symbol_format_from(arguments, output_format_flag, job.format);
}

void read_soft_flags(const Arguments& arguments, DecodeJob& job) {
    if (job.code.family() != Family::reed_solomon) {
        fail("--soft does not go with a folded or Parvaresh-Vardy code");
    }
    if (!job.bitwise()) {
        arguments.refuse({positive_flag}, "goes only with --soft llr or samples");
    } else if (!job.code.field().is_binary()) {
        fail("--soft llr and samples need a field GF(2^M); over {} give probabilities or powers",
             job.code.field().name());
    }
    constexpr std::array<std::string_view, 2> bits{"0", "1"};
    if (parse_name(positive_flag.name, arguments.text(positive_flag).value_or("0"), bits) == 1) {
        job.positive = Positive::one;
    }
    job.format = within("with --soft", [&] {
        return arguments
            .choice(format_flag, {Format::f32, Format::i8, Format::u8, Format::npy, Format::dec})
            .value_or(Format::f32);
    });
    job.output_format = symbol_format_from(arguments, output_format_flag, Format::bin);
}

/// A word with more erasures than the code can fill is a failed word, not a usage error.
void check_radius(const DecodeJob& job) {
    std::vector<std::size_t> in_word(job.depth);
    for (const std::size_t position : job.erasures) {
        ++in_word[position % job.depth];
    }
    for (const std::size_t erased : std::set(in_word.rbegin(), in_word.rend())) {
        if (job.options.radius && erased > 0 && erased < job.code.distance()) {
            static_cast<void>(plan(job.code, job.options, erased));
        }
    }
}

} // namespace

std::vector<FlagGroup> decode_flags() {
    return {{"Input and output",
             {input_flag, output_flag, format_flag, output_format_flag, json_flag, interleave_flag,
              erasures_flag, quiet_flag}},
            code_flags(),
            {"Decoding",
             {mode_flag, radius_flag, solver_flag, max_false_accept_flag, max_seconds_flag,
              max_memory_flag, threads_flag, seed_flag}},
            {"Soft input", {soft_flag, positive_flag, lambda_flag}}};
}

DecodeJob decode_job_from(const Arguments& arguments) {
    const Code code = code_from(arguments);
    const std::size_t depth = interleave_from(arguments, code);
    DecodeJob job{.code = code,
                  .depth = depth,
                  .options = decoder_options_from(arguments),
                  .erasures = positions_from(arguments, erasures_flag, depth * code.positions()),
                  .soft = arguments.choice(soft_flag, {SoftKind::llr, SoftKind::samples,
                                                       SoftKind::probabilities, SoftKind::powers}),
                  .json = arguments.has(json_flag),
                  .quiet = arguments.has(quiet_flag)};
    if (job.json) {
        arguments.refuse({output_format_flag}, "does not go with --json");
    }
    if (job.soft) {
        read_soft_flags(arguments, job);
    } else {
        read_hard_flags(arguments, job);
    }
    check_radius(job);
    return job;
}

} // namespace rslist::apps
