// What --help, the manual pages and the shell completion all say.
#pragma once

#include "cli/arguments.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

inline constexpr std::string_view command_summary =
    "A Reed-Solomon codec with list and soft decoding";
inline constexpr std::string_view exit_status_help =
    "0 every word decoded, 1 some did not, 2 an error.\n"
    "For receive: 0 a frame decoded, 1 none did.";

/// The command and every subcommand take this one.
inline constexpr Flag help_flag{"--help", "", "Print this help message and exit", "-h"};
/// Only the command takes this one.
inline constexpr Flag version_flag{"--version", "", "Print the version and the kernel in use"};

/// The flag's name and any alias, shortest first.
[[nodiscard]] std::vector<std::string_view> names_of(const Flag& flag);

/// Its help without the backticks.
[[nodiscard]] std::string plain_help(const Flag& flag);

/// The values to complete, sorted: those that its help marks, the digits of a value such as "0..4"
/// or "0|1", or the presets for --code.
[[nodiscard]] std::vector<std::string> choices_of(const Flag& flag);

} // namespace rslist::apps
