// The bpsk and fsk channels under impairments. Each draws the same white noise as its clean twin,
// and keeps what it needs to give the exact likelihoods of the last frame.
#pragma once

#include "apps/common/impairments.hpp"

#include <rslist/symbols.hpp>

#include <span>
#include <utility>
#include <vector>

namespace rslist::apps {

/// `amplitude` is the signal's, where the noise has unit variance in each dimension.
class ImpairedBits {
public:
    ImpairedBits(Impairments impairments, double amplitude)
        : impairments_{std::move(impairments)}, deviation_{1 / amplitude} {}

    /// Writes what the demodulator hands over.
    void transmit(std::span<const Symbol> frame, Random& random, std::span<float> samples);
    /// The ratios of a receiver that knows the gains, but not which samples are clicks.
    void append_likelihoods(std::vector<float>& values) const;

private:
    [[nodiscard]] double ratio(const Reading& reading, const Gains& gains) const;

    Impairments impairments_;
    double deviation_;
    std::vector<Gains> gains_;
    std::vector<float> inputs_; ///< Of the limiter.
};

class ImpairedTones {
public:
    ImpairedTones(Impairments impairments, double amplitude, std::size_t tones);

    /// Writes what the demodulator hands over.
    void transmit(std::span<const Symbol> frame, Random& random, std::span<float> powers);
    /// The probabilities of a receiver that knows the gains, the carriers and the passband, but
    /// no phase.
    void append_likelihoods(std::vector<float>& values) const;

private:
    /// The same reading in terms of the envelope, in units of that noise's deviation.
    [[nodiscard]] Reading envelopes(const Reading& reading, std::size_t tone, double noise) const;

    Impairments impairments_;
    double amplitude_;
    std::vector<double> carriers_; ///< The amplitude at each tone.
    std::vector<double> passband_; ///< What turns a squared envelope into a power, at each tone.
    std::vector<Gains> gains_;
    std::vector<float> inputs_; ///< Of the limiter.
};

/// A key for the streams of a frame's impairments. It leaves `random` as it was.
[[nodiscard]] inline std::uint64_t impairment_key(Random random) noexcept {
    return random.bits();
}

/// ln(e^a + e^b), where at most one is minus infinity.
[[nodiscard]] inline double log_sum(double a, double b) noexcept {
    return std::fmax(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

} // namespace rslist::apps
