#include "text/lines.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"

#include <algorithm>
#include <array>
#include <climits>

namespace rslist::apps {
namespace {

using namespace std::string_view_literals;

constexpr char32_t first_non_ascii = 0x80;
constexpr char dos_end_of_file = '\x1a';

struct Substitution {
    std::string_view typographic;
    std::string_view plain;
};

constexpr std::array<Substitution, 10> substitutions{{
    {"\ufeff", ""}, // A byte-order mark, which joined files have in the middle too.
    {"\u200b", ""},
    {"\u00a0", " "},
    {"\u2009", " "},
    {"\u202f", " "},
    {"\u2212", "-"},
    {"\u201c", "\""},
    {"\u201d", "\""},
    {"\u2018", "'"},
    {"\u2019", "'"},
}};

bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < first_non_ascii;
}

std::string made_plain(std::string_view line) {
    std::string plain;
    while (!line.empty()) {
        const auto* const found = std::ranges::find_if(
            substitutions, [&](const auto& entry) { return line.starts_with(entry.typographic); });
        const bool substituted = found != substitutions.end();
        plain += substituted ? found->plain : line.substr(0, 1);
        line.remove_prefix(substituted ? found->typographic.size() : 1);
    }
    return plain;
}

/// Nothing that we read needs a character past U+FFFF, so those become U+FFFD.
void append_as_utf8(char32_t unit, std::string& text) {
    constexpr char32_t first_of_three_bytes = 0x800;
    constexpr char32_t first_surrogate = 0xd800;
    constexpr char32_t last_surrogate = 0xdfff;
    constexpr char32_t last_of_three_bytes = 0xffff;
    constexpr unsigned two_byte_lead = 0xc0;
    constexpr unsigned three_byte_lead = 0xe0;
    constexpr unsigned tail_bits = 6;
    const auto tail = [](char32_t bits) {
        return static_cast<char>(first_non_ascii | (bits % (1U << tail_bits)));
    };
    if (unit < first_non_ascii) {
        text += static_cast<char>(unit);
    } else if (unit < first_of_three_bytes) {
        text += {static_cast<char>(two_byte_lead | (unit >> tail_bits)), tail(unit)};
    } else if (unit > last_of_three_bytes || (unit >= first_surrogate && unit <= last_surrogate)) {
        text += "\ufffd";
    } else {
        text += {static_cast<char>(three_byte_lead | (unit >> (2 * tail_bits))),
                 tail(unit >> tail_bits), tail(unit)};
    }
}

} // namespace

std::optional<std::string_view> Lines::next() {
    if (unit_bytes_ == 0) {
        detect_encoding();
    }
    bool terminated = find_line_end();
    while (!terminated && input_->require(scanned_ + unit_bytes_)) {
        terminated = find_line_end();
        input_->top_up(terminated ? 0 : 2 * scanned_);
    }
    if (input_->text().empty()) {
        return std::nullopt;
    }
    ++number_;
    if (!terminated && scanned_ != input_->text().size()) {
        fail("{}: the UTF-{} text ends in the middle of a character", place(),
             unit_bytes_ * CHAR_BIT);
    }
    decode(scanned_);
    after_return_ = terminated && unit_at(scanned_) == '\r';
    input_->consume(std::exchange(scanned_, 0) + (terminated ? unit_bytes_ : 0));
    return line_;
}

bool Lines::ready() {
    if (unit_bytes_ == 0) {
        return false;
    }
    if (!find_line_end()) {
        input_->top_up(2 * scanned_ + unit_bytes_);
    }
    return find_line_end() || input_->exhausted();
}

std::string Lines::place() const {
    return fmt::format("{}, line {}", input_->name(), number_);
}

void Lines::detect_encoding() {
    unit_bytes_ = 1;
    if (!input_->require(2)) {
        return;
    }
    // With no byte-order mark, the zero bytes of a first character in ASCII tell the encoding.
    const std::string first{input_->text().substr(0, 2)};
    const bool little_endian = first == "\xff\xfe" || (first[0] != '\0' && first[1] == '\0');
    big_endian_ = first == "\xfe\xff" || first[0] == '\0';
    if (little_endian || big_endian_) {
        const bool wide =
            input_->require(4) && input_->text().substr(big_endian_ ? 0 : 2, 2) == "\0\0"sv;
        unit_bytes_ = wide ? 4 : 2;
    }
}

char32_t Lines::unit_at(std::size_t offset) const noexcept {
    const std::string_view unit{input_->text().data() + offset, unit_bytes_};
    return static_cast<char32_t>(unsigned_value(unit, big_endian_));
}

/// Advances scanned_ to the first line end in the window. False if there is none yet.
bool Lines::find_line_end() {
    if (after_return_ && input_->text().size() >= unit_bytes_) {
        after_return_ = false;
        input_->consume(unit_at(0) == '\n' ? unit_bytes_ : 0);
    }
    for (const std::size_t size = input_->text().size(); scanned_ + unit_bytes_ <= size;
         scanned_ += unit_bytes_) {
        const char32_t unit = unit_at(scanned_);
        if (unit == '\n' || unit == '\r') {
            return true;
        }
        if (unit == '\0') {
            fail("{}, line {}: this is binary or compressed data, not text", input_->name(),
                 number_ + 1);
        }
        if (scanned_ >= input_limits::line) {
            fail("{}, line {}: the line is longer than the limit of {} bytes", input_->name(),
                 number_ + 1, input_limits::line);
        }
    }
    return false;
}

void Lines::decode(std::size_t bytes) {
    if (unit_bytes_ == 1) {
        line_ = input_->text().substr(0, bytes);
    } else {
        line_.clear();
        for (std::size_t offset = 0; offset < bytes; offset += unit_bytes_) {
            append_as_utf8(unit_at(offset), line_);
        }
    }
    if (!std::ranges::all_of(line_, is_ascii)) {
        line_ = made_plain(line_);
    }
    if (line_.ends_with(dos_end_of_file)) {
        line_.pop_back();
    }
    if (line_.starts_with("```")) {
        line_.clear();
    }
}

} // namespace rslist::apps
