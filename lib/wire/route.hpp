#pragma once

#include "encoder/canonical_code.hpp"

#include <array>
#include <vector>

namespace rslist::detail {

/// A list of canonical positions, in the forms in which it is quickest to copy them.
struct Route {
    /// Positions that follow each other, in the list too.
    struct Run {
        Index position;
        Index count;
    };
    /// The start of part of a run, and its index in the list.
    struct Piece {
        Index position;
        Index item;
    };
    static constexpr std::array<std::size_t, 3> piece_sizes{8, 4, 1};

    void assign(std::span<const Index> positions);

    std::vector<Run> runs;
    /// Whether the runs are so short that a loop for each would cost more than it saves.
    bool is_scattered = false;
    /// If so, the pieces of each size that cover them. They may overlap.
    std::array<std::vector<Piece>, piece_sizes.size()> pieces;
};

} // namespace rslist::detail
