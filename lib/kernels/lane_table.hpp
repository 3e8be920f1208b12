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
inline constexpr std::size_t listed_bits_slack = 16;

/// The rows of a transform that is one step. Its values stay in registers, where there are enough.
inline constexpr std::size_t lane_block = 16;
/// The terms of a sum, and the side of a matrix, that are one step.
inline constexpr std::size_t lane_tile = 4;

/// A step from inputs x and constants c to outputs y.
enum class LaneOperation : std::uint8_t {
    add,                  ///< y0 = x0 + x1
    multiply_add,         ///< y0 = x0 + c * x1
    butterfly,            ///< y0 = x0 + c * x1; y1 = x1 + y0
    transposed_butterfly, ///< y0 = x0 + x1; y1 = x1 + c * y0
    /// Butterflies between the halves of a block, and then the same within each half. Those of the
    /// whole take c[0], and the halves of a part that takes c[i] take c[2i + 1] and c[2i + 2].
    transform,
    /// The transpose of that, once each input is multiplied by one of the constants that follow.
    transposed_transform,
    sum,   ///< y0 = the sum of lane_tile inputs
    matrix ///< y[i] = x[i] + the sum of c[j * lane_tile + i] * x[lane_tile + j]
};

/// A step is written as that many offsets in bytes: of rows, which may coincide, and of the maps of
/// its constants. Those are a byte map from each plane to the first, then from each to the second.
struct LaneStepShape {
    std::size_t inputs;
    std::size_t outputs;
    std::size_t constants;
};
/// For each operation.
inline constexpr LaneStepShape lane_step_shapes[]{
    {2, 1, 0},
    {2, 1, 1},
    {2, 2, 1},
    {2, 2, 1},
    {lane_block, lane_block, lane_block - 1},
    {lane_block, lane_block, 2 * lane_block - 1},
    {lane_tile, 1, 0},
    {2 * lane_tile, lane_tile, (lane_tile * lane_tile)}};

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
    std::uint8_t* evaluator; ///< W, in `radius` rows, in a form of the kernel's own.
    std::uint8_t* lengths;   ///< One plane.
    std::uint8_t* scratch;   ///< lane_scratch_rows rows for each syndrome and one more.
    std::size_t longest = 0; ///< Of the lengths, but at most `radius`.
};
inline constexpr std::size_t lane_scratch_rows = 18;

/// The routines that depend on the planes of a row.
struct LaneRowKernels {
    void (*run)(std::uint8_t* rows, const LaneRun* runs, std::size_t run_count,
                const std::uint32_t* steps, const std::uint8_t* maps);
    /// Bit i % 8 of plane i / 8 says whether row i is 0. The last plane is padded with zeros.
    void (*mark_zeros)(std::uint8_t* planes, const std::uint8_t* rows, std::size_t count);
    void (*solve)(const FieldConstants&, LaneKeyEquation&);
    /// Forney's formula at `longest` rows of points z. It replaces them by W(z), and multiplies the
    /// denominators by the sum of the even terms of C(z), which at a root of C is z * C'(z). Where
    /// it can divide, it only replaces the points by the quotients, and returns true.
    bool (*error_fractions)(const FieldConstants&, const LaneKeyEquation&, std::uint8_t* points,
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
    /// Whether `run` takes the two transforms. They save loads and stores at the price of products
    /// that pruning would drop, which pays only where a product is one instruction.
    bool runs_transforms;
};

} // namespace rslist::detail
