// How the programs report trouble.
#pragma once

#include <fmt/core.h>

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace rslist::apps {

/// A usage, input or output error. It ends the program with status 2.
class Failure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws a Failure. The message should name the value and the rule that it breaks.
template <class... Values>
[[noreturn]] void fail(fmt::format_string<Values...> format, Values&&... values) {
    throw Failure{fmt::format(format, std::forward<Values>(values)...)};
}

/// Throws a Failure that reads "cannot <action> <file>: <what errno says>".
[[noreturn]] void fail_with_errno(std::string_view action, std::string_view file);

/// Returns function(). A Failure or rslist::Error from it gets "<place>: " in front.
template <class Function>
decltype(auto) within(std::string_view place, Function function) {
    try {
        return function();
    } catch (const std::runtime_error& error) {
        fail("{}: {}", place, error.what());
    }
}

/// Throws a Failure for "--flag=" or "-f=", as an unset shell variable leaves them. CLI11 would
/// take the next argument for the value, so that "--output= words" would overwrite the input.
void refuse_empty_values(std::span<const char* const> command_line);

/// A user's text for a message: in quotes, cut short, and with unprintable bytes escaped.
[[nodiscard]] std::string excerpt(std::string_view text);

/// "1 word" or "2 words".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

/// Writes "rslist: <message>" as one line of standard error. It never fails.
void note(std::string_view message) noexcept;

} // namespace rslist::apps
