#pragma once

#include "io/input.hpp"

#include <cstdint>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// The ways in which a range may run. Where order means nothing, 5..2 is more likely a slip.
enum class Ranges { ascending, either_way };

/// Every whole number and range FIRST..LAST of a text, in order. Throws a Failure for anything
/// else, and for a list past the limit before it is expanded.
[[nodiscard]] std::vector<std::uint64_t> read_list(Input& input, Ranges ranges = Ranges::ascending);

/// The same for a LIST on the command line: the text itself, or @file.
[[nodiscard]] std::vector<std::uint64_t> parse_list(std::string_view argument,
                                                    Ranges ranges = Ranges::ascending);

} // namespace rslist::apps
