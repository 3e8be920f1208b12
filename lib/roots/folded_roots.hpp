#pragma once

#include "algebra/polynomial_matrix.hpp"

#include <optional>

namespace rslist::detail {

/// The vectors origin + t_1 * directions[0] + ..., whose directions are independent.
template <class F>
struct AffineSpace {
    Elements<F> origin;
    std::vector<Elements<F>> directions;
};

/// A space of dimension below s that holds the k coefficients of every f with
///     A_0(X) + A_1(X) f(X) + A_2(X) f(alpha X) + ... + A_s(X) f(alpha^(s-1) X) = 0,
/// and perhaps of some others; or nothing if there is plainly none. `equation` is A_0 .. A_s, not
/// all zero, and `powers` is alpha^0 .. alpha^(k-1), which are distinct.
///
/// Guruswami and Wang, "Linear-Algebraic List Decoding for Variants of Reed-Solomon Codes".
template <class F>
std::optional<AffineSpace<F>> folded_roots(const F& field, std::vector<Poly<F>> equation,
                                           View<F> powers);

} // namespace rslist::detail
