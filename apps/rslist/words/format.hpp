#pragma once

#include "apps/common/symbols.hpp"

#include <string>
#include <string_view>

namespace rslist::apps {

/// How words or soft values are stored.
enum class Format { bin, hex, dec, f32, i8, u8, npy };

/// As --format spells it.
[[nodiscard]] constexpr std::string_view name(Format format) noexcept {
    constexpr std::string_view names[]{"bin", "hex", "dec", "f32", "i8", "u8", "npy"};
    return names[static_cast<std::size_t>(format)];
}

/// The hexadecimal digits in the field's largest symbol.
[[nodiscard]] inline std::size_t hex_digits(const Field& field) noexcept {
    return (field.bits() + 3) / 4;
}

/// Records of `length` symbols as lines of hex or dec.
[[nodiscard]] std::string symbol_lines(ConstSymbolSpan symbols, std::size_t length, Format format,
                                       const Field& field);

} // namespace rslist::apps
