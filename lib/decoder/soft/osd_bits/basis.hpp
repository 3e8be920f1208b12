#pragma once

#include "decoder/soft/osd_bits/checks.hpp"

namespace rslist::detail {

/// Gauss-Jordan elimination over the syndromes of moves. The first independent moves become the
/// *pivots*, and each owns one bit of a syndrome's *coordinates*. Only the change of basis is
/// kept, so the work does not grow with the number of moves.
class PivotBasis {
public:
    struct Pivot {
        std::uint32_t move;
        std::uint32_t bit;
    };
    /// The pivots that a signature covers.
    static constexpr std::size_t signature_bits = 64;

    /// Takes pivots from `order` until they span every syndrome, or it ends.
    void eliminate(const BinaryChecks& checks, const MoveList& moves,
                   std::span<const std::uint32_t> order);

    /// In the order of their choice.
    [[nodiscard]] const std::vector<Pivot>& pivots() const noexcept { return pivots_; }

    /// Writes the coordinates of a syndrome.
    void solve(BitVector& coordinates, const BitVector& syndrome) const;
    /// Whether only pivots' bits are set, so that those pivots add up to the syndrome.
    [[nodiscard]] bool spans(const BitVector& coordinates) const;
    /// Calls visit(move) for the pivot of each set bit. spans(coordinates) must hold.
    template <class Visit>
    void for_each_pivot(const BitVector& coordinates, Visit visit) const {
        for (std::size_t word = 0; word < coordinates.size(); ++word) {
            for (std::uint64_t rest = coordinates[word]; rest != 0; rest &= rest - 1) {
                visit(move_of_bit_[64 * word + std::countr_zero(rest)]);
            }
        }
    }

    /// A syndrome's coordinates on the last pivots, with the very last in the lowest bit.
    [[nodiscard]] std::uint64_t signature(const BitVector& syndrome) const;

private:
    void add_if_independent(std::uint32_t move, BitVector& coordinates);
    void tabulate_signatures(std::size_t bytes);

    const BitKernels* kernels_ = nullptr;
    std::vector<Pivot> pivots_;
    std::vector<std::uint32_t> move_of_bit_;
    BitVector owned_;            ///< The bits of the pivots.
    std::size_t owned_end_ = 0;  ///< One past the highest.
    BitVector unit_coordinates_; ///< For each bit of a syndrome, the coordinates of it alone.
    std::vector<std::uint64_t> byte_signatures_; ///< For each byte of a syndrome, and each value.
};

} // namespace rslist::detail
