#pragma once

#include "link/inner/viterbi.hpp"

namespace rslist::detail {

/// Sums over the paths of the inner code, each weighed by its likelihood. It owns scratch memory.
class Bcjr {
public:
    /// For each time that was asked for, a sum for each state. Each time has its own scale.
    using Sums = std::vector<float>;

    Bcjr(Kernel kernel, bool differential);

    /// Takes two calibrated values a step.
    void load(std::span<const std::int16_t> values);
    /// The weight of a branch, given by its seven levels.
    [[nodiscard]] float weight(std::size_t step, unsigned levels) const noexcept;

    /// The logarithm of the sum of the paths through the pins.
    [[nodiscard]] double log_sum(Pins pins) const;
    /// The sums of the paths up to each time, and from each time on.
    void sum_steps(Pins pins, Sums& forward, Sums& backward) const;

    /// Prepares byte_chances() for `count` bytes from a step on. Returns log_sum(pins).
    double sum_bytes(Pins pins, std::size_t first_step, std::size_t count);
    /// The chances of the 256 values of a byte with no pins in it. They are in the order of the
    /// levels that follow a level of 0, so chances[v] is that of Viterbi::inputs_of(v).
    void byte_chances(std::size_t byte, std::span<float, 256> chances) const;

private:
    [[nodiscard]] TrellisPaths paths(Pins pins) const noexcept {
        return {pins.size(), pins.data(), differential_};
    }
    double sum_forward(Pins pins, const KeptSums& kept) const;

    const TrellisKernels* kernels_;
    bool differential_;
    std::vector<float> weights_; ///< Of each output being 0 and 1.
    std::size_t first_step_ = 0;
    Sums after_five_;  ///< Forward, five steps into each byte.
    Sums after_eight_; ///< Backward, at its end.
};

} // namespace rslist::detail
