// A subcommand describes itself with these types, so that only dispatch.cpp includes CLI11.
#pragma once

#include "cli/arguments.hpp"

#include <span>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// How the command ends.
enum class ExitStatus {
    success = 0,
    undecoded = 1, ///< Some words failed or were ambiguous, or no frame was received.
    error = 2,     ///< A usage, input or output error.
};

/// Flags that the help lists under one title, or leaves out if that is empty.
struct FlagGroup {
    std::string_view title;
    std::vector<Flag> flags;
};

/// One word after "rslist".
struct Subcommand {
    std::string_view name;
    std::string_view summary;
    std::vector<FlagGroup> groups;
    std::vector<std::string_view> examples; ///< Command lines, for the end of the help.
    /// Whatever it throws is printed, and ends the command with ExitStatus::error.
    ExitStatus (*run)(const Arguments&);
};

/// Parses the command line, and runs the subcommand that it names.
[[nodiscard]] ExitStatus dispatch(std::span<const Subcommand> subcommands,
                                  std::span<const char* const> command_line);

} // namespace rslist::apps
