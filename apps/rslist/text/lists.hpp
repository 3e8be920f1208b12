#pragma once

#include "io/input.hpp"

#include <cstdint>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Every whole number and range FIRST..LAST of a text, in order. Throws a Failure for anything
/// else, and for a list past the limit before it is expanded.
[[nodiscard]] std::vector<std::uint64_t> read_list(Input& input);

/// The same for a LIST on the command line: the text itself, or @file.
[[nodiscard]] std::vector<std::uint64_t> parse_list(std::string_view argument);

} // namespace rslist::apps
