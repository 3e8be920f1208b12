#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace rslist::detail {

/// Sums over the values that are not blank, each signed by whether it agrees with a path.
struct PathMoments {
    double count = 0;
    double sum = 0;
    double squares = 0;
    double contradicted = 0;

    static PathMoments of(std::span<const std::int16_t> agreements) {
        constexpr std::size_t block = 1U << 14U; // Its squares fit in 32 bits.
        PathMoments total;
        for (std::size_t at = 0; at < agreements.size(); at += block) {
            std::int16_t count = 0;
            std::int16_t against = 0;
            std::int32_t sum = 0;
            std::int32_t squares = 0;
            for (const std::int16_t value :
                 agreements.subspan(at, std::min(block, agreements.size() - at))) {
                count = static_cast<std::int16_t>(count + (value != 0 ? 1 : 0));
                against = static_cast<std::int16_t>(against + (value < 0 ? 1 : 0));
                sum += value;
                squares += value * value;
            }
            total = total + PathMoments{1.0 * count, 1.0 * sum, 1.0 * squares, 1.0 * against};
        }
        return total;
    }

    PathMoments operator+(const PathMoments& other) const noexcept {
        return {count + other.count, sum + other.sum, squares + other.squares,
                contradicted + other.contradicted};
    }
    PathMoments operator-(const PathMoments& other) const noexcept {
        return {count - other.count, sum - other.sum, squares - other.squares,
                contradicted - other.contradicted};
    }

    [[nodiscard]] double amplitude() const noexcept { return sum / std::max(count, 1.0); }
    /// Of the noise, which is at least that of rounding.
    [[nodiscard]] double variance() const noexcept {
        return std::max(squares / std::max(count, 1.0) - amplitude() * amplitude(), 1.0 / 12);
    }
};

} // namespace rslist::detail
