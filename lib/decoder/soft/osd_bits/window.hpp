#pragma once

#include <cstddef>
#include <span>

namespace rslist::detail {

/// How signatures are compared: exactly in their lowest bits, the *window*, and nearly in the next
/// 32, the *check*. An error on a pivot of the window must be listed like any other move, whereas
/// a few on those of the check cost nothing.
struct MatchWindow {
    /// 0 if the pivots are too few to tell true pairs from others. Sets are then tried singly.
    std::size_t bits = 0;
    unsigned tolerance = 0; ///< The most bits of the check that may differ.
    std::size_t work = 0;   ///< As in OsdBitsStage.
};

/// `pivot_costs` has one cost for each bit of a signature, from the lowest; their scale does not
/// matter. The work is less than `work` where chance matches would swamp a longer list.
MatchWindow choose_window(std::span<const float> pivot_costs, std::size_t work);

} // namespace rslist::detail
