#include "interpolation/by_definition.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(known_zeros)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

// The points (x, 0) with distinct x are solved in advance. Others may share an x with them.
template <class F>
Interpolation<F> with_known_zeros(const F& field, const InterpolationProblem& problem) {
    Interpolation<F> posed{
        .y = {{}},
        .unknowns = powers_of_y(problem.list_size, problem.weights[0], problem.degree_bound)};
    Elements<F> zeros;
    std::vector<std::size_t> zero_multiplicities;
    for (std::size_t i = 0; i < problem.points.size(); ++i) {
        const auto x = static_cast<Element<F>>(problem.points[i][0]);
        const auto y = static_cast<Element<F>>(problem.points[i][1]);
        const bool known = y == 0 && std::ranges::count(zeros, x) == 0;
        (known ? zeros : posed.x).push_back(x);
        (known ? zero_multiplicities : posed.multiplicities).push_back(problem.multiplicities[i]);
        if (!known) {
            posed.y[0].push_back(y);
        }
    }
    posed.known = {field, zeros, zero_multiplicities};
    return posed;
}

template <class F>
std::optional<std::map<Exponents, Poly<F>>> solved(const F& field, const Interpolation<F>& problem,
                                                   Solver solver) {
    Solution<F> solution = solve(field, problem, {.solver = solver, .minimal = true});
    if (!solution) {
        return std::nullopt;
    }
    const std::vector<Poly<F>> factors = problem.known.factors(
        [](const Poly<F>& group) { return group; },
        [&](const Poly<F>& a, const Poly<F>& b) { return multiply(field, a, b); });
    for (std::size_t j = 0; j < std::min(factors.size(), solution->size()); ++j) {
        (*solution)[j] = multiply(field, (*solution)[j], factors[j]);
    }
    const std::vector<Poly<F>> whole = *normalised(field, solution);
    std::map<Exponents, Poly<F>> terms;
    for (std::size_t j = 0; j < whole.size(); ++j) {
        if (!whole[j].empty()) {
            terms[{j}] = whole[j];
        }
    }
    return terms;
}

BOOST_AUTO_TEST_CASE(solving_them_in_advance_keeps_the_minimal_solution) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        for (int trial = 0; trial < 60; ++trial) {
            InterpolationProblem problem{.list_size = random.below(6),
                                         .weights = {static_cast<int>(random.below(6)) - 1},
                                         .degree_bound = static_cast<int>(random.below(30))};
            for (std::size_t i = random.below(16); i > 0; --i) {
                problem.points.push_back({random.below(std::min<std::uint64_t>(field.size(), 20)),
                                          random.below(2) * random.below(field.size())});
                problem.multiplicities.push_back(random.between(1, 5));
            }
            const auto expected = least_interpolant(field, problem);
            for (const Solver solver : all_solvers) {
                BOOST_CHECK_MESSAGE(
                    solved(field, with_known_zeros(field, problem), solver) == expected,
                    name(solver) << " over " << field.description().name() << ", " << trial);
            }
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
