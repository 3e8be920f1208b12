// The flags that say which decoders to simulate, and what they are given.
#pragma once

#include "cli/subcommand.hpp"
#include "simulate/experiment.hpp"

namespace rslist::apps::simulate {

/// Every flag that add_decoders() reads.
[[nodiscard]] FlagGroup decoder_list_flags();

/// Sets the decoders and the soft kind of an experiment that has its code and its channel.
/// Throws a Failure for any that cannot run there.
void add_decoders(const Arguments& arguments, Experiment& experiment);

} // namespace rslist::apps::simulate
