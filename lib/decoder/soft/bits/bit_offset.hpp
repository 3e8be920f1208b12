#pragma once

#include <optional>
#include <span>

namespace rslist::detail {

/// What has been added to every value of a frame.
struct BitOffset {
    float value; ///< On the values' own scale.
    float share; ///< Of the signal's amplitude, with the same sign.
};

/// The point about which the soft values of zeros and of ones mirror each other, however many
/// there are of each. Nothing unless it differs significantly from 0, or if all values have one
/// sign. None may be NaN. Blank and infinite values do not count.
std::optional<BitOffset> estimate_offset(std::span<const float> values);

} // namespace rslist::detail
