#include "text/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace rslist::apps {
namespace {

constexpr int decimal = 10;
constexpr int hexadecimal = 16;

std::optional<std::uint64_t> parse_digits(std::string_view text, int base) noexcept {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
    const std::string_view suffix{end, text.end()};
    if (error != std::errc{} || suffix.size() > std::string_view{"ull"}.size() ||
        suffix.find_first_not_of("uUlL") != std::string_view::npos) {
        return std::nullopt;
    }
    return value;
}

std::string_view without_plus(std::string_view text) noexcept {
    return text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
}

} // namespace

std::string_view without_hex_prefix(std::string_view text) noexcept {
    return text.starts_with("0x") || text.starts_with("0X") ? text.substr(2) : text;
}

std::optional<std::uint64_t> parse_hex(std::string_view text) noexcept {
    return parse_digits(without_hex_prefix(text), hexadecimal);
}

std::optional<std::uint64_t> parse_integer(std::string_view text) {
    if (without_hex_prefix(text).size() != text.size()) {
        return parse_hex(text);
    }
    if (const auto value = parse_digits(without_plus(text), decimal)) {
        return value;
    }
    // A spreadsheet or numpy.savetxt writes whole numbers as reals. Past 2^53 they lose digits.
    const auto real = text.ends_with('f') || text.ends_with('F') ? std::nullopt : parse_real(text);
    if (real && *real >= 0 && is_exact_integer(*real)) {
        return static_cast<std::uint64_t>(*real);
    }
    return std::nullopt;
}

std::optional<double> parse_real(std::string_view text) {
    text = without_plus(text);
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    const std::string_view suffix{end, text.end()};
    const bool float_literal = (suffix == "f" || suffix == "F") && text.find('.') < text.size();
    if (error == std::errc::invalid_argument || !(suffix.empty() || float_literal)) {
        return std::nullopt;
    }
    if (error == std::errc::result_out_of_range) {
        return std::strtod(std::string{text}.c_str(), nullptr);
    }
    return value;
}

std::optional<std::uint64_t> parse_bytes(std::string_view text) {
    constexpr std::string_view prefixes = "kmgt";
    constexpr int bits_per_prefix = 10;
    const std::string lower = lowered(text);
    const std::size_t unit_start = std::min(lower.find_first_of(" bkmgt"), lower.size());
    std::string_view unit = std::string_view{lower}.substr(unit_start);
    unit.remove_prefix(unit.starts_with(' ') ? 1 : 0);
    const std::size_t prefix = unit.empty() ? std::string_view::npos : prefixes.find(unit.front());
    const bool scaled = prefix != std::string_view::npos;
    unit.remove_prefix(scaled ? 1 : 0);
    const auto number = parse_real(text.substr(0, unit_start));
    if (!number || !(unit.empty() || unit == "b" || (scaled && unit == "ib"))) {
        return std::nullopt;
    }
    const int exponent = scaled ? bits_per_prefix * static_cast<int>(prefix + 1) : 0;
    const double bytes = std::ldexp(*number, exponent);
    if (bytes >= 0 && bytes < std::ldexp(1, std::numeric_limits<std::uint64_t>::digits)) {
        return static_cast<std::uint64_t>(bytes);
    }
    return std::nullopt;
}

} // namespace rslist::apps
