#pragma once

#include "algebra/lane_circuit.hpp"
#include "encoder/canonical_code.hpp"

#include <optional>

namespace rslist::detail {

/// Whether the code is one that lanes serve: Reed-Solomon, binary, and short enough for its
/// circuits to be built in milliseconds.
[[nodiscard]] bool suits_lanes(const CodeShape& shape) noexcept;

/// Completes canonical words, one a lane. Each thread needs its own.
class LaneEncoder {
public:
    /// It does what code.encode does. There is none where that is as fast.
    [[nodiscard]] static std::optional<LaneEncoder> of(const CanonicalCode& code);
    /// It writes these ascending positions, at most n - k, of words that are codewords but for
    /// them. The code must suit lanes.
    [[nodiscard]] static LaneEncoder filling(const CanonicalCode& code,
                                             std::span<const Index> positions);

    /// A word may be in several lanes.
    void apply(const LaneWords& words);

private:
    /// The circuit reads symbols below `inputs`, and writes [from, to) to rows from `first_row` on.
    struct Extent {
        std::size_t inputs;
        std::size_t first_row;
        std::size_t from;
        std::size_t to;
    };

    LaneEncoder(const Field& field, CircuitBuilder builder, const Extent& extent)
        : circuit_{field, std::move(builder)}, extent_{extent} {}

    LaneCircuit circuit_;
    Extent extent_;
};

} // namespace rslist::detail
