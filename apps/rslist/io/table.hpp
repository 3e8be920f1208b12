#pragma once

#include <string>
#include <vector>

namespace rslist::command {

/// Rows of cells, of which the first is the heading.
using Table = std::vector<std::vector<std::string>>;

/// The table as lines of text, with its columns aligned.
[[nodiscard]] std::string render(const Table& table);

} // namespace rslist::command
