#include "decoder/soft/bits/bit_offset.hpp"

#include "decoder/soft/bits/size_histogram.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

// Values spread over the frame, as small integers, whose sums are exact and become vector code.
class OffsetSample {
public:
    static constexpr int unit = 256;

    // The sizes about a centre, limited alike on both sides.
    struct Sides {
        double imbalance = 0; // Half of the mean size above, less that below.
        double error = 1;     // Its standard error.
        double mean = unit;
        double unlimited = 1; // The share of the sizes below the limit.
    };

    OffsetSample(std::span<const float> values, float typical) {
        constexpr float largest = 8;
        const std::size_t stride = (values.size() + levels_.size() - 1) / levels_.size() | 1U;
        for (std::size_t i = 0; i < values.size(); i += stride) {
            const float scaled = std::min(std::max(values[i] / typical, -largest), largest);
            levels_[count_] = static_cast<std::int16_t>(scaled * unit);
            count_ += is_measured(values[i]) ? 1 : 0;
        }
        for (const std::int16_t level : levels()) {
            least_ = std::min(least_, level);
            most_ = std::max(most_, level);
        }
    }

    [[nodiscard]] Sides sides(int centre) const {
        constexpr int click_size = 5 * unit / 2;
        constexpr int fewest = 4;
        const auto limit =
            static_cast<std::int16_t>(std::min({most_ - centre, centre - least_, click_size}));
        if (limit <= 0) {
            return {};
        }
        int above = 0;
        int below = 0;
        int sum_above = 0;
        int sum_below = 0;
        int squares = 0;
        int limited = 0;
        for (const std::int16_t level : levels()) {
            const auto moved = static_cast<std::int16_t>(level - centre);
            const auto up = std::min(std::max<std::int16_t>(moved, 0), limit);
            const auto down =
                std::min(std::max<std::int16_t>(static_cast<std::int16_t>(-moved), 0), limit);
            const auto size = static_cast<std::int16_t>(up + down);
            above += up > 0 ? 1 : 0;
            below += down > 0 ? 1 : 0;
            sum_above += up;
            sum_below += down;
            squares += size * size;
            limited += size == limit ? 1 : 0;
        }
        if (std::min(above, below) < fewest) {
            return {};
        }
        const double high = static_cast<double>(sum_above) / above;
        const double low = static_cast<double>(sum_below) / below;
        const double count = above + below;
        const double variance = (squares - high * sum_above - low * sum_below) / count + 1;
        return {(high - low) / 2, std::sqrt(variance * count / above / below) / 2, (high + low) / 2,
                1 - limited / count};
    }

    // How many values lie near a centre, with the nearest counting most.
    [[nodiscard]] double crowding(int centre) const {
        int sum = 0;
        for (const std::int16_t level : levels()) {
            sum += std::max(0, unit / 2 - std::abs(level - centre));
        }
        return sum;
    }

private:
    [[nodiscard]] std::span<const std::int16_t> levels() const { return {levels_.data(), count_}; }

    std::array<std::int16_t, 4096> levels_{}; // No more, so that the squares add up in an int.
    std::size_t count_ = 0;
    std::int16_t least_ = 0;
    std::int16_t most_ = 0;
};

} // namespace

std::optional<BitOffset> estimate_offset(std::span<const float> values) {
    constexpr double significance = 3.7; // In standard errors.
    constexpr double least_share = 0.03; // Less does no harm, and uneven data can feign it.
    constexpr double least_slope = 0.1;
    constexpr double most_crowding = 1.2;
    constexpr int rounds = 8;

    const float typical = typical_size(values);
    if (typical == 0) {
        return std::nullopt;
    }
    const OffsetSample sample{values, typical};
    OffsetSample::Sides sides = sample.sides(0);
    if (std::abs(sides.imbalance) < significance * sides.error) {
        return std::nullopt;
    }
    // Newton's method, as only the sizes below the limit move with the centre.
    int centre = 0;
    for (int round = 0; round < rounds; ++round) {
        const double step = sides.imbalance / std::max(sides.unlimited, least_slope);
        const auto move = static_cast<int>(std::clamp(step, -sides.mean / 2, sides.mean / 2));
        if (move == 0) {
            break;
        }
        centre += move;
        sides = sample.sides(centre);
    }
    // Where nearly all bits are alike, the mirror is the middle of their own cluster. A true one
    // lies in a valley, or at least parts the values about as well as 0 does.
    const auto reach = static_cast<int>(sides.mean);
    const double crowding = sample.crowding(centre);
    const bool parts_clusters =
        crowding < std::min(sample.crowding(centre - reach), sample.crowding(centre + reach)) ||
        crowding < most_crowding * sample.crowding(0);
    const double share = centre / sides.mean;
    if (std::abs(share) < least_share || !parts_clusters) {
        return std::nullopt;
    }
    const float value = static_cast<float>(centre) / OffsetSample::unit * typical;
    return std::isinf(value) ? std::nullopt
                             : std::optional{BitOffset{value, static_cast<float>(share)}};
}

} // namespace rslist::detail
