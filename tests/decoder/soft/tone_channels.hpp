// Noncoherent FSK with the faults of real receivers, and its exact symbol probabilities.
#pragma once

#include "decoder/channels.hpp"
#include "decoder/soft/evidence.hpp"

#include <complex>
#include <functional>

namespace rslist::testing {

/// Powers are in units of the quiet noise.
struct ToneChannel {
    std::string name{};
    double decibels = 0; ///< Es/N0.
    std::size_t loud_rows = 0;
    double loudness = 25;
    std::vector<double> carriers{}; ///< Their powers, in columns 20, 27 and so on.
    double slope = 0;               ///< Decibels across the passband, for signal and noise alike.
    double gain_swing = 0;          ///< Decibels by which the receiver's gain varies by row.
    double fading = -1;             ///< If not negative: Rayleigh, with this correlation by row.
    double interference = 0;        ///< The chance of another signal's tone in a row.
    double interferer = 0;          ///< Its power.
    std::function<double(double)> display{}; ///< What the receiver gives for a power.
};

struct ToneFrame {
    std::vector<float> values; ///< From 0 to 1.
    std::vector<float> exact;  ///< Knowing the channel, but not fast fades, nor who sent a tone.
};

/// ln of the density of a tone's power with that signal, over its density with none.
inline double log_rice_ratio(double power, double signal) {
    const double x = 2 * std::sqrt(power * signal);
    if (x > 12) {
        return x - signal - std::log(2 * std::numbers::pi * x) / 2 + 1 / (8 * x);
    }
    double sum = 0;
    for (double term = 1, i = 1; term > 1e-6 * sum; term *= power * signal / (i * i), ++i) {
        sum += term;
    }
    return std::log(sum) - signal;
}

/// The same on top of a carrier, at any phase to it.
inline double log_ratio_on_carrier(double power, double signal, double carrier) {
    constexpr int phases = 16;
    double sum = 0;
    for (int i = 0; i < phases; ++i) {
        const double both =
            std::norm(std::sqrt(carrier) +
                      std::polar(std::sqrt(signal), std::numbers::pi * (i + 0.5) / phases));
        sum += std::exp(log_rice_ratio(power, both) - log_rice_ratio(power, carrier));
    }
    return std::log(sum / phases + 1e-300);
}

inline double exact_log_ratio(const ToneChannel& channel, double power, double signal,
                              double carrier, std::size_t q) {
    if (carrier > 0) {
        return log_ratio_on_carrier(power, signal, carrier);
    }
    const double ratio = channel.fading == 0 ? power * signal / (1 + signal) - std::log1p(signal)
                                             : log_rice_ratio(power, signal);
    if (channel.interference == 0) {
        return ratio;
    }
    const double share = channel.interference / static_cast<double>(q);
    const double other = share * std::exp(log_rice_ratio(power, channel.interferer));
    return std::log((std::exp(ratio) + other) / (1 + other));
}

inline std::complex<double> tone_of_power(double power, Random& random) {
    return std::polar(std::sqrt(power), 2 * std::numbers::pi * uniform_share(random));
}

/// The power of noise at that level together with tones of those powers.
inline double received_power(double noise, std::initializer_list<double> tones, Random& random) {
    double power = -noise * std::log(uniform_share(random));
    for (const double added : tones) {
        if (added > 0) {
            power = std::norm(std::sqrt(power) + tone_of_power(added, random));
        }
    }
    return power;
}

inline ToneFrame send_tones(const ToneChannel& channel, const Word& word, std::size_t q,
                            Random& random) {
    const double snr = std::pow(10, channel.decibels / 10);
    std::vector<double> carriers(q);
    std::vector<double> passband(q);
    for (std::size_t i = 0; i < channel.carriers.size(); ++i) {
        carriers[(20 + 7 * i) % q] = channel.carriers[i];
    }
    for (std::size_t j = 0; j < q; ++j) {
        passband[j] =
            std::pow(10, channel.slope * static_cast<double>(j) / static_cast<double>(10 * q));
    }
    std::vector<double> noise(word.size(), 1);
    for (const std::size_t i : random.distinct(channel.loud_rows, word.size())) {
        noise[i] = channel.loudness;
    }
    ToneFrame frame;
    std::complex<double> fade =
        channel.fading < 0 ? 1 : tone_of_power(-std::log(uniform_share(random)), random);
    std::vector<double> logs(q);
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (const double kept = channel.fading; kept >= 0) {
            fade = kept * fade +
                   tone_of_power((kept * kept - 1) * std::log(uniform_share(random)), random);
        }
        const double signal = snr * std::norm(fade);
        const double gain = std::pow(10, channel.gain_swing * uniform_share(random) / 10);
        const std::size_t other =
            uniform_share(random) < channel.interference ? random.below(q) : q;
        for (std::size_t j = 0; j < q; ++j) {
            double power = received_power(
                noise[i],
                {j == word[i] ? signal : 0, carriers[j], j == other ? channel.interferer : 0},
                random);
            logs[j] = exact_log_ratio(channel, power / noise[i],
                                      (channel.fading == 0 ? snr : signal) / noise[i],
                                      carriers[j] / noise[i], q);
            power *= gain * passband[j];
            frame.values.push_back(
                static_cast<float>(channel.display ? channel.display(power) : power));
        }
        const double top = std::ranges::max(logs);
        std::ranges::transform(logs, logs.begin(), [&](double x) { return std::exp(x - top); });
        const double total = std::accumulate(logs.begin(), logs.end(), 0.0);
        for (const double weight : logs) {
            frame.exact.push_back(static_cast<float>(weight / total));
        }
    }
    const float top = std::ranges::max(frame.values);
    std::ranges::for_each(frame.values, [top](float& value) { value /= top; });
    return frame;
}

/// Each near the limit of ordered statistics on JT65, where Es/N0 is Eb/N0 + 0.58 dB.
inline std::vector<ToneChannel> impaired_tone_channels() {
    const auto magnitude = [](double power) { return std::sqrt(power); };
    const auto decibels = [](double power) { return std::max(0.0, 40 + 10 * std::log10(power)); };
    const auto quantised = [](double steps, double top) {
        return [=](double power) { return std::min(std::round(power * steps), top); };
    };
    return {
        {.name = "clean", .decibels = 5.2},
        {.name = "magnitudes", .decibels = 5.2, .display = magnitude},
        {.name = "decibels", .decibels = 5.2, .display = decibels},
        {.name = "u8 powers", .decibels = 5.2, .display = quantised(8, 255)},
        {.name = "u8, clipped", .decibels = 5.2, .display = quantised(40, 255)},
        {.name = "3-bit powers", .decibels = 5.2, .display = quantised(1, 7)},
        {.name = "3-bit powers, rounded down",
         .decibels = 5.2,
         .display = [](double power) { return std::min(std::floor(power), 7.0); }},
        {.name = "3-bit powers, mid-step",
         .decibels = 5.2,
         .display = [](double power) { return std::min(std::floor(power), 7.0) + 0.5; }},
        {.name = "4-bit magnitudes",
         .decibels = 5.2,
         .display = [](double power) { return std::min(std::round(4 * std::sqrt(power)), 15.0); }},
        {.name = "static", .decibels = 6, .loud_rows = 15},
        {.name = "mild static", .decibels = 5.7, .loud_rows = 15, .loudness = 2},
        {.name = "static, decibels", .decibels = 6, .loud_rows = 15, .display = decibels},
        {.name = "strong carrier", .decibels = 5.2, .carriers = {100}},
        {.name = "five carriers", .decibels = 5.4, .carriers = {1, 3, 10, 30, 1000}},
        {.name = "slope", .decibels = 5.2, .slope = 10},
        {.name = "varying gain", .decibels = 5.2, .gain_swing = 10},
        {.name = "fast fading", .decibels = 5.6, .fading = 0},
        {.name = "slow fading", .decibels = 7, .fading = 0.95},
        {.name = "strong interferer", .decibels = 5.2, .interference = 0.3, .interferer = 50},
        {.name = "equal interferer", .decibels = 6.2, .interference = 1, .interferer = 4},
        {.name = "several faults",
         .decibels = 6,
         .loud_rows = 8,
         .carriers = {30, 5},
         .slope = 6,
         .display = magnitude},
    };
}

inline detail::Evidence evidence_of_rows(std::vector<float> rows, std::size_t q) {
    detail::Evidence evidence;
    evidence.form = detail::Evidence::Form::rows;
    evidence.alphabet = q;
    evidence.values = std::move(rows);
    for (std::size_t i = 0; i < evidence.values.size() / q; ++i) {
        const std::span<const float> row = evidence.at(i);
        evidence.decisions.push_back(
            static_cast<Symbol>(std::ranges::max_element(row) - row.begin()));
    }
    return evidence;
}

/// Minus the logarithm of a word's chance.
inline double cross_entropy_of(const std::vector<float>& rows, const Word& word) {
    const std::size_t q = rows.size() / word.size();
    double nats = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        nats -= std::log(rows[i * q + word[i]] + 1e-30);
    }
    return nats;
}

/// What the judge asks of a codeword, for that chance that noise passes.
inline double least_log_chance(const Code& code, double epsilon = 1e-9) {
    return -static_cast<double>(code.length() - code.dimension()) *
               std::log(static_cast<double>(code.field().size())) -
           std::log(epsilon);
}

} // namespace rslist::testing
