#pragma once

#include "approximation/basis.hpp"
#include "support/aligned.hpp"

namespace rslist::detail {

/// Koetter's iterative algorithm, with the discrepancies kept in a table.
///
/// It imposes linear conditions D_0, D_1, ... on a row of polynomials, where multiplying by X acts
/// as D_r(X Q) = node_r * D_r(Q), plus D_(r-1)(Q) if condition r is linked. Successive derivatives
/// at a point are such a chain, and so are the Newton coefficients of a remainder.
template <class F>
class KoetterTable {
public:
    using T = Element<F>;

    /// Unknown j must keep its degree below slack[j], which is at least 1.
    KoetterTable(const F& field, std::vector<std::size_t> slack, std::size_t conditions);

    void describe(std::size_t condition, T node, bool linked) noexcept {
        nodes_[condition] = node;
        links_[condition] = linked ? static_cast<T>(~T{}) : T{};
    }

    /// For the caller to fill: each condition's value on 1 in that unknown. They start as zeros.
    [[nodiscard]] T* discrepancies(std::size_t unknown) noexcept {
        return table_.data() + unknown * stride_ + field_.lanes();
    }

    /// Imposes every condition. Call it once.
    [[nodiscard]] Basis<F> solve(Wanted wanted);

private:
    struct Row {
        T* data;
        std::size_t slack;
        std::size_t length; ///< No entry has more coefficients.
    };

    void impose(std::size_t condition);

    const F& field_;
    std::size_t unknowns_;
    std::size_t conditions_;
    // A row is its discrepancies, then from this offset its polynomials: all their coefficients of
    // degree 0, then of degree 1, and so on. So one pass over a row updates both.
    std::size_t coefficients_offset_;
    std::size_t stride_;
    Aligned<T> table_;
    Aligned<T> nodes_;
    Aligned<T> links_;
    std::vector<Row> rows_;
    std::vector<T*> targets_;
    Elements<F> factors_;
};

} // namespace rslist::detail
