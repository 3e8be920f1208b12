#include "apps/common/bessel.hpp"
#include "apps/common/impaired_signals.hpp"

#include <algorithm>
#include <array>
#include <complex>
#include <limits>
#include <numbers>

namespace rslist::apps {
namespace {

/// ln of the chance of a reading of the envelope of a tone in unit noise, by Rice's law. For an
/// exact reading it is that of the density over the envelope.
double log_rice_chance(const Reading& envelope, double amplitude) {
    const auto exponent = [&](double r) { return -(r - amplitude) * (r - amplitude) / 2; };
    const auto bessel = [&](double r) { return damped_bessel_i0(r * amplitude, r * amplitude); };
    if (envelope.is_exact()) {
        return exponent(envelope.from) + std::log(bessel(envelope.from));
    }
    // Simpson's rule, over the part of the range where the density is within e^-18 of its top.
    constexpr int steps = 32;
    constexpr double deviations = 6;
    const double top = std::clamp(amplitude, envelope.from, envelope.to);
    const double distance = std::abs(top - amplitude);
    const double reach = deviations * deviations / (std::hypot(distance, deviations) + distance);
    const double from = std::max(envelope.from, top - reach);
    const double width = (std::min(envelope.to, top + reach) - from) / steps;
    double sum = 0;
    for (int i = 0; i <= steps; ++i) {
        const double r = from + i * width;
        const double weight = i % steps == 0 ? 1 : 2 + 2 * (i % 2);
        sum += weight * r * std::exp((top - r) * (r + top - 2 * amplitude) / 2) * bessel(r);
    }
    return exponent(top) + std::log(std::max(sum * width / 3, std::numeric_limits<double>::min()));
}

/// ln of how much likelier the reading is if this tone was sent, at any phase to the carrier.
double log_tone_ratio(const Reading& envelope, double signal, double carrier) {
    // Neighbouring phases give amplitudes less than a deviation apart, up to 35 dB or so.
    constexpr double most_phases = 256;
    const double weaker = std::min(signal, carrier);
    const int phases = weaker == 0 ? 1 : static_cast<int>(std::min(8 + 4 * weaker, most_phases));
    double sent = -HUGE_VAL;
    for (int i = 0; i < phases; ++i) {
        const auto both = carrier + std::polar(signal, std::numbers::pi * (i + 0.5) / phases);
        sent = log_sum(sent, log_rice_chance(envelope, std::sqrt(std::norm(both))));
    }
    return sent - std::log(phases) - log_rice_chance(envelope, carrier);
}

} // namespace

ImpairedTones::ImpairedTones(Impairments impairments, double amplitude, std::size_t tones)
    : impairments_{std::move(impairments)}, amplitude_{amplitude}, carriers_(tones) {
    for (const auto& [tone, decibels] : impairments_.carriers) {
        carriers_.at(tone) = std::numbers::sqrt2 * std::pow(10, decibels / 20);
    }
    for (std::size_t tone = 0; tone < tones; ++tone) {
        const double place = static_cast<double>(tone) / static_cast<double>(tones - 1) - 0.5;
        passband_.push_back(std::pow(10, impairments_.slope * place / 10) / 2);
    }
}

void ImpairedTones::transmit(std::span<const Symbol> frame, Random& random,
                             std::span<float> powers) {
    const std::size_t tones = passband_.size();
    const std::uint64_t key = impairment_key(random);
    gains_ = draw_gains(impairments_, frame.size(), 1, key);
    Random phases{key, 0};
    inputs_.resize(powers.size());
    std::vector<float> normals(2 * tones);
    for (std::size_t position = 0; position < frame.size(); ++position) {
        const Gains& gains = gains_[position];
        random.fill_normal(normals);
        const auto carrier_phase = std::polar(1.0, 2 * std::numbers::pi * phases.uniform());
        for (std::size_t tone = 0; tone < tones; ++tone) {
            const std::complex<double> noise{normals[tone], normals[tones + tone]};
            const double signal = tone == frame[position] ? gains.signal * amplitude_ : 0;
            const double power = passband_[tone] * std::norm(signal + gains.noise * noise +
                                                             carriers_[tone] * carrier_phase);
            const std::size_t i = position * tones + tone;
            inputs_[i] = static_cast<float>(impairments_.magnitudes ? std::sqrt(power) : power);
            powers[i] = gains.is_squelched
                            ? 0
                            : static_cast<float>(reading_of(impairments_, inputs_[i], false).value);
        }
    }
}

void ImpairedTones::append_likelihoods(std::vector<float>& values) const {
    const std::size_t tones = passband_.size();
    std::vector<double> logs(tones);
    // A quantiser gives the same few readings over and over, and each takes an integral.
    std::map<std::array<double, 4>, double> known;
    for (std::size_t position = 0; position < gains_.size(); ++position) {
        const Gains& gains = gains_[position];
        const double signal = gains.is_squelched ? 0 : gains.signal * amplitude_ / gains.noise;
        for (std::size_t tone = 0; tone < tones; ++tone) {
            const Reading envelope =
                envelopes(reading_of(impairments_, inputs_[position * tones + tone], false), tone,
                          gains.noise);
            const double carrier = carriers_[tone] / gains.noise;
            if (envelope.is_exact()) {
                logs[tone] = log_tone_ratio(envelope, signal, carrier);
                continue;
            }
            const auto [entry, is_new] =
                known.try_emplace({envelope.from, envelope.to, signal, carrier});
            if (is_new) {
                entry->second = log_tone_ratio(envelope, signal, carrier);
            }
            logs[tone] = entry->second;
        }
        const double largest = std::ranges::max(logs);
        for (const double log : logs) {
            values.push_back(static_cast<float>(std::exp(log - largest)));
        }
        if (known.size() > tones) {
            known.clear();
        }
    }
}

Reading ImpairedTones::envelopes(const Reading& reading, std::size_t tone, double noise) const {
    const auto envelope = [&](double x) {
        return std::sqrt((impairments_.magnitudes ? x * x : x) / passband_[tone]) / noise;
    };
    return {envelope(reading.value), envelope(reading.from), envelope(reading.to)};
}

} // namespace rslist::apps
