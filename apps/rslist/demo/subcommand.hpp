#pragma once

#include "cli/subcommand.hpp"

namespace rslist::command {

/// rslist demo.
[[nodiscard]] Subcommand demo_subcommand();

} // namespace rslist::command
