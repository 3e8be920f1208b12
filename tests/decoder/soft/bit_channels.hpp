// Soft bits as real demodulators give them, each with the exact ratios of its channel.
#pragma once

#include "decoder/channels.hpp"
#include "decoder/soft/evidence.hpp"

#include <complex>

namespace rslist::testing {

/// What happens to antipodal bits of amplitude 1 on the way, in this order.
struct BitImpairments {
    std::string name{};
    double decibels = 0;     ///< Eb/N0.
    double fade_bits = 0;    ///< Rician fading whose paths turn by up to a radian in so many bits.
    double scattered = 1;    ///< The share of the power that fades.
    std::size_t stretch = 0; ///< So many bits, at a random place, have the next two factors.
    double stretch_signal = 0;
    double stretch_noise = 1;
    double click_chance = 0; ///< That a value is replaced by noise of deviation 3.
    double offset = 0;
    double step = 0; ///< Of a quantiser.
    bool mid_tread = false;
    double lowest = -HUGE_VAL; ///< The levels of a limiter.
    double highest = HUGE_VAL;
    bool spike = false; ///< One value is 100 times too large.
};

struct SoftBits {
    std::vector<float> samples;
    /// From a receiver that knows the channel at every bit, but not which values are clicks.
    std::vector<float> exact;
};

inline std::vector<double> fading_gains(const BitImpairments& channel, std::size_t count,
                                        Random& random) {
    constexpr int paths = 8;
    std::vector<std::complex<double>> sums(count, std::sqrt(1 - channel.scattered));
    for (int path = 0; path < paths; ++path) {
        const auto angle = [&] { return 2 * std::numbers::pi * uniform_share(random); };
        const auto turn = std::polar(1.0, std::cos(angle()) / channel.fade_bits);
        auto gain = std::polar(std::sqrt(channel.scattered / paths), angle());
        for (auto& sum : sums) {
            sum += gain *= turn;
        }
    }
    std::vector<double> gains(count);
    std::ranges::transform(sums, gains.begin(), [](auto sum) { return std::sqrt(std::norm(sum)); });
    return gains;
}

/// What the quantiser and the limiter make of `value`, and its exact ratio.
inline std::pair<double, double> demodulated(const BitImpairments& channel, double value,
                                             double amplitude, double deviation) {
    const double shift = channel.mid_tread ? 0 : 0.5;
    if (channel.step > 0) {
        value = (std::round(value / channel.step - shift) + shift) * channel.step;
    }
    value = std::clamp(value, channel.lowest, channel.highest);
    const double half = std::max(channel.step / 2, 1e-4);
    const double from = (value < channel.lowest + half ? -HUGE_VAL : value - half) - channel.offset;
    const double to = (value > channel.highest - half ? HUGE_VAL : value + half) - channel.offset;
    const auto between = [&](double mean, double spread) {
        const double scale = (from + to > 2 * mean ? 1 : -1) / (spread * std::numbers::sqrt2);
        return std::abs(std::erfc((from - mean) * scale) - std::erfc((to - mean) * scale));
    };
    const double click = channel.click_chance * between(0, 3) + 1e-300;
    return {value, std::log((between(amplitude, deviation) + click) /
                            (between(-amplitude, deviation) + click))};
}

inline SoftBits impaired_bits(const Code& code, const Word& word, const BitImpairments& channel,
                              Random& random) {
    const unsigned m = code.field().bits();
    const std::size_t count = word.size() * m;
    const double noise =
        std::sqrt(static_cast<double>(code.length()) / (2 * std::pow(10, channel.decibels / 10) *
                                                        static_cast<double>(code.dimension())));
    const std::vector<double> gains = channel.fade_bits > 0 ? fading_gains(channel, count, random)
                                                            : std::vector<double>(count, 1);
    const std::size_t start = random.below(count - channel.stretch + 1);
    SoftBits bits;
    for (std::size_t i = 0; i < count; ++i) {
        const bool inside = i >= start && i < start + channel.stretch;
        const double amplitude = gains[i] * (inside ? channel.stretch_signal : 1);
        const double deviation = noise * (inside ? channel.stretch_noise : 1);
        const double sent = (word[i / m] >> (m - 1 - i % m) & 1U) == 0 ? amplitude : -amplitude;
        const double drawn = gaussian(random);
        const double value =
            uniform_share(random) < channel.click_chance ? 3 * drawn : sent + deviation * drawn;
        const auto [sample, exact] =
            deviation == 0 ? std::pair{0.0, 0.0}
                           : demodulated(channel, value + channel.offset, amplitude, deviation);
        bits.samples.push_back(static_cast<float>(sample));
        bits.exact.push_back(static_cast<float>(exact));
    }
    if (channel.spike) {
        bits.samples[random.below(count)] *= 100;
    }
    return bits;
}

/// Of signed ratios, m a symbol from its highest bit.
inline detail::Evidence evidence_of_ratios(std::span<const float> ratios, unsigned m) {
    detail::Evidence evidence;
    evidence.alphabet = Symbol{1} << m;
    for (unsigned bit = m; bit-- > 0;) {
        evidence.flips.push_back(Symbol{1} << bit);
    }
    evidence.flips_of_bit = evidence.flips;
    evidence.decisions.resize(ratios.size() / m);
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        evidence.decisions[i / m] ^= ratios[i] < 0 ? evidence.flips[i % m] : 0;
        evidence.values.push_back(std::abs(ratios[i]));
    }
    return evidence;
}

/// -log2 of the chance of the sent bits under the ratios.
inline double cross_entropy(std::span<const float> ratios, const Word& sent) {
    const std::size_t m = ratios.size() / sent.size();
    double nats = 0;
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        const double against = (sent[i / m] >> (m - 1 - i % m) & 1U) == 0 ? -ratios[i] : ratios[i];
        nats += std::max(against, 0.0) + std::log1p(std::exp(-std::abs(against)));
    }
    return nats / std::numbers::ln2;
}

/// For `ccsds`, each about where Koetter-Vardy starts to lose frames, less `drop` dB.
inline std::vector<BitImpairments> impaired_channels(double drop) {
    std::vector<BitImpairments> channels{
        {.name = "clean", .decibels = 5.3},
        {.name = "3 bits, step 0.15",
         .decibels = 5.3,
         .step = 0.15,
         .lowest = -0.525,
         .highest = 0.525},
        {.name = "3 bits, step 0.4", .decibels = 5.3, .step = 0.4, .lowest = -1.4, .highest = 1.4},
        {.name = "-4 to 3, step 0.2",
         .decibels = 5.3,
         .step = 0.2,
         .mid_tread = true,
         .lowest = -0.8,
         .highest = 0.6},
        {.name = "mid-tread, step 0.5",
         .decibels = 5.5,
         .step = 0.5,
         .mid_tread = true,
         .lowest = -1.5,
         .highest = 1.5},
        {.name = "clipped bytes",
         .decibels = 5.3,
         .step = 1.0 / 127,
         .mid_tread = true,
         .lowest = -128.0 / 127,
         .highest = 1},
        {.name = "one spike", .decibels = 5.3, .spike = true},
        {.name = "clicks", .decibels = 5.8, .click_chance = 0.005},
        {.name = "offset", .decibels = 5.3, .offset = 0.2},
        {.name = "large offset", .decibels = 5.3, .offset = -0.6},
        {.name = "offset, clipped", .decibels = 5.3, .offset = 0.2, .lowest = -1, .highest = 1},
        {.name = "offset, 3 bits",
         .decibels = 5.3,
         .offset = 0.2,
         .step = 0.25,
         .lowest = -0.875,
         .highest = 0.875},
        {.name = "gap of 10 bytes", .decibels = 5.8, .stretch = 80, .stretch_noise = 0},
        {.name = "no signal, 20 bytes", .decibels = 7, .stretch = 160},
        {.name = "no signal, 6 bytes", .decibels = 5.6, .stretch = 48},
        {.name = "no signal, clipped", .decibels = 7, .stretch = 160, .lowest = -1, .highest = 1},
        {.name = "loud noise only", .decibels = 6.5, .stretch = 120, .stretch_noise = 3},
        {.name = "burst of noise",
         .decibels = 6.2,
         .stretch = 160,
         .stretch_signal = 1,
         .stretch_noise = 3},
        {.name = "step in gain",
         .decibels = 5.3,
         .stretch = 900,
         .stretch_signal = 3,
         .stretch_noise = 3},
        {.name = "slow shallow fading", .decibels = 6.5, .fade_bits = 100, .scattered = 0.1},
        {.name = "slow deep fading", .decibels = 13, .fade_bits = 100},
        {.name = "fast deep fading", .decibels = 13, .fade_bits = 12},
        {.name = "very fast fading", .decibels = 8.5, .fade_bits = 4, .scattered = 0.2},
    };
    for (BitImpairments& channel : channels) {
        channel.decibels -= drop;
    }
    return channels;
}

} // namespace rslist::testing
