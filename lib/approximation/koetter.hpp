#pragma once

#include "approximation/basis.hpp"
#include "support/aligned.hpp"

namespace rslist::detail {

/// Koetter's iterative algorithm, with the discrepancies kept in a table.
///
/// It imposes linear conditions D_0, D_1, ... on a row of polynomials, where multiplying by X acts
/// as D_r(X Q) = node_r * D_r(Q), plus D_(r-1)(Q) if condition r is linked. Successive derivatives
/// at a point are such a chain, and so are the Newton coefficients of a remainder.
///
/// If one row is wanted, the steps are recorded and no polynomial is kept. That row of their
/// product is then taken from the last step back, which moves one polynomial for each unknown where
/// going forward moves a whole matrix.
///
/// An unknown costs nothing until the first condition that involves it (see sparse_order.hpp).
template <class F>
class KoetterTable {
public:
    using T = Element<F>;

    /// Unknown j must keep its degree below slack[j], which is at least 1. The largest slack times
    /// the square of the number of unknowns is below 2^62.
    KoetterTable(const F& field, const std::vector<std::size_t>& slack, std::size_t conditions,
                 Wanted wanted);

    void describe(std::size_t condition, T node, bool linked) noexcept {
        nodes_[condition] = node;
        links_[condition] = linked ? static_cast<T>(~T{}) : T{};
    }

    /// For the caller to fill: each condition's value on 1 in that unknown. They start as zeros.
    [[nodiscard]] T* discrepancies(std::size_t unknown) noexcept {
        return table_.data() + unknown * stride_ + field_.lanes();
    }

    /// Imposes every condition. Call it once.
    [[nodiscard]] Basis<F> solve();

private:
    struct Row {
        std::size_t unknown; ///< Where its largest monomial lies.
        std::size_t entry;   ///< The first condition that it fails at the start.
    };

    void prepare();
    /// Writes a factor for each active row and returns the pivot, unless no row fails.
    std::optional<std::size_t> impose(std::size_t condition, T* factors);
    [[nodiscard]] Basis<F> all_rows();
    [[nodiscard]] Basis<F> minimal_row();

    [[nodiscard]] std::size_t slack_unit() const noexcept {
        return std::size_t{1} << 2 * index_bits_;
    }
    [[nodiscard]] std::size_t slack_of(std::size_t rank) const noexcept {
        return rank >> 2 * index_bits_;
    }
    [[nodiscard]] std::size_t row_of(std::size_t rank) const noexcept {
        return rank & ((std::size_t{1} << index_bits_) - 1);
    }

    const F& field_;
    std::size_t unknowns_;
    std::size_t conditions_;
    Wanted wanted_;
    std::size_t longest_; ///< No polynomial has more coefficients.
    // A row is its discrepancies and, if all rows are wanted, from this offset its polynomials: all
    // their coefficients of degree 0, then of degree 1, and so on.
    std::size_t coefficients_offset_;
    std::size_t stride_;
    std::size_t node_stride_;
    Aligned<T> table_;
    Aligned<T> nodes_;
    Aligned<T> links_;
    std::vector<Row> rows_;  ///< In order of entry, as the table is once it is prepared.
    std::size_t active_ = 0; ///< The rows that have entered.
    // From the top, a rank holds a row's slack, its unknown counted from the last, and its index.
    // So the least row has the highest rank, and one maximum finds it.
    unsigned index_bits_;
    std::vector<std::size_t> ranks_;
};

} // namespace rslist::detail
