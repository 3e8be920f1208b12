#pragma once

#include "cli/subcommand.hpp"

namespace rslist::command {

/// rslist simulate.
[[nodiscard]] Subcommand simulate_subcommand();

} // namespace rslist::command
