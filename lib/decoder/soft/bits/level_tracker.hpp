// Follows a level or a noise that changes along a frame, from the sizes alone.
#pragma once

#include "decoder/soft/bits/bit_channel.hpp"

namespace rslist::detail {

/// A hidden Markov model whose states are channels. From one block of values to the next the
/// channel stays or is drawn afresh. How often, and from which channels, is learnt from the frame
/// (Baum-Welch). Buffers are kept from frame to frame.
class LevelTracker {
public:
    static constexpr std::size_t states = 40;
    using States = std::array<float, states>;

    /// Whether a changing channel explains the sizes clearly better than `steady`. If so, writes
    /// each measured value's chance of a wrong sign, taken at the middle of its cell.
    bool track(const SizeHistogram& histogram, const BitChannel& steady,
               const HardThreshold& threshold, std::span<float> errors);

private:
    using Table = std::array<States, SizeHistogram::most_cells + 1>;

    void weigh_blocks(const SizeHistogram& histogram, std::span<const BitChannel> channels);
    /// Returns the logarithm of the odds against the first state all along.
    double run_forward();
    /// Leaves each block's posterior in `beliefs_`, and learns the changes.
    void run_backward();
    void learn(const States& draws);

    float change_rate_ = 0;
    States shares_{};                 ///< The chance that a change draws each state.
    std::vector<States> likelihoods_; ///< Of each block.
    std::vector<States> beliefs_;
    std::vector<float> scales_; ///< What normalised each block's forward belief.
};

} // namespace rslist::detail
