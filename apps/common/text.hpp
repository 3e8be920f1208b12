// Words, figures and tables for people to read.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// `text` in lower case.
[[nodiscard]] std::string lowered(std::string_view text);

/// Whether `value` is a whole number, and too small to have lost digits.
[[nodiscard]] bool is_exact_integer(double value) noexcept;

/// A number with three significant digits, or all of its whole part: "0.0512", "51.2", "5123".
[[nodiscard]] std::string three_digits(double value);

/// A time in the unit that suits it: "640 ns", "12.3 us", "1.25 s".
[[nodiscard]] std::string duration_text(double seconds);

/// Rows of cells, of which the first is the heading.
using Table = std::vector<std::vector<std::string>>;

/// The table as lines of text, with its columns aligned.
[[nodiscard]] std::string render(const Table& table);

} // namespace rslist::apps
