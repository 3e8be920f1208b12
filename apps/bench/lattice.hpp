// The baselines that run on NTL, over GF(65537).
#pragma once

#include "workload.hpp"

namespace rslist::apps::bench {

/// The unit P(M): one product of two polynomials of that length. See keep_heap_warm.
[[nodiscard]] Job unit_p(std::size_t length, std::uint64_t seed);

/// Guruswami-Sudan interpolation by the lattice method of the paper's Appendix C: the banded
/// basis, reduced by Mulders and Storjohann's algorithm. It takes m and l from the planner, does
/// no re-encoding or root-finding, and checks each answer against the definition.
[[nodiscard]] Job lattice_interpolation(const Workload& workload, std::uint64_t seed);

} // namespace rslist::apps::bench
