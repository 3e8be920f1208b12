// The flags that say what to simulate.
#pragma once

#include "cli/subcommand.hpp"
#include "simulate/experiment.hpp"

namespace rslist::apps::simulate {

/// Every flag that experiment_from() reads.
[[nodiscard]] std::vector<FlagGroup> experiment_flags();

/// An experiment that can run, with at least one point and one decoder. Throws otherwise.
[[nodiscard]] Experiment experiment_from(const Arguments& arguments);

} // namespace rslist::apps::simulate
