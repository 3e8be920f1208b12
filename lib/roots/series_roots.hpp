// Roth and Ruckenstein's root-finding. An equation is its coefficients in Y from degree 0, each a
// polynomial in X, and not all 0. The results number at most its degree in Y. They include the
// start of every root, and perhaps of series that are none, so the caller checks each.
#pragma once

#include "algebra/polynomial_matrix.hpp"

namespace rslist::detail {

/// The roots that are power series in X, modulo X^terms, for terms >= 1.
template <class F>
std::vector<Poly<F>> series_roots(const F& field, std::vector<Poly<F>> equation, std::size_t terms);

/// The roots that are series in 1 / X of at most that degree, such as polynomials and fractions.
/// A result is the root's leading terms, times X^(terms - 1 - degree) to make a polynomial.
/// Expanding at infinity makes no point of the field special.
template <class F>
std::vector<Poly<F>> roots_at_infinity(const F& field, std::vector<Poly<F>> equation,
                                       std::int64_t degree, std::size_t terms);

} // namespace rslist::detail
