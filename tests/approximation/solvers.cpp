#include "approximation/by_definition.hpp"
#include "approximation/sparse_order.hpp"
#include "approximation/structured/inverse.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(solvers)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class F>
bool meets_definition(const F& field, const Approximation<F>& problem, const Columns<F>& columns,
                      const std::vector<Poly<F>>& solution) {
    Elements<F> coefficients;
    for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
        Poly<F> entry = solution.at(j);
        if (entry.size() > problem.bounds[j]) {
            return false;
        }
        entry.resize(problem.bounds[j]);
        coefficients.insert(coefficients.end(), entry.begin(), entry.end());
    }
    return std::ranges::any_of(coefficients, std::identity{}) &&
           std::ranges::none_of(dense_times(field, columns, coefficients), std::identity{});
}

// Returns whether there is a solution.
template <class F>
bool check_every_solver(const F& field, const Approximation<F>& problem, std::uint64_t seed) {
    const Columns<F> columns = remainder_matrix(field, problem);
    const Solution<F> minimal = minimal_solution(field, columns, problem.bounds);
    for (const Solver solver : all_solvers) {
        BOOST_CHECK_MESSAGE(normalised(field, solve(field, problem, {solver, seed, true})) ==
                                minimal,
                            name(solver) << " over " << field.description().name() << ", " << seed);
    }
    const Solver structured = seed % 2 == 0 ? Solver::hankel : Solver::toeplitz;
    const Solution<F> any = solve(field, problem, {structured, ~seed, false});
    BOOST_CHECK_MESSAGE(any ? meets_definition(field, problem, columns, *any) : !minimal,
                        name(structured) << " over " << field.description().name() << ", " << seed);
    return minimal.has_value();
}

// Makes the last unknown's entries a combination of the others', so a short solution exists.
template <class F>
void plant_solution(const F& field, Random& random, Approximation<F>& problem, std::size_t length) {
    const std::size_t last = problem.bounds.size() - 1;
    PolyMatrix<F> planted{1, last + 1};
    for (std::size_t j = 0; j < last; ++j) {
        planted(0, j) = random.elements(field, std::min(length, problem.bounds[j]));
    }
    const PolyMatrix<F> sums = multiply(field, planted, problem.matrix);
    for (std::size_t i = 0; i < problem.congruences.size(); ++i) {
        const Modulus<F> modulus{field, problem.congruences[i].modulus, length};
        problem.matrix(last, i) = modulus.reduce(sums(0, i));
    }
}

// Most entries become 0 or a monomial, like those of a word with few errors.
template <class F>
void thin_out(Random& random, Approximation<F>& problem) {
    for (Poly<F>& entry : problem.matrix.entries()) {
        if (const std::uint64_t kind = random.below(8); kind < 7) {
            entry = kind < 4 ? Poly<F>{} : unit_vector<F>(random.below(entry.size()));
        }
    }
}

// Several leaves of every solver.
template <class F>
std::size_t large_size() {
    return 3 * dense_leaf_size<F>(0) + 13;
}

BOOST_AUTO_TEST_CASE(small_problems_agree_with_elimination) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        int solvable = 0;
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Approximation<F> problem =
                random_approximation(field, random,
                                     {random.between(1, 30), random.between(1, 30),
                                      random.between(1, 6), random.between(1, 6)});
            if (seed % 3 == 0) {
                thin_out(random, problem);
            }
            solvable += check_every_solver(field, problem, seed) ? 1 : 0;
        }
        BOOST_TEST(solvable > 20);
        BOOST_TEST(solvable < 130);
    });
}

BOOST_AUTO_TEST_CASE(large_wide_square_and_tall_systems_agree_with_elimination) {
    for_each_field_at_scale([]<class F>(const F& field) {
        Random random{field.size()};
        const std::size_t m = large_size<F>();
        BOOST_TEST(
            check_every_solver(field, random_approximation(field, random, {m, m + 40, 3, 4}), 1));
        check_every_solver(field, random_approximation(field, random, {m, m, 1, 2}), 2);
        check_every_solver(field, random_approximation(field, random, {m, m / 2, 4, 3}), 3);
        check_every_solver(field, random_approximation(field, random, {m, 5, 2, 2}), 4);
    });
}

BOOST_AUTO_TEST_CASE(large_rank_deficient_systems_give_the_minimal_solution) {
    for_each_field_at_scale([]<class F>(const F& field) {
        Random random{field.size()};
        const std::size_t m = large_size<F>();
        for (const std::size_t coefficients : {m, 2 * m / 3}) {
            Approximation<F> problem = random_approximation(field, random, {m, coefficients, 3, 4});
            plant_solution(field, random, problem, coefficients == m ? 3 : m / 10);
            BOOST_TEST(check_every_solver(field, problem, coefficients));
        }
    });
}

BOOST_AUTO_TEST_CASE(sparse_and_zero_matrices_give_the_minimal_solution) {
    for_each_field_at_scale([]<class F>(const F& field) {
        Random random{field.size()};
        const std::size_t m = large_size<F>();
        Approximation<F> problem = random_approximation(field, random, {m, m, 4, 5});
        thin_out(random, problem);
        check_every_solver(field, problem, 1);
        problem.matrix = {problem.matrix.rows(), problem.matrix.columns()};
        BOOST_TEST(check_every_solver(field, problem, 2));
    });
}

BOOST_AUTO_TEST_CASE(many_unknowns_give_the_minimal_solution) {
    with_field(Field::binary(8), []<class F>(const F& field) {
        Random random{1};
        Approximation<F> problem = random_approximation(field, random, {1500, 1560, 8, 121});
        BOOST_TEST(check_every_solver(field, problem, 1));
        thin_out(random, problem);
        BOOST_TEST(check_every_solver(field, problem, 2));
    });
}

BOOST_AUTO_TEST_CASE(every_kernel_gives_the_minimal_solution) {
    for_each_kernel({Field::binary(6), Field::binary(10), Field::prime(929)},
                    []<class F>(const F& field) {
                        Random random{1};
                        const std::size_t m = large_size<F>() / 2;
                        BOOST_TEST(check_every_solver(
                            field, random_approximation(field, random, {m, m + 1, 2, 3}), 1));
                    });
}

BOOST_AUTO_TEST_CASE(groups_that_add_few_unknowns_come_first) {
    const std::vector<ConditionGroup> groups{
        {9, {true, true, true, true}},     {2, {false, false, true, true}},
        {5, {false, true, false, true}},   {1, {false, true, false, false}},
        {1, {false, false, false, false}}, {3, {true, true, false, false}}};
    BOOST_TEST(sparse_order(groups) == (std::vector<std::size_t>{4, 3, 2, 5, 0, 1}),
               boost::test_tools::per_element());
    BOOST_TEST(sparse_order({}).empty());
}

BOOST_AUTO_TEST_SUITE_END()
