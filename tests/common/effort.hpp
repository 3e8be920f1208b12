// Less repetition under AddressSanitizer or qemu, which make the library some twenty times slower.
#pragma once

#include <cstddef>

namespace rslist::testing {

#ifdef RSLIST_SANITIZED
inline constexpr bool sanitized = true;
#else
inline constexpr bool sanitized = false;
#endif

/// How often to repeat a check on new random input: `usual` times, or a twentieth of that.
constexpr std::size_t repeats(std::size_t usual) {
    return sanitized ? (usual + 19) / 20 : usual;
}

} // namespace rslist::testing
