#pragma once

#include <string>

namespace rslist::simulate {

/// A number with three significant digits, or all of its whole part: "0.0512", "51.2", "5123".
[[nodiscard]] std::string three_digits(double value);

/// A time in the unit that suits it: "640 ns", "12.3 us", "1.25 s".
[[nodiscard]] std::string duration_text(double seconds);

} // namespace rslist::simulate
