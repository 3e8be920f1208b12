// From a demodulator's uncalibrated output to likelihoods, with the scale taken from the word.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace rslist::detail {

/// exp(-|x|) to float precision, but never below 1e-35. Unlike the C library's, it becomes vector
/// code and gives the same bits on every CPU.
inline float decay(float x) {
    constexpr auto largest = std::bit_cast<std::int32_t>(80.0F);
    constexpr std::int32_t magnitude_bits = 0x7fffffff;
    constexpr float log2_e = 1.44269504F;
    constexpr float ln2_high = 0.693359375F; // Exact when multiplied by a small integer.
    constexpr float ln2_low = -2.12194440e-4F;
    constexpr float rounder =
        12582912.0F; // Adding it leaves a float's integer part in its low bits.
    constexpr unsigned mantissa_bits = 23;
    constexpr int taylor_terms = 7;

    const auto size =
        std::bit_cast<float>(std::min(std::bit_cast<std::int32_t>(x) & magnitude_bits, largest));
    const float rounded = size * log2_e + rounder;
    const float halvings = rounded - rounder;
    const float rest = halvings * ln2_high - size + halvings * ln2_low;
    float series = 1;
    for (int term = taylor_terms; term > 0; --term) {
        series = 1 + series * rest * (1.0F / static_cast<float>(term));
    }
    return std::bit_cast<float>(std::bit_cast<std::uint32_t>(series) -
                                (std::bit_cast<std::uint32_t>(rounded) << mantissa_bits));
}

/// Turns antipodal samples in white noise into log-likelihood ratios. None may be NaN. Zeros and
/// infinities stay as they are, and do not count towards the estimate.
void calibrate_samples(std::span<float> samples);

/// Turns rows of `tones` noncoherent powers, each from 0 to 1, into weights in proportion to the
/// tones' likelihoods. Rows of zeros do not count towards the estimate.
void calibrate_powers(std::span<float> powers, std::size_t tones, std::vector<float>& scratch);

} // namespace rslist::detail
