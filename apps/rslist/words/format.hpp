#pragma once

#include <bit>
#include <string_view>

namespace rslist::apps {

static_assert(std::endian::native == std::endian::little,
              "Binary words are little-endian, and go to the library as they are");

/// How words or soft values are stored.
enum class Format { bin, hex, dec, f32, i8, u8, npy };

/// As --format spells it.
[[nodiscard]] constexpr std::string_view name(Format format) noexcept {
    constexpr std::string_view names[]{"bin", "hex", "dec", "f32", "i8", "u8", "npy"};
    return names[static_cast<std::size_t>(format)];
}

} // namespace rslist::apps
