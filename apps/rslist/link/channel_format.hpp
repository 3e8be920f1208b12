#pragma once

#include "words/format.hpp"

#include <string_view>

namespace rslist::apps {

/// How a stream of channel symbols is stored: as soft values, or as hard ones.
struct ChannelFormat {
    Format values = Format::f32; ///< bin for hard symbols.
    bool packed = false;         ///< Whether a byte has eight of those, the first in its top bit.

    [[nodiscard]] constexpr bool is_hard() const noexcept { return values == Format::bin; }
};

inline constexpr ChannelFormat one_bit_a_byte{Format::bin};
inline constexpr ChannelFormat packed_bits{Format::bin, true};

/// As --format spells it.
[[nodiscard]] constexpr std::string_view name(ChannelFormat format) noexcept {
    if (!format.is_hard()) {
        return name(format.values);
    }
    return format.packed ? "packed" : "bits";
}

} // namespace rslist::apps
