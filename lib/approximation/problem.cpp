#include "approximation/problem.hpp"

#include "approximation/approximant.hpp"
#include "approximation/linear_system.hpp"

#include <algorithm>

namespace rslist {

std::string_view name(Solver solver) noexcept {
    switch (solver) {
    case Solver::automatic:
        return "auto";
    case Solver::hankel:
        return "hankel";
    case Solver::toeplitz:
        return "toeplitz";
    case Solver::approximant:
        return "approximant";
    case Solver::koetter:
        return "koetter";
    }
    return "unknown";
}

namespace detail {

template <class F>
Solution<F> solve(const F& field, const Approximation<F>& problem, const SolverChoice& choice) {
    if (choice.solver == Solver::hankel || choice.solver == Solver::toeplitz) {
        return solve_as_linear_system(field, problem, choice);
    }
    return solve_by_basis(field, problem,
                          choice.solver == Solver::koetter
                              ? unlimited_leaf_size
                              : approximant_leaf_size(field, problem.bounds.size()));
}

void tighten_bounds(std::span<std::int64_t> bounds, std::size_t equations) {
    const auto enough = static_cast<std::int64_t>(equations) + 1;
    const auto leaves_enough = [&](std::int64_t amount) {
        std::int64_t unknowns = 0;
        for (const std::int64_t bound : bounds) {
            unknowns += bound > amount ? std::min(bound - amount, enough) : 0;
        }
        return unknowns >= enough;
    };
    std::int64_t amount = 0;
    for (std::int64_t step = std::int64_t{1} << 62U; step > 0; step /= 2) {
        amount += leaves_enough(amount + step) ? step : 0;
    }
    for (std::int64_t& bound : bounds) {
        bound = bound > amount ? bound - amount : 0;
    }
}

#define RSLIST_INSTANTIATE(F)                                                                      \
    template Solution<F> solve(const F&, const Approximation<F>&, const SolverChoice&);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace detail
} // namespace rslist
