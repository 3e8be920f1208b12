#include "approximation/by_definition.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(problem_2)

using namespace rslist;
using namespace rslist::testing;

using Answer = std::optional<std::vector<Polynomial>>;

// Every polynomial gets that many trailing zeros.
template <class F>
ApproximationProblem as_given(const Approximation<F>& problem, std::size_t padding) {
    const auto padded = [&](const Poly<F>& polynomial) {
        Polynomial wide(polynomial.begin(), polynomial.end());
        wide.resize(wide.size() + padding);
        return wide;
    };
    ApproximationProblem given{.degree_bounds{problem.bounds.begin(), problem.bounds.end()}};
    for (std::size_t i = 0; i < problem.congruences.size(); ++i) {
        given.moduli.push_back(padded(problem.congruences[i].modulus));
        given.matrix.emplace_back();
        for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
            given.matrix[i].push_back(padded(problem.matrix(j, i)));
        }
    }
    return given;
}

BOOST_AUTO_TEST_CASE(every_solver_gives_the_canonical_solution) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            const Approximation<F> problem =
                random_approximation(field, random,
                                     {random.between(1, 20), random.between(1, 40),
                                      random.between(1, 4), random.between(1, 6)});
            Answer expected;
            if (const auto minimal =
                    minimal_solution(field, remainder_matrix(field, problem), problem.bounds)) {
                expected.emplace();
                for (const Poly<F>& entry : *minimal) {
                    expected->emplace_back(entry.begin(), entry.end());
                }
            }
            for (const Solver solver : all_solvers) {
                BOOST_CHECK_MESSAGE(approximate(field.description(), as_given(problem, seed % 3),
                                                {.solver = solver, .seed = seed}) == expected,
                                    name(solver) << " over " << field.description().name());
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(huge_degree_bounds_cost_nothing) {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    const auto with_bounds = [](std::int64_t first, std::int64_t second) {
        return *approximate(Field::prime(7), {{{1, 0, 1}}, {{{1}, {0, 1}}}, {first, second}});
    };
    using Polynomials = std::vector<Polynomial>;
    BOOST_CHECK((with_bounds(2, 1) == Polynomials{{0, 1}, {6}}));
    BOOST_CHECK((with_bounds(most, most - 1) == Polynomials{{0, 1}, {6}}));
    BOOST_CHECK((with_bounds(1, most) == Polynomials{{}, {1, 0, 1}}));
}

BOOST_AUTO_TEST_CASE(without_moduli_a_constant_solves_it) {
    BOOST_CHECK((approximate(Field::prime(7), {{}, {}, {1, 4, 4}}) ==
                 Answer{std::vector<Polynomial>{{}, {1}, {}}}));
}

BOOST_AUTO_TEST_SUITE_END()
