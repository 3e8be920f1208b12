#include "coding/decode_job.hpp"

#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "text/numbers.hpp"

#include <rslist/plan.hpp>

#include <algorithm>
#include <array>
#include <set>

namespace rslist::apps {
namespace {

constexpr Flag format_flag{"--format", "FORMAT",
                           "`bin`, `hex`, `dec` or `npy` [bin]; "
                           "soft values: `f32`, `f64`, `i8`, `u8`, `i16`, `npy` or `dec` [f32]"};
constexpr Flag json_flag{"--json", "", "Write each word's complete list, as a line of JSON"};
constexpr Flag erasures_flag{"--erasures", "LIST",
                             "Positions that are erased in every word or frame"};
constexpr Flag erasure_mask_flag{"--erasure-mask", "FILE",
                                 "A byte for each symbol of the input; non-zero means erased"};
constexpr Flag write_flag{"--write", "WHAT", "`messages`, or `words` with their parity [messages]"};
constexpr Flag on_failure_flag{"--on-failure", "ACTION",
                               "`keep`, `drop` or `zero` a word or frame that fails [keep]"};
constexpr Flag reliabilities_flag{"--reliabilities", "FILE",
                                  "A number for each symbol of the input; larger is surer"};
constexpr Flag reliability_format_flag{
    "--reliability-format", "FORMAT",
    "Its format: `f32`, `f64`, `i8`, `u8`, `i16`, `npy` or `dec` [f32]"};
constexpr Flag positive_flag{"--positive", "0|1", "The bit that a positive value stands for [0]"};

constexpr std::initializer_list<Format> soft_formats{
    Format::f32, Format::f64, Format::i8, Format::u8, Format::i16, Format::npy, Format::dec};

void check_hard_flags(const Arguments& arguments, const DecodeJob& job) {
    arguments.refuse({positive_flag}, "needs --soft KIND");
    if (!job.options.bursts) {
        arguments.refuse({lambda_flag, effort_flag}, "needs --soft KIND, or --bursts");
    } else if (job.depth == 1) {
        fail("--bursts learns from the other words of a frame, so it needs --interleave 2 or more");
    }
    if (job.options.mode == Mode::kv || job.options.mode == Mode::osd) {
        fail("--mode {} decodes soft input, so it needs --soft KIND", name(job.options.mode));
    }
}

void check_soft_flags(const Arguments& arguments, const DecodeJob& job) {
    arguments.refuse({bursts_flag}, "is for hard symbols; --soft already says which are doubtful");
    if (job.code.family() != Family::reed_solomon) {
        fail("--soft does not go with a folded or Parvaresh-Vardy code");
    }
    if (!job.bitwise()) {
        arguments.refuse({positive_flag}, "goes only with --soft llr or samples");
    } else if (!job.code.field().is_binary()) {
        fail("--soft llr and samples need a field GF(2^M); over {} give probabilities or powers",
             job.code.field().name());
    }
}

Format input_format_from(const Arguments& arguments, const DecodeJob& job) {
    if (!job.reads_symbols()) {
        return within("with --soft", [&] {
            return arguments.choice(format_flag, soft_formats).value_or(Format::f32);
        });
    }
    const std::string format = lowered(arguments.text(format_flag).value_or(""));
    for (const Format soft : soft_formats) {
        if (is_raw(soft) && format == name(soft)) {
            fail("--format {} holds soft values, {}", format,
                 job.soft
                     ? "but the input of --soft reliabilities is symbols; give --reliability-format"
                     : "so it needs --soft KIND");
        }
    }
    return symbol_format_from(arguments, format_flag);
}

void read_input_flags(const Arguments& arguments, DecodeJob& job) {
    if (job.soft == SoftKind::reliabilities) {
        arguments.require(reliabilities_flag, "with --soft reliabilities");
    } else {
        arguments.refuse({reliabilities_flag, reliability_format_flag},
                         "needs --soft reliabilities");
    }
    job.positive = arguments.keyword<Positive>(positive_flag, {"0", "1"});
    job.format = input_format_from(arguments, job);
    job.reliability_format =
        arguments.choice(reliability_format_flag, soft_formats).value_or(Format::f32);
    job.reliabilities = arguments.text(reliabilities_flag);
    job.erasure_mask = arguments.text(erasure_mask_flag);
    const std::array<std::optional<std::string>, 3> paths{arguments.text(input_flag).value_or("-"),
                                                          job.reliabilities, job.erasure_mask};
    if (std::count(paths.begin(), paths.end(), "-") > 1) {
        fail("only one of the input, --reliabilities and --erasure-mask can be standard input");
    }
}

void read_output_flags(const Arguments& arguments, DecodeJob& job) {
    if (job.json) {
        arguments.refuse(
            {output_format_flag, write_flag, on_failure_flag},
            "does not go with --json, which gives every word's status, messages and codewords");
    }
    job.output_format =
        output_format_from(arguments, job.reads_symbols() ? job.format : Format::bin);
    job.written = arguments.keyword<Written>(write_flag, {"messages", "words"});
    job.on_failure = arguments.keyword<OnFailure>(on_failure_flag, {"keep", "drop", "zero"});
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
              erasures_flag, erasure_mask_flag, write_flag, on_failure_flag, quiet_flag}},
            code_flags(),
            {"Decoding",
             {mode_flag, radius_flag, crc_flag, reject_constant_flag, bursts_flag, solver_flag,
              max_false_accept_flag, max_seconds_flag, max_memory_flag, threads_flag, seed_flag}},
            {"Soft input",
             {soft_flag, positive_flag, effort_flag, lambda_flag, reliabilities_flag,
              reliability_format_flag}}};
}

DecodeJob decode_job_from(const Arguments& arguments) {
    const Code code = code_from(arguments);
    const std::size_t depth = interleave_from(arguments, code);
    DecodeJob job{.code = code,
                  .depth = depth,
                  .options = decoder_options_from(arguments),
                  .erasures = positions_from(arguments, erasures_flag, depth * code.positions()),
                  .soft = soft_kind_from(arguments),
                  .other_basis = other_basis_advice(arguments, code),
                  .json = arguments.has(json_flag),
                  .quiet = arguments.has(quiet_flag)};
    job.options.short_frames = true;
    if (job.soft) {
        check_soft_flags(arguments, job);
    } else {
        check_hard_flags(arguments, job);
    }
    read_input_flags(arguments, job);
    read_output_flags(arguments, job);
    check_radius(job);
    return job;
}

} // namespace rslist::apps
