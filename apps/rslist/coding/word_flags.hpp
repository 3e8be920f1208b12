// The flags that encode, decode and plan share.
#pragma once

#include "cli/arguments.hpp"
#include "words/format.hpp"

#include <cstddef>
#include <vector>

namespace rslist::command {

inline constexpr Flag output_format_flag{"--output-format", "FORMAT",
                                         "bin, hex or dec, if not the same as the input's"};
inline constexpr Flag quiet_flag{"-q", "", "Write only errors to standard error", "--quiet"};

/// The one of bin, hex and dec that `flag` names, or `absent`.
[[nodiscard]] Format symbol_format_from(const Arguments& arguments, const Flag& flag,
                                        Format absent);

/// The positions that `flag` lists, each once and ascending. They must be below `positions`.
[[nodiscard]] std::vector<std::size_t> positions_from(const Arguments& arguments, const Flag& flag,
                                                      std::size_t positions);

} // namespace rslist::command
