#include "words/format.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <iterator>

namespace rslist::apps {

SoftType soft_type(Format format) noexcept {
    switch (format) {
    case Format::f32:
        return {SoftFormat::f32, sizeof(float)};
    case Format::i8:
        return {SoftFormat::i8, 1};
    case Format::u8:
        return {SoftFormat::u8, 1};
    case Format::i16:
        return {SoftFormat::i16, sizeof(std::int16_t)};
    default:
        return {SoftFormat::f64, sizeof(double)};
    }
}

std::string symbol_lines(ConstSymbolSpan symbols, std::size_t length, Format format,
                         const Field& field) {
    const std::size_t digits = hex_digits(field);
    std::string text;
    for (std::size_t start = 0; start < symbols.size(); start += length) {
        for (std::size_t i = start; i < std::min(start + length, symbols.size()); ++i) {
            const Symbol symbol = symbol_at(symbols, i);
            if (format == Format::hex) {
                fmt::format_to(std::back_inserter(text), FMT_COMPILE("{:0{}x} "), symbol, digits);
            } else {
                fmt::format_to(std::back_inserter(text), FMT_COMPILE("{} "), symbol);
            }
        }
        text.back() = '\n';
    }
    return text;
}

} // namespace rslist::apps
