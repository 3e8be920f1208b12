#pragma once

#include "cli/subcommand.hpp"

#include <vector>

namespace rslist::apps {

[[nodiscard]] Subcommand encode_subcommand();
[[nodiscard]] Subcommand decode_subcommand();
[[nodiscard]] Subcommand transmit_subcommand();
[[nodiscard]] Subcommand receive_subcommand();
[[nodiscard]] Subcommand plan_subcommand();
[[nodiscard]] Subcommand codes_subcommand();
[[nodiscard]] Subcommand demo_subcommand();
[[nodiscard]] Subcommand simulate_subcommand();
[[nodiscard]] Subcommand interpolate_subcommand();
[[nodiscard]] Subcommand approximate_subcommand();

/// All of them, in the order of the help.
[[nodiscard]] std::vector<Subcommand> all_subcommands();

} // namespace rslist::apps
