#include "approximation/linear_system.hpp"

#include "approximation/hankel.hpp"
#include "approximation/structured/nullspace.hpp"
#include "approximation/toeplitz.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

using Bounds = std::vector<std::size_t>;

std::size_t total_of(const Bounds& bounds) {
    return std::accumulate(bounds.begin(), bounds.end(), std::size_t{0});
}

template <class F>
std::size_t equations_of(const Approximation<F>& problem) {
    std::size_t equations = 0;
    for (const Congruence<F>& congruence : problem.congruences) {
        equations += congruence.degree();
    }
    return equations;
}

// The paper's N <= M + 1. It keeps the least monomials, and so the minimal solution.
Bounds least_monomials(const Bounds& given, std::size_t equations) {
    std::vector<std::int64_t> tight(given.begin(), given.end());
    tighten_bounds(tight, equations);
    Bounds bounds(tight.begin(), tight.end());
    std::size_t unknowns = total_of(bounds);
    for (auto bound = bounds.rbegin(); unknowns > equations + 1; ++bound) {
        if (*bound > 0) {
            --*bound;
            --unknowns;
        }
    }
    return bounds;
}

// The problem with lower bounds, and without the unknowns whose bound is 0.
template <class F>
Approximation<F> restricted(const Approximation<F>& problem, const Bounds& bounds) {
    Approximation<F> part{problem.congruences, {}, bounds};
    std::erase(part.bounds, 0);
    part.matrix = {part.bounds.size(), part.congruences.size()};
    for (std::size_t j = 0, row = 0; j < bounds.size(); ++j) {
        if (bounds[j] > 0) {
            std::copy_n(&problem.matrix(j, 0), part.congruences.size(), &part.matrix(row++, 0));
        }
    }
    return part;
}

// The solutions within `bounds`, as the paper's coefficient vectors (Lemmas 9 and 11).
template <class F>
Nullspace<F> solutions_within(const F& field, const Approximation<F>& problem, const Bounds& bounds,
                              const SolverChoice& choice, std::size_t wanted) {
    const bool hankel = choice.solver == Solver::hankel;
    const ToeplitzLike<F> system = hankel ? hankel_system(field, restricted(problem, bounds))
                                          : toeplitz_system(field, restricted(problem, bounds));
    Nullspace<F> space = nullspace(field, system, wanted, choice.seed);
    for (Poly<F>& vector : space.vectors) {
        vector.resize(system.columns);
        if (hankel) {
            std::reverse(vector.begin(), vector.end());
        }
    }
    return space;
}

// The leading monomials of all solutions form at most nu chains u, X u, X^2 u, .. that run up to
// the bounds. Their total length is the dimension, and the minimal solution starts a longest one.
// So the bounds can fall by less than the mean length. How much that removes, in turn, limits the
// number of chains that are left.
template <class F>
Nullspace<F> basis_with_minimal(const F& field, const Approximation<F>& problem, Bounds& bounds,
                                const SolverChoice& choice) {
    const std::size_t wanted = bounds.size();
    Nullspace<F> space = solutions_within(field, problem, bounds, choice, wanted);
    for (std::size_t chains = bounds.size(); space.dimension > wanted;) {
        const std::size_t before = space.dimension;
        const std::size_t fall = (before - 1) / chains;
        for (std::size_t& bound : bounds) {
            bound -= std::min(bound, fall);
        }
        space = solutions_within(field, problem, bounds, choice, wanted);
        chains = (before - space.dimension) / fall;
    }
    return space;
}

// The places in a coefficient vector, from the largest monomial in the order of `original` down.
std::vector<std::size_t> falling_order(const Bounds& bounds, const Bounds& original) {
    std::vector<std::size_t> slack;
    for (std::size_t j = 0; j < bounds.size(); ++j) {
        for (std::size_t degree = 0; degree < bounds[j]; ++degree) {
            slack.push_back(original[j] - degree);
        }
    }
    std::vector<std::size_t> places(slack.size());
    std::iota(places.rbegin(), places.rend(), 0);
    std::ranges::stable_sort(places, {}, [&](std::size_t place) { return slack[place]; });
    return places;
}

// The combination whose first non-zero entry, taken in the order of `places`, comes last.
template <class F>
Poly<F> least_combination(const F& field, const Vectors<F>& basis,
                          const std::vector<std::size_t>& places) {
    DenseMatrix<F> ordered{field, basis.size(), places.size()};
    for (std::size_t k = 0; k < basis.size(); ++k) {
        std::transform(places.begin(), places.end(), ordered[k],
                       [&](std::size_t place) { return basis[k][place]; });
    }
    ordered.reduce(places.size());
    Poly<F> least(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        least[places[i]] = ordered[basis.size() - 1][i];
    }
    return least;
}

} // namespace

template <class F>
Vectors<F> expand_fractions(const F& field, const Approximation<F>& problem, std::size_t i) {
    const Congruence<F>& congruence = problem.congruences[i];
    const std::size_t degree = congruence.degree();
    const std::size_t terms = degree + std::ranges::max(problem.bounds) - 1;
    const Poly<F> reciprocal =
        inverse_series(field, reversed(congruence.modulus, degree + 1), terms);
    std::vector<Poly<F>> series;
    for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
        const std::size_t length = degree + problem.bounds[j] - 1;
        series.push_back(
            multiply(field, reversed(problem.matrix(j, i), degree), reciprocal, {0, length}));
        series.back().resize(length);
    }
    return series;
}

template <class F>
ToeplitzLike<F> blank_system(const Approximation<F>& problem) {
    const std::size_t rows = equations_of(problem);
    const std::size_t columns = total_of(problem.bounds);
    const std::size_t length = problem.congruences.size() + problem.bounds.size();
    return {rows, columns, Vectors<F>(length, Poly<F>(rows)), Vectors<F>(length, Poly<F>(columns))};
}

template <class F>
Solution<F> solve_as_linear_system(const F& field, const Approximation<F>& problem,
                                   const SolverChoice& choice) {
    Bounds bounds = least_monomials(problem.bounds, equations_of(problem));
    const Nullspace<F> space = choice.minimal ? basis_with_minimal(field, problem, bounds, choice)
                                              : solutions_within(field, problem, bounds, choice, 1);
    if (space.dimension == 0) {
        return std::nullopt;
    }
    const Poly<F> coefficients =
        space.vectors.size() == 1
            ? space.vectors.front()
            : least_combination(field, space.vectors, falling_order(bounds, problem.bounds));
    std::vector<Poly<F>> solution;
    std::size_t start = 0;
    for (const std::size_t bound : bounds) {
        solution.push_back(slice(coefficients, {start, start + bound}));
        start += bound;
    }
    return solution;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, expand_fractions)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, blank_system)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, solve_as_linear_system)

} // namespace rslist::detail
