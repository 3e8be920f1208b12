#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "approximation/cost.hpp"

#include <optional>

namespace rslist::detail {

/// The distinct roots in F[X]/E, in any order, of the polynomial in Y with those coefficients.
/// They are reduced modulo E and not all zero, E is monic and irreducible, and the sizes have a
/// cost below. The host program's NTL moduli and random stream are kept.
template <class F>
std::vector<Poly<F>> extension_roots(const F& field, const Poly<F>& modulus,
                                     std::span<const Poly<F>> coefficients);

/// Its cost for an E of degree k and that degree in Y, or nothing if NTL cannot go so far.
std::optional<Cost> extension_roots_cost(const Field& field, double k, double degree);

} // namespace rslist::detail
