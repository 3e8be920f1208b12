// What Algorithms 2 and 3 share: Problem 2 as M linear equations in the N coefficients of the Q_j.
#pragma once

#include "approximation/problem.hpp"
#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {

/// For each j, the first M_i + N_j - 1 terms of F_ij / P_i as a series in 1 / X, from the term in
/// 1 / X on. That is the paper's S*_ij: the quotient of the two reversals.
template <class F>
Vectors<F> expand_fractions(const F& field, const Approximation<F>& problem, std::size_t i);

/// The sizes M and N of the system, with a generator of mu + nu zero vectors on each side.
template <class F>
ToeplitzLike<F> blank_system(const Approximation<F>& problem);

/// Problem 2 by Algorithm 2 (Solver::hankel) or Algorithm 3 (Solver::toeplitz).
template <class F>
Solution<F> solve_as_linear_system(const F& field, const Approximation<F>& problem,
                                   const SolverChoice& choice);

} // namespace rslist::detail
