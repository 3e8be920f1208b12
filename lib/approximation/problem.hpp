// The paper's Problem 2.
#pragma once

#include "algebra/polynomial_matrix.hpp"

#include <rslist/solver.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace rslist::detail {

template <class F>
struct Congruence {
    Poly<F> modulus;   ///< Monic, of degree at least 1.
    Elements<F> roots; ///< Its roots with multiplicity, or none if they are not known.

    [[nodiscard]] std::size_t degree() const noexcept { return modulus.size() - 1; }
};

/// Find Q_j, not all zero, with deg Q_j < bounds[j] and sum_j Q_j * matrix(j, i) = 0 modulo
/// congruences[i] for each i.
template <class F>
struct Approximation {
    std::vector<Congruence<F>> congruences; ///< At least one.
    PolyMatrix<F> matrix;                   ///< The paper's F, transposed. Entries are reduced.
    std::vector<std::size_t> bounds;        ///< Each at least 1.
};

/// One polynomial for each unknown, or nothing if there is no solution.
///
/// Order the monomials X^d of unknown j by d - bounds[j], then by j. The *minimal* solution is the
/// one whose largest monomial is least. It is unique up to a scalar.
template <class F>
using Solution = std::optional<std::vector<Poly<F>>>;

struct SolverChoice {
    Solver solver = Solver::approximant; ///< Not automatic.
    std::uint64_t seed = 0;
    /// Whether only the minimal solution will do. approximant and koetter always give it.
    bool minimal = false;
};

template <class F>
Solution<F> solve(const F& field, const Approximation<F>& problem, const SolverChoice& choice);

/// Lowers all bounds by one amount, as far as leaves more unknown coefficients than `equations`,
/// and raises negative ones to 0. That keeps the minimal solution. Bounds must lie within 2^62.
void tighten_bounds(std::span<std::int64_t> bounds, std::size_t equations);

} // namespace rslist::detail
