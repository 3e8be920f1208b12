#pragma once

#include "kernels/trellis_table.hpp"

#include <rslist/kernel.hpp>

#include <span>
#include <vector>

namespace rslist::detail {

/// For each step its input, 0 or 1, or `unpinned`.
using Pins = std::span<const std::int8_t>;

/// The likeliest path of the inner code through a stretch of any length, from and to any state.
/// Values are the two canonical outputs of each step, positive for 1, and 0 where they say nothing.
/// It owns scratch memory.
class Viterbi {
public:
    /// Under NRZ-M an input is a change of the encoder's level.
    Viterbi(Kernel kernel, bool differential);

    /// Takes finite values at any scale. Those over about three times the median size are clipped.
    void load(std::span<const float> values);
    /// The values as whole numbers up to trellis_largest_value, within which they may be changed.
    [[nodiscard]] std::span<std::int16_t> values() noexcept { return values_; }
    [[nodiscard]] std::span<const std::int16_t> values() const noexcept { return values_; }
    [[nodiscard]] std::size_t steps() const noexcept { return values_.size() / 2; }

    /// Finds the path. There is a pin for every step, or for none.
    void decode(Pins pins = {});

    /// The path's input at a step.
    [[nodiscard]] unsigned bit(std::size_t step) const noexcept {
        return inputs_of(states_[step + 1]) & 1U;
    }
    /// Its inputs from a step on, the first in the top bit of a byte.
    void read_bytes(std::size_t first_step, std::span<std::uint8_t> bytes) const noexcept;
    /// The values, with their signs changed so that those that agree with the path are positive.
    void agreements(std::vector<std::int16_t>& out) const;

    /// The inputs that give these levels, the newest lowest. The oldest lacks the level before it.
    [[nodiscard]] unsigned inputs_of(unsigned levels) const noexcept {
        return differential_ ? levels ^ levels >> 1U : levels;
    }
    /// The state before a step, on the best path to `state` after it.
    [[nodiscard]] unsigned state_before(std::size_t step, unsigned state) const noexcept {
        return state >> 1U | static_cast<unsigned>(choices_[step] >> state & 1U) << 5U;
    }

private:
    const TrellisKernels* kernels_;
    bool differential_;
    std::vector<std::int16_t> values_;
    std::vector<std::int8_t> no_pins_;
    std::vector<std::uint64_t> choices_;
    std::vector<std::uint8_t> states_; ///< Of the path, before each step and after the last.
};

} // namespace rslist::detail
