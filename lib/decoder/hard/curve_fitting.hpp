#pragma once

#include "reencoding/reencoding.hpp"

namespace rslist::detail {

/// The pipeline that Guruswami-Sudan and Koetter-Vardy share: re-encode, interpolate, find roots.
///
/// With k anchors, it returns every polynomial of degree below k whose points' multiplicities add
/// up to at least `degree_bound`, and perhaps some others. The bound and the list size must leave
/// more unknowns than conditions.
template <class F>
std::vector<Poly<F>> fit_polynomials(const F& field, const WeightedPoints<F>& anchors,
                                     WeightedPoints<F> others, std::size_t list_size,
                                     std::size_t degree_bound, const SolverChoice& choice,
                                     Stopwatch stopwatch);

} // namespace rslist::detail
