// Error rates of hard decisions, from formulas.
#pragma once

#include "simulate/channel.hpp"

#include <rslist/code.hpp>

#include <cstddef>

namespace rslist::simulate {

/// The chance that a position of the code arrives wrong.
[[nodiscard]] double position_error_rate(const Code& code, const Conditions& conditions);

/// The frame error rate of bounded-distance decoding: the chance that one of `depth` words has
/// 2 * errors + erasures >= d.
[[nodiscard]] double bounded_distance_error_rate(const Code& code, const Conditions& conditions,
                                                 std::size_t depth = 1);

} // namespace rslist::simulate
