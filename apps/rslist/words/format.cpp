#include "words/format.hpp"

#include <fmt/compile.h>

#include <iterator>

namespace rslist::apps {

std::string symbol_lines(ConstSymbolSpan symbols, std::size_t length, Format format,
                         const Field& field) {
    const std::size_t digits = hex_digits(field);
    std::string text;
    for (std::size_t start = 0; start < symbols.size(); start += length) {
        for (std::size_t i = start; i < start + length; ++i) {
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
