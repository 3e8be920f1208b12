#include "text/dump.hpp"

#include "apps/common/failure.hpp"
#include "text/characters.hpp"

#include <charconv>
#include <climits>

namespace rslist::apps {
namespace {

std::optional<std::uint64_t> offset_value(std::string_view digits, int base) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value, base);
    return error == std::errc{} && end == digits.end() ? std::optional{value} : std::nullopt;
}

/// Offsets of seven digits are od's, which are octal by default. Others are hex by default.
std::vector<int> likely_bases(std::string_view offset) {
    constexpr std::size_t od_digits = 7;
    return offset.size() == od_digits ? std::vector{8, 10, 16} : std::vector{16, 10, 8};
}

} // namespace

bool Dump::take(std::string_view line, bool in_brackets) {
    const std::string_view text = trimmed(line);
    if (text == "*") {
        if (offset_.empty()) {
            fail("without offsets, '*' does not say how many lines it stands for; dump with -v");
        }
        starred_ = true;
        return true;
    }
    if ((style_ != nullptr || !offset_.empty()) && (text.empty() || text.starts_with('#'))) {
        return true;
    }
    if (style_ != nullptr && take_bare(parse_bare_line(line, *style_), *style_)) {
        return true;
    }
    if (auto parsed = parse_offset_line(line, notation_.hex, offset_.size())) {
        take_offset_line(std::move(*parsed));
        return true;
    }
    // An array's other lines go on from one that happened to look like xxd's.
    if (in_brackets && notation_.symbol_bytes == 1) {
        total_ = 0;
    }
    finish();
    const bool started = notation_.hex && start_bare(line);
    announced_ = text.starts_with("unsigned char ") && text.ends_with("[] = {");
    return started;
}

std::string_view Dump::next_symbol() {
    while (repeats_ > 0 || given_ < line_.size()) {
        const auto byte =
            repeats_ > 0
                ? repeated_.rbegin()[static_cast<std::ptrdiff_t>(--repeats_ % repeated_.size())]
                : line_[given_++];
        value_ |= std::uint64_t{byte.value_or(0)} << (CHAR_BIT * (total_ % notation_.symbol_bytes));
        erased_ = erased_ || !byte;
        if (++total_ % notation_.symbol_bytes == 0) {
            symbol_ = std::exchange(erased_, false) ? "?" : fmt::format("{:#x}", value_);
            value_ = 0;
            return symbol_;
        }
    }
    return {};
}

void Dump::finish() {
    if (starred_) {
        fail("the dump ends after '*', without the offset that says how many lines it stands for");
    }
    if (const std::size_t record = notation_.length * notation_.symbol_bytes; total_ % record > 0) {
        fail("the dump ends with {} left over: it has {}, but must have a multiple of {}"
             " (a shortened last word is read only as bin)",
             counted(total_ % record, "byte"), total_, record);
    }
    total_ = 0;
    offset_.clear();
    style_ = nullptr;
}

void Dump::take_offset_line(OffsetLine line) {
    const bool restarts = line.offset.find_first_not_of('0') == std::string_view::npos;
    if (offset_.empty() || restarts) {
        finish();
        bases_ = likely_bases(line.offset);
    } else if (!follows(line.offset)) {
        fail("the offset {} does not follow {} with its {}; a line or a byte of the dump is "
             "missing, or is there twice",
             excerpt(line.offset), excerpt(offset_), counted(line_.size(), "byte"));
    }
    // An offset alone is the dump's last line.
    offset_ = line.bytes.empty() ? "" : line.offset;
    repeated_ = std::exchange(line_, std::move(line.bytes));
    given_ = 0;
    starred_ = false;
}

/// Keeps the bases in which `offset` comes after the last line, and counts the repeats of a *.
bool Dump::follows(std::string_view offset) {
    const auto gap_in = [&](int base) -> std::uint64_t {
        const auto last = offset_value(offset_, base);
        const auto next = offset_value(offset, base);
        return last && next > last ? *next - *last : 0;
    };
    std::erase_if(bases_, [&](int base) {
        const std::uint64_t gap = gap_in(base);
        return starred_ ? gap <= line_.size() || gap % line_.size() != 0 : gap != line_.size();
    });
    if (starred_ && !bases_.empty()) {
        // Later offsets must bear out the base that gave this count.
        bases_.erase(bases_.begin() + 1, bases_.end());
        repeats_ = gap_in(bases_.front()) - line_.size();
    }
    return !bases_.empty();
}

/// Only a line just as one of the programs prints it starts a dump, or any word that lacks a symbol
/// would run into the next. For wide symbols it takes xxd's declaration to say that these are
/// bytes.
bool Dump::start_bare(std::string_view line) {
    const bool indented = line.starts_with(' ') || line.starts_with('\t');
    if (notation_.symbol_bytes > 1) {
        return announced_ && take_bare(parse_bare_line(line, xxd_include), xxd_include);
    }
    const std::size_t length = notation_.length;
    const bool may_be_run = trimmed(line).size() != length * notation_.hex_digits && length > 1 &&
                            line.find('?') == std::string_view::npos;
    for (const BareStyle* style : {&xxd_plain, &xxd_include, &od_without_offsets}) {
        if (!(style->indented ? indented : may_be_run)) {
            continue;
        }
        DumpedBytes bytes = parse_bare_line(line, *style);
        if (bytes.size() != length &&
            (bytes.size() == style->width || bytes.size() % length == 0) &&
            take_bare(std::move(bytes), *style)) {
            return true;
        }
    }
    return false;
}

bool Dump::take_bare(DumpedBytes bytes, const BareStyle& style) {
    // A run may be unwrapped, as xxd -p -c0 and Python's bytes.hex() leave it.
    const bool unwrapped = &style == &xxd_plain && style_ == nullptr;
    if (bytes.empty() || (bytes.size() > style.width && !unwrapped)) {
        return false;
    }
    style_ = bytes.size() == style.width ? &style : nullptr;
    line_ = std::move(bytes);
    given_ = 0;
    return true;
}

} // namespace rslist::apps
