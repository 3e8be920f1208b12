/// @file
/// Problems 1 and 2 of Chowdhury, Jeannerod, Neiger, Schost and Villard, "Faster Algorithms for
/// Multivariate Interpolation with Multiplicities and Simultaneous Polynomial Approximations".
/// Threads may call these functions at once.
#pragma once

#include <rslist/export.h>
#include <rslist/field.hpp>
#include <rslist/solver.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace rslist {

/// A polynomial in X: its coefficients from degree 0. Results have no trailing zeros.
using Polynomial = std::vector<Symbol>;

/// How to solve a problem. One whose estimated cost passes a cap is refused before any work.
struct SolverOptions {
    Solver solver = Solver::automatic;        ///< The algorithm.
    std::uint64_t seed = 0;                   ///< For the random choices of hankel and toeplitz.
    double max_seconds = default_max_seconds; ///< The cap on the estimated time.
    std::uint64_t max_memory = default_max_memory; ///< In bytes.
};

/// Problem 1: a non-zero Q(X, Y_1, .., Y_s) that vanishes at every point with its multiplicity,
/// whose degree in Y is at most list_size and whose weighted degree is below degree_bound.
struct InterpolationProblem {
    std::vector<std::vector<Symbol>> points{}; ///< Each is x, y_1 .. y_s. An x may repeat.
    std::vector<std::size_t> multiplicities{}; ///< One a point, each at least 1.
    std::size_t list_size = 0;                 ///< The largest total degree in Y_1 .. Y_s.
    std::vector<std::int64_t> weights{};       ///< Of Y_1 .. Y_s, with any sign. X weighs 1.
    std::int64_t degree_bound = 0;             ///< The weighted degree is below it.
};

/// One term of Q: coefficients(X) * Y_1^y[0] * .. * Y_s^y[s-1].
struct Term {
    std::vector<std::size_t> y; ///< The exponents of Y_1 .. Y_s.
    Polynomial coefficients;    ///< The polynomial in X that they multiply.
};

/// The non-zero terms of a solution, or nothing if there is none.
/// Throws Error, naming the member at fault, for a malformed or oversized problem.
[[nodiscard]] RSLIST_API std::optional<std::vector<Term>>
interpolate(const Field& field, const InterpolationProblem& problem,
            const SolverOptions& options = {});

/// Problem 2: polynomials Q_j, not all zero, with deg Q_j < degree_bounds[j] and
/// sum_j matrix[i][j] * Q_j = 0 modulo moduli[i] for every i.
struct ApproximationProblem {
    std::vector<Polynomial> moduli{};              ///< Monic, of degree at least 1.
    std::vector<std::vector<Polynomial>> matrix{}; ///< Row i has degrees below that of moduli[i].
    std::vector<std::int64_t> degree_bounds{};     ///< One a column, each at least 1.
};

/// A solution, one polynomial a column, or nothing if there is none.
/// Throws Error, naming the member at fault, for a malformed or oversized problem.
[[nodiscard]] RSLIST_API std::optional<std::vector<Polynomial>>
approximate(const Field& field, const ApproximationProblem& problem,
            const SolverOptions& options = {});

} // namespace rslist
