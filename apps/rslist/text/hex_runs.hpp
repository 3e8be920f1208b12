// Hex without separators between its symbols.
#pragma once

#include "text/notation.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Whether `text` is all question marks.
[[nodiscard]] bool is_erasure(std::string_view text);

/// Whether `text` is hex digits and question marks.
[[nodiscard]] bool is_hex_run(std::string_view text);

/// A record's symbols, if `row` has them in one run or in groups. A symbol has the digits that its
/// field needs, or two for each of its bytes.
[[nodiscard]] std::optional<std::vector<std::string>> unpacked(const std::vector<std::string>& row,
                                                               const Notation& notation);

} // namespace rslist::apps
