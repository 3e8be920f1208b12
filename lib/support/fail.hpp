#pragma once

#include <rslist/error.hpp>

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>

namespace rslist::detail {

/// A number that a message shows in hexadecimal.
struct Hex {
    std::uint64_t value;
};

/// One piece of a message. Numbers do not depend on the locale.
std::string text_of(std::string_view text);
std::string text_of(double number);
std::string text_of(Hex number);
std::string text_of(std::integral auto number) {
    return std::to_string(number);
}

/// The pieces, joined.
template <class... Pieces>
std::string message(const Pieces&... pieces) {
    std::string text;
    (text.append(text_of(pieces)), ...);
    return text;
}

/// Throws an Error whose message is the pieces, joined.
template <class... Pieces>
[[noreturn, gnu::cold, gnu::noinline]] void fail(ErrorKind kind, const Pieces&... pieces) {
    throw Error{kind, message(pieces...)};
}

/// A name that a user gave, in lower case and cut to a length that a message can quote.
std::string lower_case(std::string_view name);

/// Runs `work` on one part of a whole, and names that part in any Error that it throws.
template <class Work>
void within_part(std::string_view part, const std::size_t& index, const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        fail(error.kind(), part, " ", index, ": ", error.what());
    }
}

} // namespace rslist::detail
