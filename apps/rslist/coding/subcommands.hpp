#pragma once

#include "cli/subcommand.hpp"

namespace rslist::command {

/// rslist encode
[[nodiscard]] Subcommand encode_subcommand();
/// rslist decode
[[nodiscard]] Subcommand decode_subcommand();
/// rslist plan
[[nodiscard]] Subcommand plan_subcommand();
/// rslist codes
[[nodiscard]] Subcommand codes_subcommand();

} // namespace rslist::command
