#pragma once

#include <rslist/symbols.hpp>

#include <span>

namespace rslist::detail {

/// Turns one reliability for each symbol of a frame, in place, into the chance that the symbol is
/// right, which is above 1 / alphabet and below 1. Larger means surer, and only the order counts.
/// None may be NaN. Words have `length` sent symbols, `parity` of them redundant, and are taken to
/// have somewhat more errors than hard decoding corrects.
void calibrate_reliabilities(std::span<float> values, std::size_t length, std::size_t parity,
                             Symbol alphabet);

} // namespace rslist::detail
