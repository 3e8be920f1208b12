#include "support/quantities.hpp"

#include "support/fail.hpp"

#include <cmath>
#include <initializer_list>

namespace rslist::detail {
namespace {

struct SpokenUnit {
    double size;
    std::string_view one;
    std::string_view many = one;
};

/// `value` in the largest of the ascending `units` that it reaches, with one decimal below 10 and
/// none from there on. `beyond` stands for a thousand of the last unit or more.
std::string in_units(double value, std::initializer_list<SpokenUnit> units,
                     std::string_view beyond) {
    const auto rounded = [&](const SpokenUnit& unit) {
        const double number = value / unit.size;
        return number < 10 ? std::round(number * 10) / 10 : std::round(number);
    };
    const SpokenUnit* chosen = units.begin();
    for (const SpokenUnit& unit : units) {
        // A value that rounds to 1000 of one unit is 1 of the next.
        chosen = value >= unit.size || rounded(*chosen) >= 1000 ? &unit : chosen;
    }
    const double number = rounded(*chosen);
    if (std::isnan(number) || number >= 1000) {
        return std::string{beyond};
    }
    const std::string_view name = number == 1 ? chosen->one : chosen->many;
    return message(number, name.empty() ? "" : " ", name);
}

} // namespace

std::string count_text(std::uint64_t count, std::string_view noun) {
    return message(count, " ", noun, count == 1 ? "" : "s");
}

std::string time_text(double seconds) {
    constexpr double minute = 60;
    constexpr double hour = 60 * minute;
    constexpr double day = 24 * hour;
    constexpr double year = 365.25 * day;
    return in_units(seconds,
                    {{1e-9, "nanosecond", "nanoseconds"},
                     {1e-6, "microsecond", "microseconds"},
                     {1e-3, "millisecond", "milliseconds"},
                     {1, "second", "seconds"},
                     {minute, "minute", "minutes"},
                     {hour, "hour", "hours"},
                     {day, "day", "days"},
                     {year, "year", "years"}},
                    "1000 years or more");
}

std::string memory_text(double bytes) {
    return in_units(
        bytes,
        {{1, "byte", "bytes"}, {1e3, "kB"}, {1e6, "MB"}, {1e9, "GB"}, {1e12, "TB"}, {1e15, "PB"}},
        "1000 PB or more");
}

std::string rough_count_text(double count) {
    return in_units(
        count, {{1, ""}, {1e3, "thousand"}, {1e6, "million"}, {1e9, "billion"}, {1e12, "trillion"}},
        "1000 trillion or more");
}

} // namespace rslist::detail
