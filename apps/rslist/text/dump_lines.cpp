#include "text/dump_lines.hpp"

#include "apps/common/failure.hpp"
#include "text/characters.hpp"
#include "text/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <string>
#include <utility>

namespace rslist::apps {
namespace {

constexpr std::string_view redo_dump = "dump single bytes, with xxd, hexdump -C or od -tx1";

/// What follows an offset.
struct DumpColumns {
    std::string_view numbers; ///< With the spaces before them.
    std::vector<std::string_view> groups;
    std::string_view text;
};

/// The text column of xxd follows two spaces. Other programs have two in mid-line, and set the
/// text apart with three or with a mark.
DumpColumns dump_columns(std::string_view rest, bool hex, bool is_xxd) {
    const std::size_t gap = hex || is_xxd
                                ? rest.find(is_xxd ? "  " : "   ", rest.find_first_not_of(" \t"))
                                : rest.size();
    const std::size_t end = std::min({gap, rest.find_first_of("|>#"), rest.size()});
    DumpColumns columns{
        .numbers = rest.substr(0, end), .groups{}, .text = trimmed(rest.substr(end))};
    columns.numbers = columns.numbers.substr(0, columns.numbers.find_last_not_of(" \t") + 1);
    for (std::string_view left = trimmed(columns.numbers); !left.empty();) {
        columns.groups.push_back(left.substr(0, left.find_first_of(" \t")));
        left = trimmed(left.substr(columns.groups.back().size()));
    }
    return columns;
}

/// No word has its first symbol padded wider than the others. Two values alone may be one run of
/// hex in two groups, unless the first has od's seven digits.
bool starts_dump(std::string_view offset, const DumpColumns& columns, bool is_xxd) {
    constexpr std::size_t od_digits = 7;
    const auto is_group = [&](std::string_view group) {
        return (is_xxd || group.size() < offset.size()) &&
               without_hex_prefix(group).find_first_not_of("0123456789abcdefABCDEF?-") ==
                   std::string_view::npos;
    };
    const bool is_offset = offset.size() >= od_digits - 1 || parse_hex(offset) == 0;
    const bool is_run = columns.groups.size() == 1 && offset.size() != od_digits &&
                        columns.text.find_first_of("|>") != 0;
    return !columns.groups.empty() && std::ranges::all_of(columns.groups, is_group) &&
           (is_xxd || (is_offset && !is_run));
}

/// False unless `pair` is two hex digits or "??".
bool append_hex_byte(std::string_view pair, DumpedBytes& bytes) {
    if (pair == "??") {
        bytes.emplace_back();
    } else if (pair.size() == 2 && std::ranges::all_of(pair, is_hex_digit)) {
        bytes.emplace_back(static_cast<std::uint8_t>(parse_hex(pair).value_or(0)));
    } else {
        return false;
    }
    return true;
}

/// The text column that the bytes would have, or with each pair of them swapped.
std::string as_text_column(const DumpedBytes& bytes, bool swapped) {
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const int byte = bytes[swapped && (i ^ 1U) < bytes.size() ? i ^ 1U : i].value_or(0);
        text += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
    }
    return std::string{trimmed(text)};
}

/// Groups of more than a byte are little-endian numbers, except for xxd's usual pairs. The text
/// column need not match, as people edit the hex to make errors.
DumpedBytes hex_bytes(const DumpColumns& columns, bool is_xxd) {
    DumpedBytes bytes;
    for (const std::string_view written : columns.groups) {
        const std::string_view group = without_hex_prefix(written);
        const bool is_pair = is_xxd && group.size() == 4 && group == written;
        if (!append_hex_byte(group.substr(0, is_pair ? 2 : group.size()), bytes) ||
            (is_pair && !append_hex_byte(group.substr(2), bytes))) {
            fail("{} in this dump is not one byte in hex{}; {}", excerpt(written),
                 parse_hex(group) && group.size() % 2 == 0 ? ", and may have its bytes swapped"
                                                           : "",
                 redo_dump);
        }
    }
    if (bytes.size() > columns.groups.size() && columns.text != as_text_column(bytes, false) &&
        columns.text == as_text_column(bytes, true)) {
        fail("the text column shows that {} has its bytes swapped; {}",
             excerpt(columns.groups.front()), redo_dump);
    }
    const auto shown = std::ranges::count_if(columns.text, [](char c) { return c != ' '; });
    if (std::cmp_greater(shown, bytes.size()) && columns.text.find_first_of("|>#") != 0) {
        fail("{} is too long to be the text column of {}; remove it, or put one space between "
             "bytes",
             excerpt(columns.text), counted(bytes.size(), "byte"));
    }
    return bytes;
}

/// Only the width of their columns tells od's decimal bytes from hex and from wider numbers.
DumpedBytes decimal_bytes(const DumpColumns& columns, bool is_xxd) {
    const auto has_columns_like = [&](std::string_view widest) {
        return columns.numbers.size() == widest.size() * columns.groups.size();
    };
    const bool is_od = !is_xxd && (has_columns_like(" 255") || has_columns_like(" -128"));
    DumpedBytes bytes;
    for (const std::string_view group : columns.groups) {
        int value = 0;
        std::from_chars(group.begin(), group.end(), value);
        const bool is_byte = group == std::to_string(value) && (std::in_range<std::int8_t>(value) ||
                                                                std::in_range<std::uint8_t>(value));
        if (!is_od || (!is_byte && group != "?")) {
            fail("{} in this dump is not a byte as od -tu1 or -td1 prints it; a dump in hex needs "
                 "--format hex",
                 excerpt(group));
        }
        bytes.push_back(is_byte ? std::optional{static_cast<std::uint8_t>(value)} : std::nullopt);
    }
    return bytes;
}

} // namespace

std::optional<OffsetLine> parse_offset_line(std::string_view line, bool hex,
                                            std::size_t offset_digits) {
    constexpr std::size_t fewest_digits = 4;
    constexpr std::size_t most_digits = 16;
    line = trimmed(line);
    const std::string_view first = line.substr(0, line.find_first_of(" \t"));
    const bool is_xxd = first.ends_with(':');
    const std::string_view offset =
        is_xxd ? without_hex_prefix(first.substr(0, first.size() - 1)) : first;
    if (offset.size() < std::max(fewest_digits, offset_digits) || offset.size() > most_digits ||
        !std::ranges::all_of(offset, is_hex_digit) ||
        !(is_xxd || offset_digits > 0 || offset.starts_with("00"))) {
        return std::nullopt;
    }
    const DumpColumns columns = dump_columns(line.substr(first.size()), hex, is_xxd);
    if (offset_digits == 0 && !starts_dump(offset, columns, is_xxd)) {
        return std::nullopt;
    }
    return OffsetLine{offset, hex ? hex_bytes(columns, is_xxd) : decimal_bytes(columns, is_xxd)};
}

DumpedBytes parse_bare_line(std::string_view line, const BareStyle& style) {
    DumpedBytes bytes;
    for (line = trimmed(line); !line.empty();) {
        if (!line.starts_with(style.prefix) ||
            !append_hex_byte(line.substr(style.prefix.size(), 2), bytes)) {
            return {};
        }
        line.remove_prefix(style.prefix.size() + 2);
        const std::string_view separator = style.separator.substr(0, line.size());
        if (!line.starts_with(separator)) {
            return {};
        }
        line.remove_prefix(separator.size());
    }
    return bytes;
}

} // namespace rslist::apps
