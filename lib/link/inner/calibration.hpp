#pragma once

#include "kernels/trellis_table.hpp"

#include <span>

namespace rslist::detail {

/// A calibrated value is a log-likelihood ratio in these units.
inline constexpr float nats_per_value = trellis_dearest_weight / trellis_largest_value;

/// Turns quantised values into log-likelihood ratios. It learns the channel from `agreements`: the
/// same values, signed by a path that is mostly right. It changes no sign, and blanks stay blank.
void calibrate_by_path(std::span<const std::int16_t> agreements, std::span<std::int16_t> values);

/// The energy of a value over the density of the noise, as a ratio above 0.
double esn0_by_path(std::span<const std::int16_t> agreements);

} // namespace rslist::detail
