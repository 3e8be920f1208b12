// The paper's Problem 1, as every decoder poses it.
#pragma once

#include "approximation/problem.hpp"
#include "interpolation/known_zeros.hpp"
#include "support/stopwatch.hpp"

namespace rslist::detail {

/// The exponents of Y_1 .. Y_s.
using Exponents = std::vector<std::size_t>;

/// One unknown polynomial: the coefficient of a monomial in Y.
struct Unknown {
    Exponents exponents;
    /// Its degree must be below this, which lies within 2^62. Not positive means that it is 0.
    std::int64_t bound = 0;
    /// It is a multiple of this W of the known zeros.
    std::size_t known_factor = 0;
};

/// Find Q, not zero, made of the unknowns, that vanishes at each point with its multiplicity.
template <class F>
struct Interpolation {
    Elements<F> x{};                           ///< It may repeat, also among the known zeros.
    std::vector<Elements<F>> y{};              ///< y[v][i] is variable v at point i.
    std::vector<std::size_t> multiplicities{}; ///< Each at least 1.
    std::vector<Unknown> unknowns{};
    KnownZeros<F> known{};
};

/// The unknowns 1, Y, .. Y^list_size for a weighted degree below `bound`.
std::vector<Unknown> powers_of_y(std::size_t list_size, std::int64_t weight, std::int64_t bound);

/// Each unknown divided by its known factor. "Minimal" is as for Problem 2, so of least weighted
/// degree. The sizes must have passed the cost model.
template <class F>
Solution<F> solve(const F& field, const Interpolation<F>& problem, const SolverChoice& choice,
                  Stopwatch stopwatch = {});

} // namespace rslist::detail
