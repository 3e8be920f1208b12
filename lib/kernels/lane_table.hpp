// The part of table.hpp that works on many words of a binary code at once, one word a lane.
//
// A *plane* holds the same byte of every word. A *row* holds the same symbol: one plane for symbols
// of up to 8 bits, and else two, the low one first. All are aligned to max_vector_bytes.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rslist::detail {

struct FieldConstants;

/// The words that are worked on together, and so the bytes of a plane.
inline constexpr std::size_t word_lanes = 64;
/// So that the length of a recurrence fits in a byte.
inline constexpr std::size_t most_lane_syndromes = 255;
/// How far list_bits may write past its last index.
inline constexpr std::size_t listed_bits_slack = 8;

enum class LaneOperation : std::uint8_t {
    add,                 ///< low = first + second
    multiply_add,        ///< low = first + c * second
    butterfly,           ///< low = first + c * second; high = second + low
    transposed_butterfly ///< low = first + second; high = second + c * low
};

/// The offsets in bytes of four rows, which may coincide, and of the maps that multiply by c. Those
/// are a byte map from each plane to the first, and then from each to the second.
struct LaneStep {
    std::uint32_t low;
    std::uint32_t high;
    std::uint32_t first;
    std::uint32_t second;
    std::uint32_t maps;
};

/// That many consecutive steps.
struct LaneRun {
    LaneOperation operation;
    std::uint32_t steps;
};

/// In each lane, the shortest recurrence C that the syndromes S obey, and W = C * S below C's
/// length. Both mean nothing where that length is past `radius`.
struct LaneKeyEquation {
    std::size_t lanes; ///< That matter, from the first.
    std::size_t radius;
    std::size_t syndrome_count;
    const std::uint8_t* syndromes;
    std::uint8_t* locator;   ///< C, in radius + 1 rows. C(0) is not 0.
    std::uint8_t* evaluator; ///< W, in `radius` rows.
    std::uint8_t* lengths;   ///< One plane.
    std::uint8_t* scratch;   ///< lane_scratch_rows rows for each syndrome and one more.
    std::size_t longest = 0; ///< Of the lengths, but at most `radius`.
};
inline constexpr std::size_t lane_scratch_rows = 18;

/// The routines that depend on the planes of a row.
struct LaneRowKernels {
    void (*run)(std::uint8_t* rows, const LaneRun* runs, std::size_t run_count,
                const LaneStep* steps, const std::uint8_t* maps);
    /// Bit i % 8 of plane i / 8 says whether row i is 0. The last plane is padded with zeros.
    void (*mark_zeros)(std::uint8_t* planes, const std::uint8_t* rows, std::size_t count);
    void (*solve)(const FieldConstants&, LaneKeyEquation&);
    /// Forney's formula at `longest` rows of points z. It replaces them by W(z), and writes the sum
    /// of the even terms of C(z), which at a root of C is z * C'(z).
    void (*error_fractions)(const FieldConstants&, const LaneKeyEquation&, std::uint8_t* points,
                            std::uint8_t* denominators);
};

struct LaneKernels {
    /// Plane i takes byte i of each of word_lanes words, for i < bytes. That number is a multiple
    /// of max_vector_bytes, as are `from` and `to`.
    void (*load)(std::uint8_t* planes, const std::uint8_t* const* words, std::size_t bytes);
    /// The reverse, for i in [from, to).
    void (*store)(std::uint8_t* const* words, const std::uint8_t* planes, std::size_t from,
                  std::size_t to);
    /// One plane that is 0 where all of these are.
    void (*unite)(std::uint8_t* plane, const std::uint8_t* planes, std::size_t count);
    /// Writes the indices of the bits that are set, and returns their number.
    std::size_t (*list_bits)(std::uint32_t* indices, const std::uint8_t* bits, std::size_t count);
    LaneRowKernels rows[2]; ///< Of one plane, and of two.
};

} // namespace rslist::detail
