// A random sequence of information sets that favours likely points. It knows no field.
#pragma once

#include "decoder/soft/osd_symbols/chances.hpp"
#include "kernels/walk_table.hpp"

#include <array>

namespace rslist::detail {

/// A point is known by its lane, which is its place in the order of likelihood.
class InformationSets {
public:
    struct Exchange {
        std::size_t leaving;
        std::size_t entering;
    };

    /// Starts at the likeliest `size` points with different positions. There must be that many
    /// positions, and at most most_walk_lanes points.
    void start(std::span<const SymbolPoint> points, std::size_t size, double sharpness,
               std::uint64_t seed);

    /// Replaces one member.
    Exchange step();

    /// The members, from the least likely. This and the next last until they are called again.
    std::span<const std::uint8_t> members();
    /// The points at the positions that have no member, from the likeliest.
    std::span<const std::uint8_t> outsiders();

private:
    static constexpr std::size_t mask_words = most_walk_lanes / walk_block;
    using LaneMask = std::array<std::uint64_t, mask_words>;
    /// With room for a last write of eight lanes.
    using LaneList = std::array<std::uint8_t, most_walk_lanes + 8>;

    static std::span<std::uint8_t> list(const LaneMask& mask, LaneList& lanes);

    void find_shared_positions(std::span<const SymbolPoint> points);
    void weigh(std::span<const SymbolPoint> points, double sharpness);
    [[nodiscard]] bool is_open(std::size_t lane) const;
    void toggle_member(std::size_t lane);
    std::uint64_t random();

    std::vector<std::uint8_t> members_;
    LaneList sorted_members_{};
    LaneList outsiders_{};
    LaneMask is_member_{};
    LaneMask open_{};                       ///< The lanes whose position has no member.
    std::vector<LaneMask> same_position_;   ///< For each lane.
    std::vector<std::uint16_t> leave_rate_; ///< For each lane, in units of 2^-16.
    std::vector<std::uint8_t> tickets_;     ///< Each lane, as often as its rate of entering.
    std::uint64_t random_state_ = 0;
};

} // namespace rslist::detail
