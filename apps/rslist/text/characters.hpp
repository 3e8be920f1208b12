// Classes of ASCII characters, the same in every locale.
#pragma once

#include <algorithm>
#include <string_view>

namespace rslist::apps {

constexpr bool is_digit(char c) noexcept {
    return c >= '0' && c <= '9';
}

constexpr bool is_letter(char c) noexcept {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

constexpr bool is_hex_digit(char c) noexcept {
    return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

constexpr bool is_opening(char c) noexcept {
    return c == '[' || c == '{' || c == '(';
}

constexpr bool is_closing(char c) noexcept {
    return c == ']' || c == '}' || c == ')';
}

/// Whether it is a separator, a quote or a bracket.
constexpr bool ends_value(char c) noexcept {
    return c == ' ' || c == ',' || c == '\t' || c == ';' || c == ':' || c == '"' || c == '\'' ||
           c == '\f' || c == '\v' || is_opening(c) || is_closing(c);
}

/// `text` without the spaces and tabs around it.
constexpr std::string_view trimmed(std::string_view text) noexcept {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

} // namespace rslist::apps
