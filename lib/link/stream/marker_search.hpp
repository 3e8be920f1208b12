// Finds the marker, as the channel carries it, by correlation.
#pragma once

#include "link/stream/framing.hpp"

namespace rslist::detail {

/// A place that may hold a marker.
struct Sighting {
    FramePlace place;
    float strength = 0;
};

/// A marker's strength is its correlation, in standard deviations of that of any symmetric noise.
/// It is at most the root of the number of its values, and noise reaches z with a chance below
/// exp(-z^2 / 2). Every result depends only on the values, and not on the range that was asked for.
class MarkerSearch {
public:
    /// Positions are searched in groups that start at multiples of this.
    static constexpr StreamPosition group = 64;

    explicit MarkerSearch(const Framing& framing);

    /// The least strength that find() reports.
    [[nodiscard]] float doubtful() const noexcept { return doubtful_; }
    /// A strength that noise seldom reaches, or a nearly perfect one if the marker is short.
    [[nodiscard]] float clear() const noexcept { return clear_; }

    /// Negative if the marker has the opposite sign to the place's.
    [[nodiscard]] float strength(const ValueBuffer& values, const FramePlace& place) const;

    /// The end of the positions that can be searched with the values before `end`.
    [[nodiscard]] StreamPosition searchable(StreamPosition end) const noexcept {
        return (end - reach_) & -group;
    }
    /// The sightings from `from` up to `to`, by position. They last until the next call.
    std::span<const Sighting> find(const ValueBuffer& values, StreamPosition from,
                                   StreamPosition to);

private:
    struct Pattern {
        Arrangement arrangement;
        StreamPosition first = 0;   ///< The position of signs[0], from the marker's.
        std::vector<float> signs{}; ///< 0 where it is not known, and padded with zeros.
        /// The offsets in `rows_` whose sum is the correlation of the values' signs.
        std::vector<std::uint32_t> added{};
        std::vector<std::uint32_t> subtracted{};
        /// The least such sum worth a closer look, by the values nearby that are not blank.
        std::vector<std::int8_t> bars{};
    };

    [[nodiscard]] static Pattern pattern_of(const Framing& framing, Arrangement arrangement);
    void add_bars(Pattern& pattern) const;
    [[nodiscard]] static float correlation(const Pattern& pattern, const float* marker);
    void fill_rows(const float* values, std::size_t count);
    void search_group(const ValueBuffer& values, StreamPosition start, std::size_t offset);

    std::vector<Pattern> patterns_;
    float doubtful_ = 0;
    float clear_ = 0;
    StreamPosition reach_ = 0; ///< Values after a group that its search reads.
    /// The signs of a stretch of values, then the sums of neighbours, then their differences.
    std::vector<std::int8_t> rows_;
    std::vector<Sighting> found_;
};

} // namespace rslist::detail
