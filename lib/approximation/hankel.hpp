#pragma once

#include "approximation/problem.hpp"
#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {

/// Steps 1 to 4 of Algorithm 2. Block (i, j) of the mosaic-Hankel matrix A has the entries
/// S*_ij[u + v]. The result is A J, that is A with its columns reversed, which is Toeplitz-like.
template <class F>
ToeplitzLike<F> hankel_system(const F& field, const Approximation<F>& problem);

} // namespace rslist::detail
