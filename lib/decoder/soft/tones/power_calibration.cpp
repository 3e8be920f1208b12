#include "decoder/soft/tones/power_calibration.hpp"

#include "decoder/soft/float_loops.hpp"
#include "decoder/soft/float_math.hpp"
#include "decoder/soft/tones/tone_units.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

constexpr float largest_power = 1e12F;
// More values than this at the very top of the scale were clipped there.
constexpr std::ptrdiff_t most_chance_ties = 2;
// From 1.1 to 1.2 loses the fewest frames on 64 tones at a lambda of 8.99.
constexpr float sharpening_exponent = 1.15F;

// Noise that passes a ceiling passes it by its own level on average.
void unclip(std::span<float> powers, float level) {
    const float top = largest_of(powers);
    if (std::ranges::count(powers, top) > most_chance_ties) {
        std::ranges::replace(powers, top, top + level);
    }
}

} // namespace

bool PowerCalibration::calibrate(std::span<float> rows, std::size_t tones,
                                 Interference interference) {
    tones_ = tones;
    starts_.clear();
    values_.clear();
    for (std::size_t start = 0; start < rows.size(); start += tones) {
        const std::span<float> row = rows.subspan(start, tones);
        if (is_flat(row)) {
            std::ranges::fill(row, 1 / static_cast<float>(tones));
        } else {
            starts_.push_back(start);
            values_.insert(values_.end(), row.begin(), row.end());
        }
    }
    if (starts_.empty()) {
        return false;
    }
    for (float& value : values_) {
        value = std::abs(value); // -0 is not ordered as its bits are.
    }
    const bool removes = interference == Interference::removed;
    noise_.measure(values_, tones, removes);
    const bool was_uneven = noise_.has_uneven_columns();
    if (convert_to_powers(values_, noise_)) {
        noise_.measure(values_, tones, removes);
    }
    place_tones();
    const bool is_interfered = fit_model(removes);
    for (std::size_t i = 0; i < starts_.size(); ++i) {
        write_chances(i, rows.subspan(starts_[i], tones));
    }
    return is_interfered || was_uneven || noise_.has_uneven_columns();
}

void PowerCalibration::place_tones() {
    const std::span<const float> visibility = noise_.visibility();
    std::ranges::copy(noise_.flattened(), values_.begin());
    unclip(values_, median_of(noise_.rows().levels));
    counts_.assign(starts_.size(), Nodes{});
    for (std::size_t i = 0; i < starts_.size(); ++i) {
        const std::span<float> row{&values_[i * tones_], tones_};
        const float gain = 1 / noise_.rows().levels[i];
        for (float& value : row) {
            value = compress_amplitude(std::sqrt(lesser(value * gain, largest_power))) *
                    (1 / node_step);
        }
        for (std::size_t j = 0; j < tones_; ++j) {
            const auto node = static_cast<std::int32_t>(row[j]);
            const float upper = visibility[j] * (row[j] - static_cast<float>(node));
            counts_[i][node] += visibility[j] - upper;
            counts_[i][node + 1] += upper;
        }
    }
}

bool PowerCalibration::fit_model(bool with_interference) {
    std::vector<float> gains;
    if (!noise_.rows().is_even) {
        const float typical = median_of(noise_.rows().levels);
        for (const float level : noise_.rows().levels) {
            gains.push_back(std::sqrt(std::min(typical / level, largest_power)));
        }
    }
    std::vector<float> peaks(starts_.size());
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        peaks[i] = node_step * values_[i * tones_ + noise_.peaks()[i]];
    }
    const double hidden = static_cast<double>(tones_) - sum_of(noise_.visibility());
    return model_.fit({tones_, counts_, static_cast<float>(std::max(hidden, 0.0)),
                       median_of(std::move(peaks)), gains},
                      with_interference);
}

void PowerCalibration::write_chances(std::size_t row, std::span<float> out) const {
    const Nodes ratios = model_.ratios(row);
    const std::span<const float> visibility = noise_.visibility();
    for (std::size_t j = 0; j < tones_; ++j) {
        const float place = values_[row * tones_ + j];
        const auto node = static_cast<std::int32_t>(place);
        const float upper = place - static_cast<float>(node);
        const float ratio = (1 - upper) * ratios[node] + upper * ratios[node + 1];
        out[j] = visibility[j] * ratio + (1 - visibility[j]);
    }
    normalise(out);
}

void sharpen_rows(std::span<float> rows, std::size_t tones) {
    for (float& chance : rows) {
        chance = decay(sharpening_exponent * natural_log(chance));
    }
    for (std::size_t start = 0; start < rows.size(); start += tones) {
        normalise(rows.subspan(start, tones));
    }
}

} // namespace rslist::detail
