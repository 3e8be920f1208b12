#pragma once

#include "algebra/polynomial_matrix.hpp"

namespace rslist::detail {

/// The distinct roots in the field of a polynomial whose last coefficient is not 0, ascending.
template <class F>
Elements<F> field_roots(const F& field, View<F> polynomial);

} // namespace rslist::detail
