// Symbols of any width, as they lie in a binary file.
#pragma once

#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <bit>
#include <cstring>
#include <span>

namespace rslist::apps {

static_assert(std::endian::native == std::endian::little,
              "Binary words are little-endian, and go to the library as they are");

/// `bytes` as symbols of the field's own width.
[[nodiscard]] inline SymbolSpan as_symbols(std::span<char> bytes, const Field& field) noexcept {
    return {bytes.data(), bytes.size() / field.symbol_bytes(), field.symbol_bytes()};
}

[[nodiscard]] inline Symbol symbol_at(ConstSymbolSpan symbols, std::size_t index) noexcept {
    Symbol value = 0;
    std::memcpy(&value, symbols.subspan(index, 1).data(), symbols.width());
    return value;
}

/// Stores `value`, which must fit, at `index`.
inline void set_symbol(SymbolSpan symbols, std::size_t index, Symbol value) noexcept {
    std::memcpy(symbols.subspan(index, 1).data(), &value, symbols.width());
}

} // namespace rslist::apps
