/// @file
/// Checks at the end of a message of bytes. docs/layouts.md gives their parameters.
#pragma once

#include <rslist/export.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace rslist {

/// A check of all the bytes before it, and the order of its own.
enum class Crc {
    none,
    crc16_ccsds, ///< Big-endian.
    crc16_ccsds_le,
    crc16_x25, ///< Little-endian, like the next two.
    crc16_x25_be,
    crc32,
    crc32_be,
    crc32c,
    crc32c_be,
};

/// The enumerator's name, with hyphens. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Crc crc) noexcept;

/// The check of that name, which may end in -be or -le. Throws Error, listing the names, if none
/// is.
[[nodiscard]] RSLIST_API Crc crc_named(std::string_view name);

/// The bytes that the check takes.
[[nodiscard]] RSLIST_API std::size_t crc_size(Crc crc) noexcept;

/// Whether `message` ends in the check of the rest of it.
[[nodiscard]] RSLIST_API bool crc_matches(Crc crc, std::span<const std::uint8_t> message) noexcept;

/// Overwrites the end of `message` so that it does. Throws Error if it is shorter than the check.
RSLIST_API void write_crc(Crc crc, std::span<std::uint8_t> message);

} // namespace rslist
