#pragma once

#include "apps/common/symbols.hpp"

#include <rslist/soft.hpp>

#include <string>
#include <string_view>

namespace rslist::apps {

/// How words or soft values are stored.
enum class Format { bin, hex, dec, f32, f64, i8, u8, i16, npy };

/// As --format spells it.
[[nodiscard]] constexpr std::string_view name(Format format) noexcept {
    constexpr std::string_view names[]{"bin", "hex", "dec", "f32", "f64", "i8", "u8", "i16", "npy"};
    return names[static_cast<std::size_t>(format)];
}

/// Whether values lie in it end to end, so that the size of a file tells their number.
[[nodiscard]] constexpr bool is_raw(Format format) noexcept {
    return format != Format::hex && format != Format::dec && format != Format::npy;
}

/// The type and size that a soft value has once it is read. Text and npy give doubles.
struct SoftType {
    SoftFormat format;
    std::size_t bytes;
};
[[nodiscard]] SoftType soft_type(Format format) noexcept;

/// The hexadecimal digits in the field's largest symbol.
[[nodiscard]] inline std::size_t hex_digits(const Field& field) noexcept {
    return (field.bits() + 3) / 4;
}

/// Records of `length` symbols as lines of hex or dec. The last may be short.
[[nodiscard]] std::string symbol_lines(ConstSymbolSpan symbols, std::size_t length, Format format,
                                       const Field& field);

} // namespace rslist::apps
