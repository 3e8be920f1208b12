#pragma once

#include "approximation/problem.hpp"
#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {

/// Steps 1 to 7 of Algorithm 3. The result is the matrix A', whose block (i, j) has the columns
/// X^h F_ij modulo P_i.
template <class F>
ToeplitzLike<F> toeplitz_system(const F& field, const Approximation<F>& problem);

} // namespace rslist::detail
