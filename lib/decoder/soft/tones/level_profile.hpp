#pragma once

#include <span>
#include <vector>

namespace rslist::detail {

/// A line of noise levels, with what is only the error of their measurement taken out.
struct LevelProfile {
    std::vector<float> levels;
    /// For a level that stands out above its neighbours, how many times higher it is. Else 1.
    std::vector<float> excess;
    bool is_even = true; ///< Whether all levels are the same.
};

/// Each of `measured` is positive: the mean of about `samples` exponential values. The profile
/// keeps a smooth trend, a scatter about it and single outliers, each only if it is significant.
LevelProfile fit_level_profile(std::span<const float> measured, std::size_t samples);

} // namespace rslist::detail
