// Single lines as xxd, hexdump and od print them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Nothing stands for "??", an erased byte.
using DumpedBytes = std::vector<std::optional<std::uint8_t>>;

/// A line that starts with an offset. Its text column is left out.
struct OffsetLine {
    std::string_view offset; ///< Its digits, whose base one line does not tell.
    DumpedBytes bytes;
};

/// Nothing if `line` has no offset. In a dump, `offset_digits` is how many the last offset had.
/// Outside one it is 0, and a line that could be a word has no offset.
/// Throws a Failure if what follows an offset is not plainly bytes in the order of the file.
[[nodiscard]] std::optional<OffsetLine> parse_offset_line(std::string_view line, bool hex,
                                                          std::size_t offset_digits);

/// How a program prints hex bytes without offsets.
struct BareStyle {
    bool indented;
    std::string_view prefix;
    std::string_view separator;
    std::size_t width; ///< Bytes in every line but the last.
};

inline constexpr BareStyle xxd_plain{false, "", "", 30};
inline constexpr BareStyle xxd_include{true, "0x", ", ", 12};
inline constexpr BareStyle od_without_offsets{true, "", " ", 16};

/// Empty unless `line` is in that style, whatever its indent and width.
[[nodiscard]] DumpedBytes parse_bare_line(std::string_view line, const BareStyle& style);

} // namespace rslist::apps
