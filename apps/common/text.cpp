#include "apps/common/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <limits>

namespace rslist::apps {

std::string lowered(std::string_view text) {
    std::string lower{text};
    for (char& c : lower) {
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return lower;
}

bool is_exact_integer(double value) noexcept {
    return value == std::floor(value) &&
           std::abs(value) < std::ldexp(1, std::numeric_limits<double>::digits);
}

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

std::string render(const Table& table) {
    std::vector<std::size_t> widths;
    for (const auto& row : table) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], row[i].size());
        }
    }
    std::string text;
    for (const auto& row : table) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            text += fmt::format("{:{}}  ", row[i], widths[i]);
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

} // namespace rslist::apps
