#include "interpolation/conditions.hpp"

namespace rslist::detail {
namespace {

template <class F>
OpenUnknowns open_unknowns(const Interpolation<F>& problem, std::size_t equations) {
    std::vector<std::int64_t> bounds;
    bounds.reserve(problem.unknowns.size());
    for (const Unknown& unknown : problem.unknowns) {
        bounds.push_back(unknown.bound -
                         static_cast<std::int64_t>(problem.known.degree(unknown.known_factor)));
    }
    tighten_bounds(bounds, equations);
    OpenUnknowns open;
    for (std::size_t j = 0; j < bounds.size(); ++j) {
        if (bounds[j] > 0) {
            open.unknowns.push_back(&problem.unknowns[j]);
            open.bounds.push_back(static_cast<std::size_t>(bounds[j]));
        }
    }
    return open;
}

template <class F>
Solution<F> solve_open(const F& field, const Interpolation<F>& problem, const OpenUnknowns& open,
                       std::size_t equations, const SolverChoice& choice, Stopwatch stopwatch) {
    if (equations == 0) {
        std::vector<Poly<F>> least_monomial(open.bounds.size());
        least_monomial.front() = {1};
        return least_monomial;
    }
    if (choice.solver == Solver::koetter) {
        KoetterTable<F> table = stopwatch(&StageTimes::reduction, [&] {
            return tabulate_derivatives(field, problem, open, equations);
        });
        return stopwatch(&StageTimes::interpolation, [&] { return solution_of(table.solve()); });
    }
    const Approximation<F> approximation = stopwatch(
        &StageTimes::reduction, [&] { return reduce_to_approximation(field, problem, open); });
    return stopwatch(&StageTimes::interpolation,
                     [&] { return solve(field, approximation, choice); });
}

} // namespace

std::vector<Unknown> powers_of_y(std::size_t list_size, std::int64_t weight, std::int64_t bound) {
    std::vector<Unknown> unknowns;
    for (std::size_t j = 0; j <= list_size; ++j, bound -= weight) {
        unknowns.push_back({{j}, bound, j});
    }
    return unknowns;
}

template <class F>
Solution<F> solve(const F& field, const Interpolation<F>& problem, const SolverChoice& choice,
                  Stopwatch stopwatch) {
    std::size_t equations = 0;
    for (const std::size_t multiplicity : problem.multiplicities) {
        equations += conditions_at_point(problem.y.size(), multiplicity);
    }
    const OpenUnknowns open = open_unknowns(problem, equations);
    if (open.unknowns.empty()) {
        return std::nullopt;
    }
    Solution<F> found = solve_open(field, problem, open, equations, choice, stopwatch);
    if (!found) {
        return std::nullopt;
    }
    std::vector<Poly<F>> solution(problem.unknowns.size());
    for (std::size_t j = 0; j < open.unknowns.size(); ++j) {
        solution[open.unknowns[j] - problem.unknowns.data()] = std::move((*found)[j]);
    }
    return solution;
}

#define RSLIST_INSTANTIATE(F)                                                                      \
    template Solution<F> solve(const F&, const Interpolation<F>&, const SolverChoice&, Stopwatch);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
