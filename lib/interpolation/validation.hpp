// The checks on a caller's Problem 1 or 2. Each throws an Error that names the member at fault.
#pragma once

#include "approximation/cost.hpp"

#include <rslist/interpolation.hpp>

#include <span>

namespace rslist::detail {

void validate(const SolverOptions& options);
void validate(const Field& field, const InterpolationProblem& problem);
void validate(const Field& field, const ApproximationProblem& problem);

/// Refuses a job whose cost with that solver passes a cap of `options`.
void require_affordable(const SolverOptions& options, Solver solver, const ProblemShape& shape,
                        const Cost& cost);

/// The polynomial without its trailing zeros.
std::span<const Symbol> significant(const Polynomial& polynomial);

} // namespace rslist::detail
