#include "decoder/soft/tones/level_profile.hpp"

#include "decoder/soft/float_loops.hpp"
#include "decoder/soft/float_math.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

// In standard deviations: what chance seldom gives, and what is left out of a fit.
constexpr float significant_deviation = 3.5F;
constexpr float inlier_deviation = 3;
constexpr float deviation_per_median = 1.4826F; // Of a normal distribution.
// Clipping the values makes their mean this much less steady.
constexpr float clipping_inefficiency = 1.2F;
constexpr std::size_t highest_trend_degree = 4;
constexpr std::size_t levels_per_degree = 6;
constexpr int trend_rounds = 3;

float exponential(float x) {
    return x < 0 ? decay(x) : 1 / decay(x);
}

// Gram's polynomials on `count` points, one after another from degree 0, with mean squares of 1.
std::vector<float> orthonormal_polynomials(std::size_t count) {
    const std::size_t degrees = std::min(highest_trend_degree, count / levels_per_degree);
    const auto size = static_cast<float>(count);
    std::vector<float> basis((degrees + 1) * count, 1);
    float previous_norm = 0;
    for (std::size_t degree = 1; degree <= degrees; ++degree) {
        const auto square = static_cast<float>(degree * degree);
        const float norm = std::sqrt(square * (size * size - square) / (16 * square - 4));
        for (std::size_t i = 0, at = degree * count; i < count; ++i, ++at) {
            const float x = static_cast<float>(i) - (size - 1) / 2;
            const float before = degree > 1 ? basis[at - 2 * count] : 0;
            basis[at] = (x * basis[at - count] - previous_norm * before) / norm;
        }
        previous_norm = norm;
    }
    return basis;
}

struct Trend {
    std::vector<float> logs;
    float variance = 0; // Of the inliers about it.
    bool is_level = true;
};

// Moves the trend to the least-squares fit, in which an outlier counts as lying on the old trend.
void refine(Trend& trend, std::span<const float> logs, std::span<const float> basis,
            float chance_variance) {
    const std::size_t count = logs.size();
    std::vector<float> kept(count);
    for (std::size_t i = 0; i < count; ++i) {
        kept[i] = std::abs(logs[i] - trend.logs[i]);
    }
    const float limit = inlier_deviation * std::max(deviation_per_median * median_of(kept),
                                                    std::sqrt(chance_variance));
    float squares = 0;
    float inliers = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const bool is_inlier = kept[i] <= limit;
        squares += is_inlier ? kept[i] * kept[i] : 0;
        inliers += is_inlier ? 1 : 0;
        kept[i] = is_inlier ? logs[i] : trend.logs[i];
    }
    trend.variance = squares / inliers;
    trend.is_level = true;
    std::ranges::fill(trend.logs, 0.0F);
    const float least = significant_deviation * std::sqrt(chance_variance / inliers);
    for (std::size_t start = 0; start < basis.size(); start += count) {
        const std::span<const float> polynomial = basis.subspan(start, count);
        const auto weight =
            static_cast<float>(dot_product(kept, polynomial) / static_cast<double>(count));
        if (start == 0 || std::abs(weight) > least) {
            trend.is_level = start == 0;
            for (std::size_t i = 0; i < count; ++i) {
                trend.logs[i] += weight * polynomial[i];
            }
        }
    }
}

} // namespace

LevelProfile fit_level_profile(std::span<const float> measured, std::size_t samples) {
    const std::size_t count = measured.size();
    const auto size = static_cast<float>(count);
    // Of the logarithm of such a mean.
    const float chance_variance = clipping_inefficiency / (static_cast<float>(samples) - 0.4F);
    std::vector<float> logs(count);
    std::ranges::transform(measured, logs.begin(), natural_log<float>);
    const std::vector<float> basis = orthonormal_polynomials(count);
    Trend trend{std::vector<float>(count, median_of(logs))};
    for (int round = 0; round < trend_rounds; ++round) {
        refine(trend, logs, basis, chance_variance);
    }

    const bool is_scattered =
        trend.variance > chance_variance * (1 + significant_deviation * std::sqrt(2 / size));
    const float variance = is_scattered ? trend.variance : chance_variance;
    const float trust = 1 - chance_variance / variance; // As in James and Stein's estimator.
    const float outlier_deviance = 2 * natural_log(size) + 6;

    LevelProfile profile{std::vector<float>(count), std::vector<float>(count, 1),
                         trend.is_level && !is_scattered};
    std::vector<std::size_t> inliers;
    inliers.reserve(count);
    double ratios = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const float residual = logs[i] - trend.logs[i];
        const float ratio = exponential(residual);
        if (2 * (ratio - 1 - residual) > outlier_deviance * variance) {
            profile.levels[i] = measured[i];
            profile.excess[i] = std::max(ratio, 1.0F);
            profile.is_even = false;
        } else {
            profile.levels[i] = exponential(trend.logs[i] + trust * residual);
            ratios += measured[i] / profile.levels[i];
            inliers.push_back(i);
        }
    }
    // A mean of logarithms is too low.
    const auto [lowest, highest] = std::ranges::minmax(measured);
    for (const std::size_t i : inliers) {
        const double level = profile.levels[i] * ratios / static_cast<double>(inliers.size());
        profile.levels[i] = static_cast<float>(std::clamp<double>(level, lowest, highest));
    }
    return profile;
}

} // namespace rslist::detail
