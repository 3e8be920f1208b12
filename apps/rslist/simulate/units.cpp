#include "simulate/units.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rslist::simulate {

std::string three_digits(double value) {
    const int decimals =
        std::isnormal(value) ? 2 - static_cast<int>(std::floor(std::log10(std::abs(value)))) : 0;
    return fmt::format("{:.{}f}", value, std::max(decimals, 0));
}

std::string duration_text(double seconds) {
    double value = seconds;
    for (const char* unit : {"s", "ms", "us"}) {
        if (value >= 1) {
            return fmt::format("{} {}", three_digits(value), unit);
        }
        value *= 1000;
    }
    return fmt::format("{:.0f} ns", value);
}

} // namespace rslist::simulate
