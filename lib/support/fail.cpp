#include "support/fail.hpp"

#include <array>
#include <charconv>

namespace rslist::detail {
namespace {

template <class Number, class... Format>
std::string format(Number number, Format... how) {
    std::array<char, 32> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, how...).ptr};
}

} // namespace

std::string text_of(std::string_view text) {
    return std::string{text};
}

std::string text_of(double number) {
    constexpr int digits = 5;
    return format(number, std::chars_format::general, digits);
}

std::string text_of(Hex number) {
    return "0x" + format(number.value, 16);
}

// ASCII only, as std::tolower follows the host's locale.
std::string lower_case(std::string_view name) {
    constexpr std::size_t longest_name = 64;
    std::string lower{name.substr(0, longest_name)};
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

} // namespace rslist::detail
