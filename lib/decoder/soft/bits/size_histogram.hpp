// The sizes of soft bits, sorted into a few dozen cells. Nothing here looks at a sign.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace rslist::detail {

/// Whether a value is neither blank nor infinite. Only those count towards an estimate.
inline bool is_measured(float value) {
    constexpr std::uint32_t magnitude_bits = 0x7fffffff;
    constexpr std::uint32_t infinity = 0x7f800000;
    return (std::bit_cast<std::uint32_t>(value) & magnitude_bits) - 1 < infinity - 1;
}

/// About the median size of the measured values, or 0 if there is none.
float typical_size(std::span<const float> values);

/// Only cells that hold a value are kept, and they meet halfway between their values, so the
/// levels of a quantiser get their own intervals. All sizes are in units of `unit`.
struct SizeHistogram {
    static constexpr std::size_t most_cells = 40;
    /// The cell of a value that is not measured.
    static constexpr std::uint8_t no_cell = most_cells;
    /// One number a cell, with room for one more and for whole vectors.
    using Row = std::array<float, most_cells + 4>;

    float unit = 0;
    float total = 0; ///< Of measured values.
    std::size_t cells = 0;
    Row middles{}; ///< Of each cell's values.
    Row edges{};   ///< Where each cell starts. The last has no end.
    /// 1 for a cell that stands for every size from its edge up, as a limiter's level does; else 0.
    Row open_ended{};

    /// The cells that a channel is fitted to. Where a limiter has piled values up at two sizes,
    /// those of -4 and 3, say, the last interval takes in both and all between.
    std::size_t intervals = 0;
    Row counts{}; ///< Of each interval.
    bool clipped = false;

    std::vector<float> sizes;          ///< Of each value.
    std::vector<std::uint8_t> cell_of; ///< Of each value.

    /// There may be at most 2^24 values.
    void load(std::span<const float> values);

    /// The interval in which the count from below passes that share of the total.
    [[nodiscard]] std::size_t interval_at(float share) const;
};

} // namespace rslist::detail
