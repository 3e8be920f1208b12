// Problem 2 by divide and conquer on reduced bases, with Koetter's algorithm at the leaves.
#pragma once

#include "approximation/basis.hpp"

namespace rslist::detail {

/// With this leaf size nothing is divided, which leaves Koetter's algorithm alone.
inline constexpr std::size_t unlimited_leaf_size = std::numeric_limits<std::size_t>::max();

/// The conditions in a leaf. The entries of its basis then have 15 * 2^i + 1 coefficients, so that
/// products of bases just fit a transform.
template <class F>
std::size_t approximant_leaf_size(const F& /*field*/, std::size_t unknowns) {
    constexpr std::size_t degree = sizeof(Element<F>) == 1   ? 120
                                   : sizeof(Element<F>) == 2 ? 60
                                                             : 30;
    return degree * unknowns;
}

/// The minimal solution.
template <class F>
Solution<F> solve_by_basis(const F& field, const Approximation<F>& problem, std::size_t leaf_size);

/// A basis of the rows Q with sum_j Q_j * series[j] = 0 modulo X^order, for order >= 1.
template <class F>
Basis<F> order_basis(const F& field, std::vector<Poly<F>> series, std::size_t order,
                     const std::vector<std::size_t>& slack, Wanted wanted, std::size_t leaf_size);

} // namespace rslist::detail
