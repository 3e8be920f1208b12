// The algebra of a walk among information sets. kernels/walk_table.hpp explains its lanes.
#pragma once

#include "decoder/soft/osd_symbols/chances.hpp"
#include "encoder/grs_code.hpp"

namespace rslist::detail {

/// The codewords through some fixed points are base + vanishing * g(x), for the polynomials g of
/// small enough degree. Each other point becomes a value of g, and the walk is on those.
template <class F>
class SetWalk {
public:
    using T = Element<F>;

    SetWalk(const GrsCode<F>& code, const WalkKernelSet& kernels);

    /// Every codeword will pass through `fixed`. The `points` become the lanes.
    void set_points(std::span<const SymbolPoint> fixed, std::span<const SymbolPoint> points);
    /// Starts at a set of lanes that has k + 1 positions together with the fixed points.
    void set_members(std::span<const std::uint8_t> members);

    /// As in WalkKernels, but the hits are in rising order.
    void exchange(std::size_t leaving, std::size_t entering);
    std::span<const std::uint32_t> vote(const WalkBallot& ballot);

    /// The codeword through the fixed points and those of `lanes`. It lasts until the next call.
    std::span<const Symbol> encode(std::span<const std::uint8_t> lanes);

private:
    void fix(std::span<const SymbolPoint> fixed, std::size_t free_dimension);
    const T* inverse_gaps(std::size_t lane);
    void interpolate(std::span<const std::uint8_t> lanes);

    const GrsCode<F>& code_;
    const F& field_;
    WalkKernels<T> kernels_;
    std::size_t padded_length_;
    Elements<F> multipliers_;

    // For each position.
    Elements<F> base_;
    Elements<F> rows_; ///< vanishing * x^j for each coefficient of g.
    Elements<F> word_;
    std::vector<Symbol> codeword_;

    // For each lane.
    Aligned<T> x_{most_walk_lanes};
    Aligned<T> y_{most_walk_lanes};
    Aligned<T> w_{most_walk_lanes};
    Aligned<T> wx_{most_walk_lanes};
    WalkLanes<T> lanes_{0, x_.data(), w_.data(), wx_.data(), 0};
    Elements<F> inverse_gaps_; ///< A row for each lane, which starts with 0 until it is needed.

    Elements<F> coefficients_;
    std::vector<std::uint32_t> hits_;
};

} // namespace rslist::detail
