#include "decoder/soft/tones/tone_units.hpp"

#include "decoder/soft/float_loops.hpp"
#include "decoder/soft/float_math.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

// The values below which a tenth, half and nine tenths of the noise lie.
struct Deciles {
    float low;
    float middle;
    float high;

    // It depends on neither scale nor offset.
    [[nodiscard]] constexpr float skew() const { return (high - middle) / (middle - low); }
};

constexpr Deciles power_deciles{0.1054F, 0.6931F, 2.3026F};
constexpr Deciles magnitude_deciles{0.3246F, 0.8326F, 1.5174F};
constexpr Deciles logarithm_deciles{-2.2504F, -0.3665F, 0.8340F};
// Their skews are 2.74, 1.35 and 0.64. Means of two to four powers have 1.93 to 1.56.
constexpr float least_power_skew = 2.3F;
constexpr float least_average_skew = 1.48F;
constexpr float least_magnitude_skew = 0.93F;
// An exponent that fits the deciles of such means to those of powers overshoots in the tail.
constexpr float tail_correction = 0.93F;
// What chance seldom passes, times the root of the number of values: in the logarithm of the skew,
// and in the offset as a share of the median.
constexpr float skew_doubt = 8;
constexpr float offset_doubt = 3;
constexpr float least_offset = 0.1F;
constexpr std::size_t fewest_noise_values = 32;
// With fewer tones, a row's own level is too uncertain to divide by.
constexpr std::size_t tones_for_own_level = 16;

constexpr std::size_t noise_bins = 1024;
constexpr float bins_per_level = 256;
using NoiseHistogram = std::array<std::uint32_t, noise_bins>;

// Of all values but the rows' peaks, against their levels.
NoiseHistogram count_noise(const ToneNoise& noise, std::span<const float> levels) {
    const std::size_t tones = noise.visibility().size();
    NoiseHistogram counts{};
    std::vector<std::int32_t> bins(tones);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const float gain = bins_per_level / levels[i];
        std::ranges::transform(
            noise.flattened().subspan(i * tones, tones), bins.begin(), [gain](float value) {
                return static_cast<std::int32_t>(lesser(value * gain, noise_bins - 1));
            });
        for (const std::int32_t bin : bins) {
            ++counts[static_cast<std::size_t>(bin)];
        }
        --counts[static_cast<std::size_t>(bins[noise.peaks()[i]])];
    }
    return counts;
}

// Interpolates between the middles of the occupied bins, as quantised values leave most empty.
float value_of_rank(const NoiseHistogram& counts, float rank) {
    float below = 0;
    float last_rank = 0;
    float last_value = 0;
    for (std::size_t bin = 0; bin < noise_bins; ++bin) {
        if (counts[bin] == 0) {
            continue;
        }
        const auto count = static_cast<float>(counts[bin]);
        const float value = (static_cast<float>(bin) + 0.5F) / bins_per_level;
        const float middle = below + count / 2;
        if (middle >= rank) {
            return below == 0
                       ? value
                       : value - (value - last_value) * (middle - rank) / (middle - last_rank);
        }
        below += count;
        last_rank = middle;
        last_value = value;
    }
    return last_value;
}

// Where values of that shape would begin, if that is clearly above 0.
float offset_of(const Deciles& seen, const Deciles& shape, float doubt) {
    const float offset =
        seen.low - (seen.middle - seen.low) * shape.low / (shape.middle - shape.low);
    return offset > (least_offset + offset_doubt * doubt) * seen.middle ? offset : 0;
}

void subtract_offset(std::span<float> values, float offset) {
    for (float& value : values) {
        value -= lesser(value, offset);
    }
}

// A quantiser may name each step by its foot, its middle or its top. Noise has no memory, so the
// shares of the values that pass the lowest two levels tell how wide the lowest is. This moves
// every level to the mean of its step, if the lowest holds much of the noise.
bool centre_coarse_powers(std::span<float> values) {
    constexpr float least_share = 0.25F;
    constexpr float widest_first_step = 1.25F;
    constexpr float most_steps = 1e6F;
    const auto count = static_cast<float>(values.size());
    const auto share_above = [&](float level) {
        return static_cast<float>(
                   std::ranges::count_if(values, [level](float value) { return value > level; })) /
               count;
    };
    const float lowest = std::ranges::min(values);
    const float past_one = share_above(lowest);
    if (past_one > 1 - least_share) {
        return false;
    }
    float second = largest_of(values);
    for (const float value : values) {
        second = value > lowest ? lesser(second, value) : second;
    }
    const float past_two = share_above(second);
    const float spacing = second - lowest;
    const float top = largest_of(values);
    if (past_two * count < fewest_noise_values || top > most_steps * spacing) {
        return false;
    }
    // In units of the noise's mean.
    const float first_step = -natural_log(past_one);
    const float step = natural_log(past_one / past_two);
    if (first_step > widest_first_step * step) {
        return false;
    }
    const auto mean_within = [](float width) { return 1 - width / (1 / decay(width) - 1); };
    const float first_mean = mean_within(first_step);
    const float second_mean = first_step + mean_within(step);
    const auto mean_of = [&](float value) {
        return value > lowest ? second_mean + step * ((value - second) / spacing) : first_mean;
    };
    const float scale = 1 / mean_of(top);
    for (float& value : values) {
        value = scale * mean_of(value);
    }
    return true;
}

// Up to a common factor.
void raise_values(std::span<float> values, float exponent) {
    const float top = natural_log(largest_of(values));
    for (float& value : values) {
        value = decay(exponent * (top - natural_log(value)));
    }
}

} // namespace

bool convert_to_powers(std::span<float> values, const ToneNoise& noise) {
    const std::size_t samples = values.size() - noise.peaks().size();
    if (samples < fewest_noise_values) {
        return false;
    }
    if (centre_coarse_powers(values)) {
        return true;
    }
    const std::span<const float> levels = noise.visibility().size() >= tones_for_own_level
                                              ? noise.measured_levels()
                                              : std::span<const float>{noise.rows().levels};
    const NoiseHistogram counts = count_noise(noise, levels);
    const auto count = static_cast<float>(samples);
    const Deciles seen{value_of_rank(counts, 0.1F * count), value_of_rank(counts, 0.5F * count),
                       value_of_rank(counts, 0.9F * count)};
    const float level = median_of(noise.rows().levels);
    const float doubt = 1 / std::sqrt(count);

    // Where a quarter of the values are equal, their shape says little.
    const bool is_coarse = 4 * std::size_t{std::ranges::max(counts)} > samples;
    if (is_coarse || seen.skew() > least_power_skew ||
        seen.skew() > power_deciles.skew() * decay(skew_doubt * doubt)) {
        const float offset = offset_of(seen, power_deciles, doubt);
        subtract_offset(values, offset * level);
        return offset > 0;
    }
    if (seen.skew() > least_magnitude_skew) {
        const float offset = offset_of(seen, magnitude_deciles, doubt);
        subtract_offset(values, offset * level);
        const float exponent = natural_log(power_deciles.high / power_deciles.middle) /
                               natural_log((seen.high - offset) / (seen.middle - offset));
        raise_values(values, seen.skew() > least_average_skew
                                 ? std::min(tail_correction * exponent, 2.0F)
                                 : 2);
        return true;
    }
    const float nats =
        (logarithm_deciles.high - logarithm_deciles.low) / ((seen.high - seen.low) * level);
    const float top = largest_of(values);
    for (float& value : values) {
        value = decay(nats * (top - value));
    }
    return true;
}

} // namespace rslist::detail
