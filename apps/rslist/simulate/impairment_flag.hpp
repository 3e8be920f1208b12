#pragma once

#include "cli/arguments.hpp"
#include "simulate/experiment.hpp"

namespace rslist::apps::simulate {

inline constexpr Flag impair_flag{"--impair", "LIST",
                                  "Any of these, between commas; lengths count symbols:\n"
                                  "fade:LENGTH[:K], dropout:LENGTH, squelch:LENGTH,\n"
                                  "static:RATE:DB, clip:LEVEL, quantise:BITS:STEP;\n"
                                  "bpsk: clicks:RATE:SIZE, offset:SIZE;\n"
                                  "fsk: carrier:TONE:DB, slope:DB, magnitudes"};

/// Sets the impairments of an experiment that has its code and its points.
/// Throws a Failure for any that is malformed or does not fit them.
void add_impairments(const Arguments& arguments, Experiment& experiment);

} // namespace rslist::apps::simulate
