// The part of table.hpp for a walk among the information sets of a Reed-Solomon code.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rslist::detail {

struct FieldConstants;

/// A walk has a whole number of blocks of this many lanes, whatever the width of the vectors.
inline constexpr std::size_t walk_block = 64;
/// So that a lane's index, and a number of votes, fit in a byte.
inline constexpr std::size_t most_walk_lanes = 256;
inline constexpr std::size_t most_walk_lines = 512;
/// Pivots cost as much as the next multiple of this.
inline constexpr std::size_t walk_pivot_group = 8;

/// Points (x, y), one a lane, of which several may share an x. Some with different x are the
/// members. Let f be the least polynomial through the members, and Z vanish at their x.
template <class T>
struct WalkLanes {
    std::size_t count; ///< Of lanes.
    const T* x;
    /// (y - f(x)) / Z(x). Among the lanes at a member's x only the differences matter, and they
    /// are those of y / Z'(x).
    T* w;
    T* wx;     ///< w * x.
    T leading; ///< The coefficient in f of X^(members - 1).
};

/// Without two members r and s, the polynomials of lower degree than f through the other members
/// form a line. One of them passes through each point outside, which votes for it:
/// two points are on the same one if they agree in w * (x - x_r) * (x - x_s) + leading * x.
///
/// Line s * (s - 1) / 2 + r is the one without members[r] and members[s], where r < s.
struct WalkBallot {
    const std::uint8_t* members; ///< Lanes.
    std::size_t lines;           ///< How many to try, from line 0.
    const std::uint8_t* voters;  ///< Lanes that share no x with a member.
    std::size_t voter_count;
    std::size_t pivots;      ///< How many of the voters, from the first, propose a polynomial.
    std::size_t least_votes; ///< From the voters after the pivot.
};

template <class T>
struct WalkKernels {
    /// Replaces one member. `inverse_gaps` is 1 / (x - x[entering]), and 1 where that has no value.
    void (*exchange)(const FieldConstants&, WalkLanes<T>&, std::size_t leaving,
                     std::size_t entering, const T* inverse_gaps);
    /// Writes line * most_walk_lanes + j wherever voters[j] is a pivot that wins enough votes, in
    /// an order of the kernel's own. Returns the number written.
    std::size_t (*vote)(const FieldConstants&, const WalkLanes<T>&, const WalkBallot&,
                        std::uint32_t* hits);
};

struct WalkKernelSet {
    WalkKernels<std::uint8_t> bytes;
    WalkKernels<std::uint16_t> words;
    WalkKernels<std::uint32_t> narrow_prime;
    WalkKernels<std::uint64_t> wide_prime;
};

} // namespace rslist::detail
