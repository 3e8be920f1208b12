#include "decoder/soft/calibration.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace rslist::detail {
namespace {

// No soft value is trusted past this signal-to-noise ratio, which a noiseless word would exceed.
constexpr double highest_snr = 1e4;

float quantile(std::vector<float>& values, double share) {
    const auto rank = static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::nth_element(values.begin(), values.begin() + rank, values.end());
    return values[static_cast<std::size_t>(rank)];
}

// The signal-to-noise ratio at which a row's strongest tone has that median, in units of the
// noise. The signal's amplitude is taken as normal, and a logistic curve stands in for that.
double snr_from_peak(double peak, std::size_t tones) {
    constexpr double logistic_scale = 1.702 * std::numbers::sqrt2;
    // Below about half of log(tones) nothing decodes, and the estimate is mostly noise.
    const double least = std::log(static_cast<double>(tones)) / 2;
    const double noise_below = std::pow(-std::expm1(-peak), static_cast<double>(tones - 1));
    if (noise_below <= 0.5) {
        return least;
    }
    const double amplitude =
        std::max(0.0, std::sqrt(peak) + std::log(2 * noise_below - 1) / logistic_scale);
    return std::clamp(amplitude * amplitude - 0.5, least, highest_snr);
}

// I0(x) / exp(x), within 0.1 % (Olivares, Martin and Valero, 2018), and up to a constant.
float scaled_bessel(float x) {
    const float square = x * x;
    return (1 + decay(2 * x)) * (1 + 0.24273F * square) /
           ((1 + 0.43023F * square) * std::sqrt(std::sqrt(1 + square / 4)));
}

} // namespace

void calibrate_samples(std::span<float> samples) {
    // Several sums, so that no addition waits for the one before.
    constexpr std::size_t ways = 4;
    constexpr auto infinity = std::bit_cast<std::uint32_t>(std::numeric_limits<float>::infinity());
    std::array<double, ways> sums{};
    std::array<double, ways> squares{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float size = std::abs(samples[i]);
        if (std::bit_cast<std::uint32_t>(size) - 1 < infinity - 1) {
            sums[i % ways] += size;
            squares[i % ways] += double{size} * size;
            ++count;
        }
    }
    if (count == 0) {
        return;
    }
    const auto average = [count](const std::array<double, ways>& parts) {
        return (parts[0] + parts[1] + parts[2] + parts[3]) / static_cast<double>(count);
    };
    const double mean = average(sums);
    const double variance = std::max(average(squares) - mean * mean, mean * mean / highest_snr);
    const double gain = 2 * mean / variance;
    for (float& sample : samples) {
        sample = static_cast<float>(sample * gain);
    }
}

// Medians, so that interference on a few tones or symbols does not move the estimates.
void calibrate_powers(std::span<float> powers, std::size_t tones, std::vector<float>& scratch) {
    constexpr std::size_t enough_samples = 4096;
    const std::size_t stride = powers.size() / enough_samples | 1U;
    std::vector<float> peaks;
    scratch.clear();
    for (std::size_t start = 0, sample = 0; start < powers.size(); start += tones) {
        const float peak = std::ranges::max(powers.subspan(start, tones));
        for (; sample < start + tones; sample += stride) {
            if (peak > 0) {
                scratch.push_back(powers[sample]);
            }
        }
        if (peak > 0) {
            peaks.push_back(peak);
        }
    }
    if (scratch.empty()) {
        scratch.push_back(0);
    }
    if (peaks.empty()) {
        return;
    }
    const double typical_peak = quantile(peaks, 0.5);
    // One tone of each row is the signal, and noise powers are exponential.
    const double noise_share = static_cast<double>(tones - 1) / static_cast<double>(tones);
    const double noise = std::max(quantile(scratch, noise_share / 2) / std::numbers::ln2,
                                  typical_peak / highest_snr);
    // Erring low spreads a row's weight over tones that floor(lambda * P) then drops, which loses
    // far more frames than erring high.
    constexpr double optimism = 1.4;
    const double gain =
        2 * std::sqrt(optimism * snr_from_peak(typical_peak / noise, tones) / noise);

    constexpr float largest_argument = 1e18F; // Its square is still a float.
    for (float& power : powers) {
        power = std::min(static_cast<float>(gain * std::sqrt(power)), largest_argument);
    }
    for (std::size_t start = 0; start < powers.size(); start += tones) {
        const std::span<float> row = powers.subspan(start, tones);
        const float peak = std::ranges::max(row);
        for (float& argument : row) {
            argument = scaled_bessel(argument) * decay(peak - argument);
        }
    }
}

} // namespace rslist::detail
