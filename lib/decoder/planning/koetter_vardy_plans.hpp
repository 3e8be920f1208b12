// The sizes and costs of soft decoding.
#pragma once

#include "approximation/cost.hpp"

#include <rslist/plan.hpp>

#include <vector>

namespace rslist::detail {

/// The least bound on the weighted degree that leaves Q more coefficients than `conditions`, when
/// Y has that weight, which is at least 1.
std::size_t least_degree_bound(std::size_t conditions, std::size_t weight);

/// Throws Error, naming the largest that fits, if a word can cost more than the caps at `lambda`.
void require_affordable_lambda(const Code& code, const DecoderOptions& options, double lambda);

/// The most that a word can cost at `lambda`.
Cost koetter_vardy_cost(const Code& code, const DecoderOptions& options, double lambda);

/// The values of lambda that are tried in turn. The last is the caller's, or the default.
std::vector<double> lambda_steps(const Code& code, const DecoderOptions& options);

} // namespace rslist::detail
