// The sizes and costs of ordered-statistics decoding on bits.
#pragma once

#include <rslist/field.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace rslist::detail {

/// One search through a word.
struct OsdBitsStage {
    unsigned effort = 0; ///< The least effort that runs it.
    /// The sets of moves that it lists, with osd_bits_work_of_storing more for each that it stores.
    /// It pairs them, so it covers up to the square of this many error patterns.
    std::size_t work = 0;
    /// 0 takes the moves in the order of their costs. Any other value seeds a change to the costs,
    /// which gives other pivots and other sets.
    std::uint32_t shuffle = 0;
    std::size_t offers = 0; ///< The most codewords that it offers.
    double seconds = 0;     ///< Rough time after the stages before it, with its offers.
    std::size_t memory = 0; ///< The most bytes that the search holds, roughly.
};

/// The most sets that a stage stores, and the work of each.
inline constexpr std::size_t osd_bits_most_stored = std::size_t{1} << 20U;
inline constexpr std::size_t osd_bits_work_of_storing = 8;

inline constexpr std::size_t osd_bits_most_items = 4096;

/// The most moves that sets are made of. Each is a stored set, and they take at most half the work.
constexpr std::size_t osd_bits_items(std::size_t work) {
    return std::min(work / (2 * osd_bits_work_of_storing), osd_bits_most_items);
}

/// The stages of efforts 1 to 4 in the order of trial, for a code of full length n whose evidence
/// is bits, or else rows. An effort that cannot pay for elimination, or that would gain nothing,
/// has none. Nor has a prime field, a code without parity, or a low rate from rows.
std::vector<OsdBitsStage> osd_bits_stages(const Field& field, std::size_t n, std::size_t k,
                                          bool from_rows);

} // namespace rslist::detail
