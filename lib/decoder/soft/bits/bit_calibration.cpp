#include "decoder/soft/bits/bit_calibration.hpp"

#include "decoder/soft/bits/bit_offset.hpp"
#include "decoder/soft/float_math.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

// More values would not improve an estimate, and would only take more memory.
constexpr std::size_t longest_piece = 32768;

// Small, but it keeps a sign, and keeps the value from being taken for a blank.
constexpr float faintest_ratio = 1e-6F;

void errors_to_ratios(std::span<float> chances) {
    constexpr float least_error = 1e-30F;
    for (float& chance : chances) {
        const float error = at_most(at_least(chance, least_error), 0.5F);
        chance = natural_log((1 - error) / error);
    }
}

} // namespace

BitCalibration::BitCalibration(std::size_t length, std::size_t parity, unsigned symbol_bits)
    : word_bits_{length * symbol_bits}, parity_bits_{parity * symbol_bits}, radius_{parity / 2},
      threshold_{length, parity, symbol_bits} {}

bool BitCalibration::from_samples(std::span<float> values, Clicks clicks) {
    if (const std::optional<BitOffset> offset = estimate_offset(values)) {
        constexpr float largest = std::numeric_limits<float>::max();
        for (float& value : values) {
            value =
                is_measured(value) ? std::clamp(value - offset->value, -largest, largest) : value;
        }
    }
    bool is_unusual = false;
    for (std::size_t pieces = (values.size() + longest_piece - 1) / longest_piece; pieces > 0;
         --pieces) {
        const std::size_t count = values.size() / pieces;
        is_unusual = calibrate_piece(values.first(count), clicks) || is_unusual;
        values = values.subspan(count);
    }
    return is_unusual;
}

bool BitCalibration::calibrate_piece(std::span<float> values, Clicks clicks) {
    constexpr float frequent_clicks = 0.02F;
    bool is_unusual = false;
    histogram_.load(values);
    ratios_.resize(values.size());
    const std::span<const std::uint8_t> cell_of = histogram_.cell_of;
    if (histogram_.cells > 0) {
        BitChannel steady = fit_channel(histogram_, threshold_);
        is_unusual = has_outlier(steady, histogram_);
        if (clicks == Clicks::frequent) {
            steady.clicks = std::max(steady.clicks, frequent_clicks);
        }
        if (clicks == Clicks::fitted && tracker_.track(histogram_, steady, threshold_, ratios_)) {
            is_unusual = true;
            errors_to_ratios(ratios_);
        } else {
            SizeHistogram::Row ratios = steady.error_chances(histogram_, threshold_);
            errors_to_ratios(ratios);
            std::ranges::transform(cell_of, ratios_.begin(),
                                   [&](std::uint8_t cell) { return ratios[cell]; });
        }
    }
    // Within a cell that has an end, a ratio is in proportion to the size.
    SizeHistogram::Row slopes{};
    for (std::size_t cell = 0; cell < histogram_.cells; ++cell) {
        slopes[cell] =
            (1 - histogram_.open_ended[cell]) / std::max(histogram_.middles[cell], faintest_ratio);
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        ratios_[i] *= histogram_.open_ended[cell_of[i]] + slopes[cell_of[i]] * histogram_.sizes[i];
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        const float measured = at_least(ratios_[i], faintest_ratio);
        const float other = at_most(std::abs(values[i]), certain);
        values[i] = std::copysign(select_float(is_measured(values[i]), measured, other), values[i]);
    }
    return is_unusual;
}

bool BitCalibration::from_ratios(std::span<float> values, bool hard_decoded) {
    if (!hard_decoded && is_scale_wrong(values)) {
        return from_samples(values);
    }
    for (float& value : values) {
        value = std::copysign(at_most(std::abs(value), certain), value);
    }
    return false;
}

// True ratios can have sizes of any distribution, so a wrong scale shows in only a few ways.
bool BitCalibration::is_scale_wrong(std::span<const float> values) {
    constexpr float fewest_values = 400;
    constexpr std::size_t fewest_intervals = 8;
    constexpr float most_clicks = 0.005F;
    constexpr float harmless_factor = 1.2F;
    constexpr float sampling_allowance = 10; // About five standard errors, for one value.
    constexpr float weak_signal = 0.85F;     // As a share of the threshold's clarity.
    constexpr double least_failure_chance = 1e-6;
    constexpr double hopeless_doubt = 1.2;
    constexpr double daunting_doubt = 0.65;

    histogram_.load(values.first(std::min(values.size(), longest_piece)));
    const bool detailed =
        histogram_.total >= fewest_values && histogram_.intervals >= fewest_intervals;
    // The shape is just that of a signal in Gaussian noise, which tells the scale. The true ratios
    // of a fading channel can mimic a weak signal, so that is not believed.
    if (detailed && !histogram_.clipped) {
        const BitChannel channel = fit_channel(histogram_, threshold_);
        const float clarity = channel.amplitude / channel.deviation;
        if (clarity >= weak_signal * threshold_.clarity && channel.clicks <= most_clicks &&
            explains(channel, histogram_)) {
            const float factor = 2 * clarity / (channel.deviation * histogram_.unit);
            const float most = harmless_factor + sampling_allowance / std::sqrt(histogram_.total);
            return factor > most || factor * most < 1;
        }
    }
    // They are too sure for hard decoding to have failed. Or they are too unsure for any search to
    // succeed, so that nothing is lost by doubting them; less is asked if they look like noise.
    const Claims claims = claims_of(values);
    return claims.log_failure_chance < natural_log(least_failure_chance) ||
           claims.doubt > hopeless_doubt ||
           (claims.doubt > daunting_doubt && detailed && is_noise_alone(histogram_));
}

BitCalibration::Claims BitCalibration::claims_of(std::span<const float> values) const {
    double errors = 0;
    double entropy = 0;
    for (std::size_t start = 0; start < values.size();) {
        std::array<float, 64> chances{};
        std::array<float, chances.size()> doubts{};
        const std::size_t count = std::min(chances.size(), values.size() - start);
        for (std::size_t i = 0; i < count; ++i) {
            const float odds = decay(values[start + i]);
            chances[i] = odds / (1 + odds);
            doubts[i] = natural_log(1 + odds) - natural_log(odds) * chances[i];
        }
        errors += std::accumulate(chances.begin(), chances.end(), 0.0F);
        entropy += std::accumulate(doubts.begin(), doubts.end(), 0.0F);
        start += count;
    }
    if (values.empty()) {
        return {};
    }
    // A bound on the chance of t + 1 errors in some word: words * mean^(t + 1) / (t + 1)!.
    const double words = static_cast<double>(values.size()) / static_cast<double>(word_bits_);
    const auto too_many = static_cast<double>(radius_ + 1);
    return {natural_log(words) + too_many * natural_log(errors / words) -
                natural_log_gamma(too_many + 1),
            entropy / (words * static_cast<double>(std::max<std::size_t>(parity_bits_, 1)) *
                       std::numbers::ln2)};
}

} // namespace rslist::detail
