// From a demodulator's soft bits to log-likelihood ratios, with no help from the user.
#pragma once

#include "decoder/soft/bits/level_tracker.hpp"

namespace rslist::detail {

/// Works in place on the values of one whole frame, in the order in which they were sent. None may
/// be NaN. The results are finite, in nats; 0 stays 0, and infinity becomes `certain`.
///
/// The judge's bound rests on this: apart from one significant offset, each result has the sign
/// of its value, and a size that depends only on the sizes of the values.
class BitCalibration {
public:
    /// The largest size of a result.
    static constexpr float certain = 1000;

    /// For words of `length` sent symbols of `symbol_bits` bits, `parity` of them redundant.
    BitCalibration(std::size_t length, std::size_t parity, unsigned symbol_bits);

    /// How many clicks to reckon with. One frame shows too few of them to count, since most hide
    /// among the ordinary sizes.
    enum class Clicks {
        fitted,
        frequent, ///< As from an FM discriminator near its threshold, on a steady channel.
    };

    /// For values at an unknown scale. Returns whether the sizes are unlike steady Gaussian noise,
    /// so that a reading with frequent clicks is worth trying too.
    bool from_samples(std::span<float> values, Clicks clicks = Clicks::fitted);

    /// For values that claim to be ratios. They are left alone if hard decoding has found a
    /// codeword, or unless their sizes contradict the claim. Else they are taken as samples.
    bool from_ratios(std::span<float> values, bool hard_decoded = false);

    [[nodiscard]] std::size_t word_bits() const noexcept { return word_bits_; }

private:
    /// What follows from a frame's ratios if they are true.
    struct Claims {
        double log_failure_chance = 0; ///< Of hard decoding; an upper bound.
        double doubt = 0;              ///< The entropy of the errors, as a share of the parity.
    };

    bool calibrate_piece(std::span<float> values, Clicks clicks);
    [[nodiscard]] bool is_scale_wrong(std::span<const float> values);
    [[nodiscard]] Claims claims_of(std::span<const float> values) const;

    std::size_t word_bits_;
    std::size_t parity_bits_;
    std::size_t radius_;
    HardThreshold threshold_;
    SizeHistogram histogram_;
    LevelTracker tracker_;
    std::vector<float> ratios_;
};

} // namespace rslist::detail
