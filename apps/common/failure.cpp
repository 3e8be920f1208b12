#include "apps/common/failure.hpp"

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace rslist::apps {

void fail_with_errno(std::string_view action, std::string_view file) {
    fail("cannot {} {}: {}", action, file, std::generic_category().message(errno));
}

void refuse_empty_values(std::span<const char* const> command_line) {
    for (const std::string_view argument : command_line) {
        if (argument == "--") {
            return;
        }
        if (argument.starts_with('-') && argument.find('=') == argument.size() - 1) {
            fail("{} has an empty value", argument);
        }
    }
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown;
    for (const char c : text.substr(0, longest)) {
        if (c >= ' ' && c <= '~') {
            shown += c;
        } else {
            shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
        }
    }
    return fmt::format("'{}{}'", shown, text.size() > longest ? "..." : "");
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void note(std::string_view message) noexcept {
    static_cast<void>(
        std::fprintf(stderr, "rslist: %.*s\n", static_cast<int>(message.size()), message.data()));
}

} // namespace rslist::apps
