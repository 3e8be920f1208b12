#pragma once

#include "interpolation/problem.hpp"

#include <span>

namespace rslist::detail {

/// It holds every weighted degree of a caller's problem.
using WeightedDegree = __int128_t;

/// The paper's set Gamma with its bounds N_j (Lemma 5), in lexicographic order. It keeps only what
/// the minimal solution of that many equations can use, so no bound exceeds equations + 1.
/// Throws Error if that passes limits::monomials.
std::vector<Unknown> useful_monomials(std::span<const std::int64_t> weights, std::size_t list_size,
                                      WeightedDegree degree_bound, std::size_t equations);

} // namespace rslist::detail
