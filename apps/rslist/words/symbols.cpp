#include "words/symbols.hpp"

#include <fmt/compile.h>

#include <cstring>
#include <iterator>

namespace rslist::apps {

Symbol symbol_at(ConstSymbolSpan symbols, std::size_t index) noexcept {
    Symbol value = 0;
    std::memcpy(&value, symbols.subspan(index, 1).data(), symbols.width());
    return value;
}

void set_symbol(SymbolSpan symbols, std::size_t index, Symbol value) noexcept {
    std::memcpy(symbols.subspan(index, 1).data(), &value, symbols.width());
}

std::size_t hex_digits(const Field& field) noexcept {
    return (field.bits() + 3) / 4;
}

SymbolWriter::SymbolWriter(Format format, const Field& field, std::size_t length)
    : format_{format}, length_{length}, width_{field.symbol_bytes()}, digits_{hex_digits(field)},
      record_(length * width_, '\0') {}

void SymbolWriter::append_line(std::string& output, ConstSymbolSpan symbols) const {
    for (std::size_t i = 0; i < length_; ++i) {
        const Symbol symbol = symbol_at(symbols, i);
        if (format_ == Format::hex) {
            fmt::format_to(std::back_inserter(output), FMT_COMPILE("{:0{}x} "), symbol, digits_);
        } else {
            fmt::format_to(std::back_inserter(output), FMT_COMPILE("{} "), symbol);
        }
    }
    output.back() = '\n';
}

} // namespace rslist::apps
