#include "decoder/soft/tones/tone_noise.hpp"

#include "decoder/soft/float_loops.hpp"

#include <cmath>
#include <limits>

namespace rslist::detail {
namespace {

// A level is the mean of values clipped at a multiple of that level, so strong tones count little.
constexpr float clipping_multiple = 3;
constexpr float clipped_mean = 0.95021F; // 1 - exp(-3), of exponential values with a mean of 1.
constexpr int most_clipping_rounds = 16;
constexpr float settled_ratio = 0.9F;
// Noiseless input is taken to have this much noise, against its typical peak.
constexpr float least_noise = 1e-6F;
constexpr float least_level = 1e-24F;
constexpr float least_column_level = 1e-3F;
// Chance makes some column of a frame look busy about once in exp(this) frames.
constexpr float busy_surprise = 6;

float least_positive(std::span<const float> values) {
    std::uint32_t least = std::numeric_limits<std::uint32_t>::max();
    for (const float value : values) {
        least = std::min(least, std::bit_cast<std::uint32_t>(value) - 1);
    }
    return std::bit_cast<float>(least + 1);
}

// Of all values but one, which is 0 here. From above, the iteration only falls.
float clipped_level(std::span<const float> row, float step) {
    const float scale = 1 / (clipped_mean * static_cast<float>(row.size() - 1));
    float level = 1 / least_column_level;
    for (int round = 0; round < most_clipping_rounds; ++round) {
        const float ceiling = std::max(clipping_multiple * level, step);
        const float before = level;
        level = scale * static_cast<float>(sum_of(row, row, [ceiling](auto value, auto /*same*/) {
                    return value < ceiling ? value : ceiling;
                }));
        if (round > 0 && level >= settled_ratio * before) {
            break;
        }
    }
    return level;
}

// Whether a column has more of some event than its share of all, by Chernoff's bound.
bool is_busy(float count, float total, std::size_t tones) {
    const float expected = total / static_cast<float>(tones);
    return count > expected && count * natural_log(count / expected) - count + expected >
                                   natural_log(static_cast<float>(tones)) + busy_surprise;
}

} // namespace

void ToneNoise::measure(std::span<const float> values, std::size_t tones, bool by_column) {
    tones_ = tones;
    step_ = least_positive(values);
    flattened_.assign(values.begin(), values.end());
    visibility_.assign(tones, 1);
    has_uneven_columns_ = false;
    measure_rows();
    if (by_column) {
        flatten_columns();
        hide_busy_columns();
    }
}

void ToneNoise::measure_rows() {
    const std::size_t count = flattened_.size() / tones_;
    peaks_.resize(count);
    measured_.resize(count);
    std::vector<float> tops(count);
    for (std::size_t i = 0; i < count; ++i) {
        const std::span<float> values = row(i);
        tops[i] = largest_of(values);
        peaks_[i] = static_cast<std::size_t>(std::ranges::find(values, tops[i]) - values.begin());
        values[peaks_[i]] = 0;
        measured_[i] = clipped_level(values, step_);
        values[peaks_[i]] = tops[i];
    }
    const float floor = std::max(least_noise * median_of(std::move(tops)), least_level);
    for (float& level : measured_) {
        level = std::max(level, floor);
    }
    rows_ = fit_level_profile(measured_, tones_ - 1);
}

// A row's peak is probably the signal and is left out, unless its column has too many of them.
std::vector<float> ToneNoise::measure_columns() {
    const std::size_t count = peaks_.size();
    const auto rows = static_cast<float>(count);
    std::vector<float> peak_counts(tones_);
    for (const std::size_t peak : peaks_) {
        peak_counts[peak] += 1;
    }
    scaled_.resize(flattened_.size());
    for (std::size_t i = 0; i < count; ++i) {
        const float gain = 1 / rows_.levels[i];
        std::ranges::transform(row(i), &scaled_[i * tones_], [gain](float x) { return x * gain; });
        if (!is_busy(peak_counts[peaks_[i]], rows, tones_)) {
            scaled_[i * tones_ + peaks_[i]] = 1;
        }
    }
    const float least_ceiling = step_ / median_of(rows_.levels);
    std::vector<float> levels(tones_, std::numeric_limits<float>::infinity());
    std::vector<float> ceilings = levels;
    std::vector<float> sums(tones_);
    bool is_settled = false;
    for (int round = 0; round < most_clipping_rounds && !is_settled; ++round) {
        std::ranges::fill(sums, 0.0F);
        for (std::size_t start = 0; start < scaled_.size(); start += tones_) {
            for (std::size_t j = 0; j < tones_; ++j) {
                sums[j] += lesser(scaled_[start + j], ceilings[j]);
            }
        }
        is_settled = true;
        for (std::size_t j = 0; j < tones_; ++j) {
            const float level = std::max(sums[j] / (clipped_mean * rows), least_column_level);
            is_settled = is_settled && level >= settled_ratio * levels[j];
            levels[j] = level;
            ceilings[j] = std::max(clipping_multiple * level, least_ceiling);
        }
    }
    return levels;
}

void ToneNoise::flatten_columns() {
    const LevelProfile columns = fit_level_profile(measure_columns(), peaks_.size());
    if (columns.is_even) {
        return;
    }
    has_uneven_columns_ = true;
    const float typical = median_of(columns.levels);
    std::vector<float> gains(tones_);
    for (std::size_t j = 0; j < tones_; ++j) {
        gains[j] = std::min(typical / columns.levels[j], 1 / least_column_level);
        visibility_[j] = 1 / columns.excess[j];
    }
    for (std::size_t start = 0; start < flattened_.size(); start += tones_) {
        for (std::size_t j = 0; j < tones_; ++j) {
            flattened_[start + j] *= gains[j];
        }
    }
    measure_rows();
}

// A carrier that comes and goes hardly raises its column's level, but is often strong there.
void ToneNoise::hide_busy_columns() {
    const float strong = natural_log(static_cast<float>(tones_)) + 1;
    std::vector<float> counts(tones_);
    for (std::size_t i = 0; i < peaks_.size(); ++i) {
        const float threshold = strong * rows_.levels[i];
        const std::span<const float> values = row(i);
        for (std::size_t j = 0; j < tones_; ++j) {
            counts[j] += values[j] > threshold ? 1.0F : 0.0F;
        }
    }
    const auto total = static_cast<float>(sum_of(counts));
    for (std::size_t j = 0; j < tones_; ++j) {
        if (is_busy(counts[j], total, tones_)) {
            visibility_[j] = 0;
            has_uneven_columns_ = true;
        }
    }
}

} // namespace rslist::detail
