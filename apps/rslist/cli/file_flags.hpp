// The flags that name the input and the output, and say what they hold.
#pragma once

#include "cli/arguments.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "words/format.hpp"

namespace rslist::apps {

inline constexpr Flag input_flag{"FILE", "FILE", "The input [standard input]"};
inline constexpr Flag output_flag{"-o", "FILE", "The output [standard output]", "--output"};
inline constexpr Flag output_format_flag{"--output-format", "FORMAT",
                                         "`bin`, `hex` or `dec`, if not the same as the input's"};
inline constexpr Flag quiet_flag{"-q", "", "Write only errors to standard error", "--quiet"};

/// The file argument, or standard input.
[[nodiscard]] Input input_from(const Arguments& arguments);

/// The file that `flag` names, or standard output. It is refused if it is also an @file.
[[nodiscard]] Output output_from(const Arguments& arguments, const Flag& flag = output_flag);

/// The same for -o, which must not be `input` or one of `others` either.
[[nodiscard]] Output output_from(const Arguments& arguments, const Input& input,
                                 std::span<const FileIdentity> others = {});

/// The one of bin, hex, dec and npy that `flag` names, or bin.
[[nodiscard]] Format symbol_format_from(const Arguments& arguments, const Flag& flag);
/// The one of bin, hex and dec that --output-format names, or else that of an `input` of symbols.
[[nodiscard]] Format output_format_from(const Arguments& arguments, Format input);

/// The positions that `flag` lists, each once and ascending. They must be below `positions`.
[[nodiscard]] std::vector<std::size_t> positions_from(const Arguments& arguments, const Flag& flag,
                                                      std::size_t positions);

} // namespace rslist::apps
