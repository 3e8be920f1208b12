// Numbers as people write them. None of this depends on the locale.
#pragma once

#include "apps/common/text.hpp"

#include <cstdint>
#include <optional>
#include <string_view>

namespace rslist::apps {

/// `text` without its "0x" or "0X", if it has one.
[[nodiscard]] std::string_view without_hex_prefix(std::string_view text) noexcept;

/// A whole number below 2^64 in hexadecimal, with or without 0x or a C suffix.
[[nodiscard]] std::optional<std::uint64_t> parse_hex(std::string_view text) noexcept;

/// A whole number below 2^64 in decimal, or in hexadecimal after 0x. A leading +, a C suffix and
/// forms such as 12.0 and 1e6 are read too.
[[nodiscard]] std::optional<std::uint64_t> parse_integer(std::string_view text);

/// A real number, with an optional sign, exponent or f suffix; or inf or nan.
/// One beyond the range of double becomes 0 or infinite.
[[nodiscard]] std::optional<double> parse_real(std::string_view text);

/// A number of bytes, with an optional K, M, G or T (then B or iB if you like) for a power of 1024.
[[nodiscard]] std::optional<std::uint64_t> parse_bytes(std::string_view text);

} // namespace rslist::apps
