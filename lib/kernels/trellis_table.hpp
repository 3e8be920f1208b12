// The part of a KernelSet that works on the trellis of the convolutional code of constraint length
// 7. A state is the encoder's last six levels, the newest lowest. Time t lies before step t, and no
// state is known at either end. Every kernel gives the same bits.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rslist::detail {

inline constexpr std::size_t trellis_states = 64;
/// Both tap the newest and the oldest level, so the four branches of a butterfly share one metric.
inline constexpr unsigned trellis_first_taps = 79;
inline constexpr unsigned trellis_second_taps = 109;

/// The largest size of a value, which keeps every path metric within 16 bits.
inline constexpr std::int16_t trellis_largest_value = 255;
/// No weight may be below exp(-this), which keeps sums of paths among the normal floats.
inline constexpr float trellis_dearest_weight = 12;
/// In place of the input of a step where that is not known.
inline constexpr std::int8_t unpinned = -1;

/// The paths that may have been sent.
struct TrellisPaths {
    std::size_t steps;
    const std::int8_t* pins; ///< For each step its input, 0 or 1, or `unpinned`.
    bool differential;       ///< Whether an input is a change of level, and not the level.
};

/// Room for the sums of all states at `count` times, `spacing` apart. Each time has its own scale.
struct KeptSums {
    float* sums = nullptr;
    std::size_t first = 0;
    std::size_t spacing = 1;
    std::size_t count = 0;
};

struct TrellisKernels {
    /// out = in * root * root, rounded and limited to trellis_largest_value. Two factors reach
    /// every scale that a float has.
    void (*quantise)(std::int16_t* out, const float* in, std::size_t n, float root);
    /// Viterbi's recursion on two values a step, positive for 1. Bit s of a step's choices is the
    /// oldest level of the state from which the best path enters s. Returns the best last state.
    unsigned (*choose)(const TrellisPaths& paths, const std::int16_t* values,
                       std::uint64_t* choices);
    /// Sums the paths up to each time. A step has four weights, at most 1: for its first output
    /// being 0 and 1, and then for its second. The sum of all paths is that of `last`, times 2 to
    /// the power that it returns.
    std::int64_t (*sum_forward)(const TrellisPaths& paths, const float* weights,
                                const KeptSums& kept, float* last);
    /// Sums the paths from each time on.
    void (*sum_backward)(const TrellisPaths& paths, const float* weights, const KeptSums& kept);
};

} // namespace rslist::detail
