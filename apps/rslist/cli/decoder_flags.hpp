// The flags that say how to decode. A subcommand lists those that it takes.
#pragma once

#include "cli/arguments.hpp"

#include <rslist/interpolation.hpp>
#include <rslist/options.hpp>
#include <rslist/soft.hpp>

#include <cstddef>

namespace rslist::apps {

inline constexpr Flag mode_flag{"--mode", "MODE",
                                "`auto`, `unique`, `gs`, `wu`, `search`, `kv`, `osd`, "
                                "`folded` or `parvaresh-vardy` [auto]"};
inline constexpr Flag radius_flag{
    "--radius", "TAU", "The most errors to correct; 0 only detects [as 'rslist plan' marks]"};
inline constexpr Flag solver_flag{
    "--solver", "SOLVER", "`auto`, `hankel`, `toeplitz`, `approximant` or `koetter` [auto]"};
inline constexpr Flag lambda_flag{"--lambda", "L",
                                  "The multiplicity scale of Koetter-Vardy [up to 8.99]"};
inline constexpr Flag effort_flag{"--effort", "0..4",
                                  "How hard to try on a soft word; 0 is Koetter-Vardy alone [2]"};
inline constexpr Flag soft_flag{"--soft", "KIND",
                                "`llr`, `samples`, `probabilities`, `powers` or `reliabilities`"};
inline constexpr Flag crc_flag{
    "--crc", "NAME", "The message ends in `crc16-ccsds`, `crc16-x25`, `crc32` or `crc32c`"};
inline constexpr Flag reject_constant_flag{"--reject-constant", "",
                                           "A word that decodes to one repeated symbol fails"};
inline constexpr Flag bursts_flag{"--bursts", "",
                                  "Interleaved errors come in bursts, as after Viterbi"};
inline constexpr Flag max_false_accept_flag{"--max-false-accept", "P",
                                            "The chance that noise may pass for a word [1e-9]"};
inline constexpr Flag max_seconds_flag{"--max-seconds", "SECONDS",
                                       "Refuse a job whose estimated time is longer [600]"};
inline constexpr Flag max_memory_flag{"--max-memory", "BYTES",
                                      "Refuse a job whose estimated memory is larger [4GiB]"};
inline constexpr Flag seed_flag{"--seed", "S", "Fixes every random choice [0]"};
inline constexpr Flag threads_flag{"--threads", "T", "Threads to work on; 0 is one a core [1]"};

/// What --mode takes.
inline constexpr std::initializer_list<Mode> decoding_modes{
    Mode::automatic, Mode::unique,         Mode::gs, Mode::wu, Mode::search, Mode::kv, Mode::osd,
    Mode::folded,    Mode::parvaresh_vardy};

/// The options of --solver, --seed, --max-seconds and --max-memory.
[[nodiscard]] SolverOptions solver_options_from(const Arguments& arguments);

/// The kind of --soft, if it was given.
[[nodiscard]] std::optional<SoftKind> soft_kind_from(const Arguments& arguments);

/// The check of --crc, or none.
[[nodiscard]] Crc crc_from(const Arguments& arguments);

/// The options of every flag above but --soft and --threads.
[[nodiscard]] DecoderOptions decoder_options_from(const Arguments& arguments);

/// The threads of --threads, at least 1. `absent` stands in for the flag if it was not given.
[[nodiscard]] std::size_t threads_from(const Arguments& arguments, std::size_t absent = 1);

} // namespace rslist::apps
