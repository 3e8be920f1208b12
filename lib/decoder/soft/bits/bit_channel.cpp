#include "decoder/soft/bits/bit_channel.hpp"

#include "decoder/soft/float_math.hpp"

namespace rslist::detail {
namespace {

using CellRow = SizeHistogram::Row;

// Keeps rounding in a difference of tails from making a chance 0 or negative.
constexpr float least_interval_chance = 1e-12F;

std::size_t padded_cells(std::size_t count) {
    return (count + 3) / 4 * 4;
}

// A click's size, over this, exceeds u with the chance 1 / (1 + u + u^2).
float click_scale(const BitChannel& channel) {
    constexpr float width = 3;
    return width *
           std::sqrt(channel.amplitude * channel.amplitude + channel.deviation * channel.deviation);
}

float click_tail(float u) {
    return 1 / (1 + u + u * u);
}

// From the chance of exceeding each edge, the chance of each interval given that of the first.
CellRow between_edges(CellRow tails, std::size_t intervals) {
    tails[intervals] = 0;
    const float scale = 1 / tails[0];
    CellRow chances{};
    for (std::size_t i = 0; i < padded_cells(intervals); ++i) {
        chances[i] = at_least((tails[i] - tails[i + 1]) * scale, least_interval_chance);
    }
    return chances;
}

struct IntervalChances {
    CellRow clean{};
    CellRow click{};

    IntervalChances(const BitChannel& channel, const SizeHistogram& histogram) {
        const float per_deviation = 1 / channel.deviation;
        const float clarity = channel.amplitude * per_deviation;
        const float per_click = 1 / click_scale(channel);
        const std::size_t count = padded_cells(histogram.intervals);
        for (std::size_t i = 0; i < count; ++i) {
            const float edge = histogram.edges[i] * per_deviation;
            clean[i] = upper_tail(edge - clarity) + upper_tail(edge + clarity);
            click[i] = click_tail(histogram.edges[i] * per_click);
        }
        clean = between_edges(clean, histogram.intervals);
        click = between_edges(click, histogram.intervals);
    }

    [[nodiscard]] CellRow mixed(float clicks) const {
        CellRow chances{};
        for (std::size_t i = 0; i < chances.size(); ++i) {
            chances[i] = (1 - clicks) * clean[i] + clicks * click[i] + least_interval_chance;
        }
        return chances;
    }
};

double counted_sum(const SizeHistogram& histogram, const CellRow& terms) {
    double sum = 0;
    for (std::size_t i = 0; i < histogram.intervals; ++i) {
        sum += histogram.counts[i] * terms[i];
    }
    return sum;
}

double log_likelihood_of(const SizeHistogram& histogram, CellRow chances) {
    for (float& chance : chances) {
        chance = natural_log(chance);
    }
    return counted_sum(histogram, chances);
}

// Expectation-maximisation. Discounting a few clicks takes it to none on clean noise.
float fit_clicks(const IntervalChances& chances, const SizeHistogram& histogram) {
    constexpr int rounds = 5;
    constexpr float first_guess = 0.005F;
    constexpr float discount = 1.5F;
    constexpr float most_clicks = 0.1F;
    float clicks = first_guess;
    for (int round = 0; round < rounds; ++round) {
        CellRow blame = chances.mixed(clicks);
        for (std::size_t i = 0; i < blame.size(); ++i) {
            blame[i] = clicks * chances.click[i] / blame[i];
        }
        const auto count = static_cast<float>(counted_sum(histogram, blame));
        clicks = std::clamp((count - discount) / histogram.total, BitChannel::fewest_clicks,
                            most_clicks);
    }
    return clicks;
}

// An edge near the median, and the share of the sizes beyond it. It fixes the scale at each
// clarity, whatever a limiter or a click has done to the large sizes.
struct ScaleAnchor {
    float edge;
    float first_edge;
    float share_beyond = 1;

    explicit ScaleAnchor(const SizeHistogram& histogram) : first_edge{histogram.edges[0]} {
        const std::size_t interval = std::max<std::size_t>(1, histogram.interval_at(0.5F));
        edge = histogram.edges[interval];
        for (std::size_t i = 0; i < interval; ++i) {
            share_beyond -= histogram.counts[i] / histogram.total;
        }
    }

    // Tries many scales at once, as vector code, and interpolates between two of them.
    [[nodiscard]] float deviation_at(float clarity) const {
        constexpr std::size_t tries = 8;
        constexpr float reach = 4.2F; // In deviations: no share of a frame lies further out.
        float low = std::max(0.0F, clarity - reach);
        float step = (clarity + reach - low) / (tries - 1);
        const float start = first_edge / edge;
        for (int round = 0;; ++round) {
            std::array<float, tries> excess{};
            for (int i = 0; i < int{tries}; ++i) {
                const float z = low + step * static_cast<float>(i);
                excess[i] = upper_tail(z - clarity) + upper_tail(z + clarity) -
                            share_beyond *
                                (upper_tail(start * z - clarity) + upper_tail(start * z + clarity));
            }
            std::size_t i = 0;
            while (i + 2 < tries && excess[i + 1] > 0) {
                ++i;
            }
            low += step * static_cast<float>(i);
            if (round == 1) {
                constexpr float least = 1e-6F;
                const float part = excess[i] / std::max(excess[i] - excess[i + 1], least);
                return edge / std::max(low + step * std::clamp(part, 0.0F, 1.0F), least);
            }
            step /= tries - 1;
        }
    }
};

struct ScoredChannel {
    float clarity;
    BitChannel channel;
    double score;
};

ScoredChannel score_clarity(float clarity, const SizeHistogram& histogram,
                            const ScaleAnchor& anchor, const HardThreshold& threshold) {
    constexpr float prior_spread = 0.3F; // Of the clarity's logarithm.
    const float deviation = anchor.deviation_at(clarity);
    BitChannel channel{clarity * deviation, deviation};
    const IntervalChances chances{channel, histogram};
    channel.clicks = fit_clicks(chances, histogram);
    const float surprise = natural_log(clarity / threshold.clarity) / prior_spread;
    return {clarity, channel,
            log_likelihood_of(histogram, chances.mixed(channel.clicks)) - surprise * surprise / 2};
}

} // namespace

HardThreshold::HardThreshold(std::size_t length, std::size_t parity, unsigned symbol_bits) {
    constexpr int steps = 24;
    constexpr float least_clarity = 0.5F;
    constexpr float most_clarity = 6;
    const std::size_t too_many = parity / 2 + 1;
    const double wrong = static_cast<double>(too_many) / static_cast<double>(length + 1);
    const double log_right = natural_log(1 - wrong) / symbol_bits;
    clarity = turning_point(least_clarity, most_clarity, steps, [log_right](float tried) {
        return natural_log(1.0 - upper_tail(tried)) < log_right;
    });
    bit_error_rate = upper_tail(clarity);
}

CellRow BitChannel::interval_chances(const SizeHistogram& histogram) const {
    return IntervalChances{*this, histogram}.mixed(clicks);
}

CellRow BitChannel::error_chances(const SizeHistogram& histogram,
                                  const HardThreshold& threshold) const {
    // Large values that are only unusual keep some trust. And if clicks are so many that the code
    // could not bear their errors, the only hope is that most of them are right.
    constexpr float worst_click = 0.3F;
    constexpr float bell_height = 0.39894228F;
    const float click_error = std::min(worst_click, threshold.bit_error_rate / clicks);
    const float clarity = amplitude / deviation;
    const float per_deviation = 1 / deviation;
    const float per_click = 1 / click_scale(*this);
    const float clean = (1 - clicks) * bell_height * per_deviation;
    const auto error = [click_error](float right, float wrong, float click) {
        return (wrong + click_error * click) / (right + wrong + click);
    };
    CellRow errors{};
    const std::size_t count = padded_cells(histogram.cells);
    for (std::size_t i = 0; i < count; ++i) {
        const float z = histogram.middles[i] * per_deviation;
        const float u = histogram.middles[i] * per_click;
        errors[i] = error(clean * bell_curve(z - clarity), clean * bell_curve(z + clarity),
                          clicks * per_click * (1 + 2 * u) * click_tail(u) * click_tail(u));
    }
    for (std::size_t i = 0; i < histogram.cells; ++i) {
        if (histogram.open_ended[i] != 0) {
            const float z = histogram.edges[i] * per_deviation;
            errors[i] = error(upper_tail(z - clarity), upper_tail(z + clarity),
                              clicks * click_tail(histogram.edges[i] * per_click));
        }
    }
    return errors;
}

BitChannel fit_channel(const SizeHistogram& histogram, const HardThreshold& threshold) {
    if (histogram.intervals < 2) {
        return {1, 1 / threshold.clarity};
    }
    // A search that halves its step, in ratios: it reaches a factor of 4 either way.
    constexpr int halvings = 6;
    const ScaleAnchor anchor{histogram};
    ScoredChannel best = score_clarity(threshold.clarity, histogram, anchor, threshold);
    float step = 2;
    for (int halving = 0; halving < halvings; ++halving, step = std::sqrt(step)) {
        const float centre = best.clarity;
        for (const float clarity : {centre / step, centre * step}) {
            const ScoredChannel tried = score_clarity(clarity, histogram, anchor, threshold);
            if (tried.score > best.score) {
                best = tried;
                break;
            }
        }
    }
    return best.channel;
}

bool explains(const BitChannel& channel, const SizeHistogram& histogram) {
    constexpr double deviations = 3.5;
    CellRow ratios = channel.interval_chances(histogram);
    for (std::size_t i = 0; i < histogram.intervals; ++i) {
        ratios[i] *= histogram.total / histogram.counts[i];
    }
    const auto freedom = static_cast<double>(histogram.intervals);
    return -2 * log_likelihood_of(histogram, ratios) <
           freedom + deviations * std::sqrt(2 * freedom);
}

bool has_outlier(const BitChannel& channel, const SizeHistogram& histogram) {
    constexpr float seldom = 0.03F;
    const float excess = histogram.middles[histogram.cells - 1] - channel.amplitude;
    return histogram.total * upper_tail(excess / channel.deviation) < seldom;
}

bool is_noise_alone(const SizeHistogram& histogram) {
    CellRow squares = histogram.middles;
    for (float& size : squares) {
        size *= size;
    }
    const auto power = static_cast<float>(counted_sum(histogram, squares)) / histogram.total;
    return explains({0, std::sqrt(power)}, histogram);
}

} // namespace rslist::detail
