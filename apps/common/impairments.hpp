// What a real link adds to white Gaussian noise. docs/simulation.md defines each.
#pragma once

#include "apps/common/random.hpp"

#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace rslist::apps {

/// In the order in which they act. Lengths count symbols. Sizes are in units of the signal's
/// amplitude on bpsk, and of the noise's mean power, or its root, on fsk.
struct Impairments {
    std::optional<double> fade_length{}; ///< Over which the gain's correlation falls to 1/e.
    double rice_factor = 0;              ///< Steady power over scattered power.
    std::size_t dropout = 0;             ///< A stretch with noise but no signal.
    double static_rate = 0;              ///< The chance that a symbol's noise is louder.
    double static_decibels = 0;
    double click_rate = 0; ///< For bpsk: the chance that a sample is replaced by noise.
    double click_size = 1; ///< Its standard deviation.
    double offset = 0;     ///< For bpsk.
    std::map<std::size_t, double> carriers{}; ///< For fsk: by tone, decibels over the noise.
    double slope = 0;        ///< For fsk: the last tone's gain over the first's, in decibels.
    bool magnitudes = false; ///< For fsk: the roots of the powers are handed over.
    double clip = HUGE_VAL;
    unsigned bits = 0; ///< Of the quantiser, if there is one.
    double step = 0;
    std::size_t squelch = 0; ///< A stretch of zeros.

    bool operator==(const Impairments&) const = default;
    [[nodiscard]] bool any() const { return *this != Impairments{}; }
};

/// What becomes of the amplitudes of signal and noise during one bit or tone.
struct Gains {
    double signal = 1;
    double noise = 1;
    bool is_squelched = false;
};

/// The gains along a frame of `symbols` symbols, each of `periods` bits or tones. Each impairment
/// has its own stream under `key`, so that adding one leaves the others as they were.
[[nodiscard]] std::vector<Gains> draw_gains(const Impairments& impairments, std::size_t symbols,
                                            std::size_t periods, std::uint64_t key);

/// What the limiter and the quantiser give, and the range of all the inputs that give the same.
struct Reading {
    double value;
    double from;
    double to;

    [[nodiscard]] bool is_exact() const noexcept { return from == to; }
};

/// The levels lie at odd multiples of half a step: on both sides of 0 if `is_signed`, else above.
[[nodiscard]] Reading reading_of(const Impairments& impairments, double input, bool is_signed);

} // namespace rslist::apps
