// The flags that name the input and the output.
#pragma once

#include "cli/arguments.hpp"
#include "io/input.hpp"
#include "io/output.hpp"

namespace rslist::command {

inline constexpr Flag input_flag{"FILE", "FILE", "The input [standard input]"};
inline constexpr Flag output_flag{"-o", "FILE", "The output [standard output]", "--output"};

/// The file argument, or standard input.
[[nodiscard]] Input input_from(const Arguments& arguments);

/// The file that `flag` names, or standard output. It is refused if it is also an @file.
[[nodiscard]] Output output_from(const Arguments& arguments, const Flag& flag = output_flag);

/// The same for -o, which must not be `input` either.
[[nodiscard]] Output output_from(const Arguments& arguments, const Input& input);

} // namespace rslist::command
