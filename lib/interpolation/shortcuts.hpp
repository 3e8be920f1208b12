// Appendices A and B of the paper: the factor in X alone that the parameters force on a solution.
#pragma once

#include <rslist/interpolation.hpp>

namespace rslist::detail {

/// A point of a caller's problem, with the multiplicity that is left for it.
struct IndexedPoint {
    Symbol x;
    std::size_t index;
    std::size_t multiplicity;
};

/// The minimal solution is P(X) times that of a smaller problem, in which no multiplicity exceeds
/// the list size and the degree bound is lower by deg P.
struct FactoredProblem {
    std::size_t list_size = 0;
    std::vector<IndexedPoint> points{}; ///< In order of x, then of falling multiplicity.
    std::vector<IndexedPoint> factor{}; ///< The roots of P.
    std::size_t factor_degree = 0;
};

/// `problem` must be valid.
FactoredProblem take_shortcuts(const InterpolationProblem& problem);

} // namespace rslist::detail
