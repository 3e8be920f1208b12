#pragma once

#include "decoder/soft/tones/tone_noise.hpp"

#include <span>

namespace rslist::detail {

/// Tells from the shape of their noise whether tone values are powers, averaged powers, magnitudes
/// or decibels, and whether they have an offset, and makes powers of them. `noise` must have
/// measured these values. Returns whether it changed them.
bool convert_to_powers(std::span<float> values, const ToneNoise& noise);

} // namespace rslist::detail
