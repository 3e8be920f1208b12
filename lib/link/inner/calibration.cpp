#include "link/inner/calibration.hpp"

#include "decoder/soft/float_math.hpp"
#include "link/inner/path_moments.hpp"

#include <array>
#include <vector>

namespace rslist::detail {
namespace {

/// The level is taken to be steady over this many values.
constexpr std::size_t steady_values = 128;

/// The signal and the noise around each block of values.
class LocalLevels {
public:
    explicit LocalLevels(std::span<const std::int16_t> agreements) {
        for (std::size_t at = 0; at < agreements.size(); at += steady_values) {
            const std::size_t size = std::min(steady_values, agreements.size() - at);
            before_.push_back(before_.back() + PathMoments::of(agreements.subspan(at, size)));
        }
        // A shorter reach must foretell the blocks clearly better than a longer one.
        constexpr double clearly_better = 4;
        reach_ = blocks();
        double best = foretelling(reach_);
        for (const std::size_t reach : {16U, 6U, 2U, 1U}) {
            if (const double fit = foretelling(reach); fit > best + clearly_better) {
                best = fit;
                reach_ = reach;
            }
        }
    }

    /// The nats for one unit of a value, in Gaussian noise.
    [[nodiscard]] float slope(std::size_t block) const {
        const PathMoments local = around(block, reach_);
        return static_cast<float>(2 * std::max(local.amplitude(), 0.0) / local.variance());
    }

private:
    [[nodiscard]] std::size_t blocks() const { return before_.size() - 1; }

    /// With a few values' worth of the whole, which stand in where the neighbours are blank.
    [[nodiscard]] PathMoments around(std::size_t block, std::size_t reach) const {
        const PathMoments& whole = before_.back();
        const double share = 4 / std::max(whole.count, 1.0);
        return before_[std::min(block + reach + 1, blocks())] -
               before_[block - std::min(block, reach)] +
               PathMoments{share * whole.count, share * whole.sum, share * whole.squares, 0};
    }

    /// The log-likelihood of each block under the levels of its neighbours alone.
    [[nodiscard]] double foretelling(std::size_t reach) const {
        double total = 0;
        for (std::size_t block = 0; block < blocks(); ++block) {
            const PathMoments own = before_[block + 1] - before_[block];
            const PathMoments others = around(block, reach) - own;
            const double mean = others.amplitude();
            const double squares = own.squares - 2 * mean * own.sum + mean * mean * own.count;
            total -= (squares / others.variance() + own.count * natural_log(others.variance())) / 2;
        }
        return total;
    }

    std::vector<PathMoments> before_{1};
    std::size_t reach_ = 0;
};

/// Values of about one size, and how often the path contradicts them.
struct SizeClass {
    static constexpr int width = 16;
    /// The last has the clipped values alone.
    static constexpr std::size_t count = trellis_largest_value / width + 2;

    static std::size_t of(int value) {
        const int size = std::abs(value);
        return size == trellis_largest_value ? count - 1 : static_cast<std::size_t>(size / width);
    }

    float values = 0;
    float expected = 0; ///< Contradictions, in Gaussian noise.
    float seen = 0;

    /// The most nats that such a value is worth. A path sides with the values, and so hides
    /// contradictions: too many prove that the noise is not Gaussian, but too few prove nothing.
    [[nodiscard]] float most_nats() const {
        const bool is_too_many = seen > expected + 3 * std::sqrt(expected) + 2;
        return is_too_many ? std::max(natural_log((values - seen + 1) / (seen + 1)), 0.0F)
                           : trellis_dearest_weight;
    }
};

/// Blanks the clipped values if the path contradicts them so often that they must be clicks.
void blank_clicks(std::vector<std::int16_t>& agreements) {
    const auto against = std::ranges::count(agreements, -trellis_largest_value);
    const auto with = std::ranges::count(agreements, trellis_largest_value);
    if (against >= 2 && 16 * against > with) {
        std::ranges::replace_if(
            agreements, [](int value) { return std::abs(value) == trellis_largest_value; }, 0);
    }
}

} // namespace

void calibrate_by_path(std::span<const std::int16_t> agreements, std::span<std::int16_t> values) {
    std::vector<std::int16_t> usual(agreements.begin(), agreements.end());
    blank_clicks(usual);
    const LocalLevels levels{usual};
    std::vector<float> nats(values.size());
    std::vector<float> doubts(values.size());
    for (std::size_t at = 0; at < values.size(); at += steady_values) {
        const float slope = levels.slope(at / steady_values);
        const std::size_t end = std::min(at + steady_values, values.size());
        for (std::size_t i = at; i < end; ++i) {
            nats[i] = slope * std::abs(static_cast<float>(usual[i]));
            const float odds = decay(nats[i]);
            doubts[i] = odds / (1 + odds);
        }
    }
    std::array<SizeClass, SizeClass::count> classes{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (usual[i] != 0) {
            SizeClass& own = classes[SizeClass::of(usual[i])];
            own.values += 1;
            own.expected += doubts[i];
            own.seen += static_cast<float>(usual[i] < 0 ? 1 : 0);
        }
    }
    std::array<float, SizeClass::count> most{};
    std::ranges::transform(classes, most.begin(), &SizeClass::most_nats);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const float size = at_most(nats[i], most[SizeClass::of(usual[i])]) * (1 / nats_per_value);
        const float rounded = at_most(size + 0.5F, trellis_largest_value);
        values[i] =
            static_cast<std::int16_t>(std::copysign(rounded, static_cast<float>(values[i])));
    }
}

double esn0_by_path(std::span<const std::int16_t> agreements) {
    const PathMoments moments = PathMoments::of(agreements);
    const double by_sizes = std::max(moments.amplitude(), 1.0) / std::sqrt(moments.variance());
    // Clipped or hard values hide noise from their sizes, but not from their signs.
    const double surely_wrong = moments.contradicted - std::sqrt(moments.contradicted);
    const auto is_too_weak = [&](double deviations) {
        return upper_tail(static_cast<float>(deviations)) * moments.count > surely_wrong;
    };
    const double deviations = surely_wrong <= 0 || is_too_weak(by_sizes)
                                  ? by_sizes
                                  : turning_point(0.0, std::min(by_sizes, 8.0), 14, is_too_weak);
    return deviations * deviations / 2;
}

} // namespace rslist::detail
