// The public face of Problem 2.
#include "approximation/problem.hpp"
#include "interpolation/canonical.hpp"
#include "interpolation/validation.hpp"

namespace rslist {
namespace detail {
namespace {

std::size_t equations_of(const ApproximationProblem& problem) {
    std::size_t equations = 0;
    for (const Polynomial& modulus : problem.moduli) {
        equations += significant(modulus).size() - 1;
    }
    return equations;
}

// The columns that the minimal solution can use, and their bounds.
struct OpenColumns {
    std::vector<std::size_t> indices;
    std::vector<std::size_t> bounds;
};

OpenColumns open_columns(std::vector<std::int64_t> bounds, std::size_t equations) {
    // One polynomial with more coefficients than there are equations is already enough.
    const std::int64_t largest = *std::max_element(bounds.begin(), bounds.end());
    const auto excess =
        std::max<std::int64_t>(largest - static_cast<std::int64_t>(equations) - 1, 0);
    for (std::int64_t& bound : bounds) {
        bound = std::max(bound, excess) - excess;
    }
    tighten_bounds(bounds, equations);
    OpenColumns open;
    for (std::size_t j = 0; j < bounds.size(); ++j) {
        if (bounds[j] > 0) {
            open.indices.push_back(j);
            open.bounds.push_back(static_cast<std::size_t>(bounds[j]));
        }
    }
    return open;
}

Solver affordable_solver(const Field& field, const ApproximationProblem& problem,
                         const OpenColumns& open, const SolverOptions& options) {
    const ProblemShape shape{.equations = static_cast<double>(equations_of(problem)),
                             .unknowns = static_cast<double>(open.bounds.size()),
                             .moduli = static_cast<double>(problem.moduli.size()),
                             .longest_bound = static_cast<double>(std::ranges::max(open.bounds)),
                             .split = false,
                             .standalone = true};
    const Solver solver =
        choose_solver(field, options.solver, shape, static_cast<double>(options.max_memory));
    Cost cost = solver_cost(field, solver, shape);
    // The copy of the matrix, and the answer.
    cost.memory +=
        shape.unknowns * (shape.equations * static_cast<double>(field.symbol_bytes()) +
                          shape.moduli * sizeof(Polynomial) + shape.longest_bound * sizeof(Symbol));
    require_affordable(options, solver, shape, cost);
    return solver;
}

template <class F>
Approximation<F> pose(const ApproximationProblem& problem, const OpenColumns& open) {
    const auto narrowed = [](const Polynomial& polynomial) {
        const auto coefficients = significant(polynomial);
        return Poly<F>(coefficients.begin(), coefficients.end());
    };
    Approximation<F> posed{{}, {open.indices.size(), problem.moduli.size()}, open.bounds};
    for (std::size_t i = 0; i < problem.moduli.size(); ++i) {
        posed.congruences.push_back({narrowed(problem.moduli[i]), {}});
        for (std::size_t j = 0; j < open.indices.size(); ++j) {
            posed.matrix(j, i) = narrowed(problem.matrix[i][open.indices[j]]);
        }
    }
    return posed;
}

} // namespace
} // namespace detail

std::optional<std::vector<Polynomial>>
approximate(const Field& field, const ApproximationProblem& problem, const SolverOptions& options) {
    using namespace detail;
    validate(options);
    validate(field, problem);
    const OpenColumns open = open_columns(problem.degree_bounds, equations_of(problem));
    std::vector<Polynomial> result(problem.degree_bounds.size());
    if (problem.moduli.empty()) {
        result[open.indices.front()] = {1};
        return result;
    }
    const SolverChoice choice{.solver = affordable_solver(field, problem, open, options),
                              .seed = options.seed,
                              .minimal = true};
    return with_field(field,
                      [&]<class F>(const F& built) -> std::optional<std::vector<Polynomial>> {
                          Solution<F> solution = solve(built, pose<F>(problem, open), choice);
                          if (!solution) {
                              return std::nullopt;
                          }
                          std::vector<Polynomial> found = canonical(built, std::move(*solution));
                          for (std::size_t j = 0; j < found.size(); ++j) {
                              result[open.indices[j]] = std::move(found[j]);
                          }
                          return std::move(result);
                      });
}

} // namespace rslist
