// The public face of Problem 1.
#include "interpolation/canonical.hpp"
#include "interpolation/estimate.hpp"
#include "interpolation/monomials.hpp"
#include "interpolation/validation.hpp"

namespace rslist {
namespace detail {
namespace {

template <class F>
Interpolation<F> pose(const InterpolationProblem& problem, const FactoredProblem& factored,
                      const std::vector<Unknown>& unknowns) {
    Interpolation<F> posed{.y = std::vector<Elements<F>>(problem.weights.size()),
                           .unknowns = unknowns};
    for (const IndexedPoint& point : factored.points) {
        posed.x.push_back(static_cast<Element<F>>(point.x));
        posed.multiplicities.push_back(point.multiplicity);
        for (std::size_t v = 0; v < posed.y.size(); ++v) {
            posed.y[v].push_back(static_cast<Element<F>>(problem.points[point.index][v + 1]));
        }
    }
    return posed;
}

template <class F>
Poly<F> forced_factor(const F& field, const FactoredProblem& factored) {
    Elements<F> roots;
    for (const IndexedPoint& root : factored.factor) {
        roots.insert(roots.end(), root.multiplicity, static_cast<Element<F>>(root.x));
    }
    return from_roots(field, roots);
}

std::vector<Term> terms_of(const std::vector<Unknown>& unknowns, std::vector<Polynomial> solution) {
    std::vector<Term> terms;
    for (std::size_t j = 0; j < unknowns.size(); ++j) {
        if (!solution[j].empty()) {
            terms.push_back({unknowns[j].exponents, std::move(solution[j])});
        }
    }
    return terms;
}

} // namespace
} // namespace detail

std::optional<std::vector<Term>>
interpolate(const Field& field, const InterpolationProblem& problem, const SolverOptions& options) {
    using namespace detail;
    validate(options);
    validate(field, problem);
    const FactoredProblem factored = take_shortcuts(problem);
    const std::vector<Unknown> unknowns =
        useful_monomials(problem.weights, factored.list_size,
                         WeightedDegree{problem.degree_bound} - factored.factor_degree,
                         count_equations(factored, problem.weights.size()));
    if (unknowns.empty()) {
        return std::nullopt;
    }
    const ProblemShape shape = shape_of(factored, unknowns);
    const Solver solver =
        choose_solver(field, options.solver, shape, static_cast<double>(options.max_memory));
    require_affordable(options, solver, shape,
                       interpolation_cost(field, solver, factored, unknowns));
    return with_field(field, [&]<class F>(const F& built) -> std::optional<std::vector<Term>> {
        const Solution<F> solution =
            solve(built, pose<F>(problem, factored, unknowns),
                  {.solver = solver, .seed = options.seed, .minimal = true});
        if (!solution) {
            return std::nullopt;
        }
        return terms_of(
            unknowns,
            canonical(built, multiply_each<F>(built, forced_factor(built, factored), *solution)));
    });
}

} // namespace rslist
