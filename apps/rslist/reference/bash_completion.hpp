#pragma once

#include "cli/subcommand.hpp"

#include <span>
#include <string>

namespace rslist::apps {

/// A script that completes the command, for the bash-completion package to load.
[[nodiscard]] std::string bash_completion(std::span<const Subcommand> subcommands);

} // namespace rslist::apps
