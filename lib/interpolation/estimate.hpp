// The size and cost of a caller's Problem 1, found without solving any of it.
#pragma once

#include "approximation/cost.hpp"
#include "interpolation/problem.hpp"
#include "interpolation/shortcuts.hpp"

namespace rslist::detail {

/// The paper's M. Throws Error if no machine could hold that many.
std::size_t count_equations(const FactoredProblem& problem, std::size_t variables);

/// The size of the instance of Problem 2 that Algorithm 1 gives. There must be an unknown.
ProblemShape shape_of(const FactoredProblem& problem, const std::vector<Unknown>& unknowns);

/// The cost of the reduction, the solver and the answer together. `solver` is not automatic.
Cost interpolation_cost(const Field& field, Solver solver, const FactoredProblem& problem,
                        const std::vector<Unknown>& unknowns);

} // namespace rslist::detail
