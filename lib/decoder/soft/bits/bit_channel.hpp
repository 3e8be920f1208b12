// A model of how soft bits come about, and its fit to their sizes.
#pragma once

#include "decoder/soft/bits/size_histogram.hpp"

namespace rslist::detail {

/// Where hard decoding of a code starts to fail. A frame that needs soft decoding, and can be
/// saved by it, is near there, which makes it a good guess at what the sizes leave open.
struct HardThreshold {
    float bit_error_rate;
    float clarity; ///< The amplitude over the noise's deviation that gives that rate.

    HardThreshold(std::size_t length, std::size_t parity, unsigned symbol_bits);
};

/// A value is plus or minus `amplitude` in Gaussian noise or, with the chance `clicks`, comes from
/// a much wider distribution with heavy tails. Sizes are in a histogram's unit.
struct BitChannel {
    /// Enough for one wild value to be taken as a click, and too few to matter otherwise.
    static constexpr float fewest_clicks = 1e-6F;

    float amplitude = 1;
    float deviation = 1;
    float clicks = fewest_clicks;

    /// The chance of each interval, for a value that is not blank.
    [[nodiscard]] SizeHistogram::Row interval_chances(const SizeHistogram& histogram) const;
    /// For each cell, the chance that the sign is wrong: above 0, and at most a half.
    [[nodiscard]] SizeHistogram::Row error_chances(const SizeHistogram& histogram,
                                                   const HardThreshold& threshold) const;
};

/// The likeliest steady channel, with a weak prior at the threshold. There must be a cell.
BitChannel fit_channel(const SizeHistogram& histogram, const HardThreshold& threshold);

/// Whether the histogram could well have come from the channel, by a likelihood-ratio test.
bool explains(const BitChannel& channel, const SizeHistogram& histogram);

/// Whether the largest size is one that the channel's Gaussian noise would seldom give in a frame.
bool has_outlier(const BitChannel& channel, const SizeHistogram& histogram);

/// Whether it is that of Gaussian noise with no signal. There must be a cell.
bool is_noise_alone(const SizeHistogram& histogram);

} // namespace rslist::detail
