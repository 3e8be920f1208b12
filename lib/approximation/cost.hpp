// The solvers' cost model. Its constants are times on the gfni kernel on Zen 5, and are the same
// on every machine so that the planner's choices are too.
#pragma once

#include <rslist/field.hpp>
#include <rslist/solver.hpp>

namespace rslist::detail {

/// What a vector costs beside its elements.
inline constexpr double vector_bytes = 56;

struct Cost {
    double seconds = 0;
    double memory = 0; ///< Bytes.
};

/// The size of an instance of Problem 2, after tighten_bounds. Doubles, so that no size overflows.
struct ProblemShape {
    double equations = 0;     ///< M.
    double unknowns = 0;      ///< The unknown polynomials, nu.
    double moduli = 0;        ///< mu.
    double longest_bound = 0; ///< The largest degree bound.
    bool split = true;        ///< Whether the moduli's roots are known.
    bool standalone = false;  ///< A caller's own problem, which shares nothing with a decoder.
};

/// Seconds for one multiply-add within a long vector.
double multiply_add_seconds(const Field& field);

/// Seconds to transform a polynomial with that many coefficients, for use in a product.
double transform_seconds(const Field& field, double length);

/// Seconds for a product of two polynomials of that length.
double product_seconds(const Field& field, double length);

/// The cost of hankel and of toeplitz, whose systems have the same size and generator length.
Cost structured_cost(const Field& field, const ProblemShape& shape);

/// `solver` is not automatic.
Cost solver_cost(const Field& field, Solver solver, const ProblemShape& shape);

/// `requested` unless it is automatic; else the fastest, among those within `max_memory` if any is.
Solver choose_solver(const Field& field, Solver requested, const ProblemShape& shape,
                     double max_memory);

} // namespace rslist::detail
