#pragma once

#include "cli/subcommand.hpp"

namespace rslist::command {

/// rslist interpolate
[[nodiscard]] Subcommand interpolate_subcommand();
/// rslist approximate
[[nodiscard]] Subcommand approximate_subcommand();

} // namespace rslist::command
