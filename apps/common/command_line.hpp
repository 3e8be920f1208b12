#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace rslist::apps {

/// Throws for "--flag=" or "-f=", as an unset shell variable leaves them. CLI11 would take the next
/// argument for the value, so that "--output= words" would overwrite the input.
inline void refuse_empty_values(std::span<const char* const> command_line) {
    for (const std::string_view argument : command_line) {
        if (argument == "--") {
            return;
        }
        if (argument.starts_with('-') && argument.find('=') == argument.size() - 1) {
            throw std::runtime_error{std::string{argument} + " has an empty value"};
        }
    }
}

} // namespace rslist::apps
