#include "interpolation/by_definition.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(problem_1)

using namespace rslist;
using namespace rslist::testing;

using Terms = std::vector<std::pair<Exponents, Polynomial>>;
constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t least = std::numeric_limits<std::int64_t>::min();

// Empty if there is no solution.
Terms solved(const Field& field, const InterpolationProblem& problem,
             const SolverOptions& options = {}) {
    Terms terms;
    for (const Term& term : interpolate(field, problem, options).value_or(std::vector<Term>{})) {
        terms.emplace_back(term.y, term.coefficients);
    }
    return terms;
}

// Returns whether there is a solution.
template <class F>
bool check_every_solver(const F& field, const InterpolationProblem& problem, std::uint64_t seed) {
    Terms expected;
    if (const auto terms = least_interpolant(field, problem)) {
        for (const auto& [y, coefficients] : *terms) {
            expected.emplace_back(y, Polynomial(coefficients.begin(), coefficients.end()));
        }
    }
    for (const Solver solver : all_solvers) {
        BOOST_CHECK_MESSAGE(
            solved(field.description(), problem, {.solver = solver, .seed = seed}) == expected,
            name(solver) << " over " << field.description().name() << ", " << seed);
    }
    return !expected.empty();
}

// Coordinates are below the two bounds, so x repeats when its bound is small.
void add_points(Random& random, InterpolationProblem& problem, std::size_t count,
                std::uint64_t x_bound, std::uint64_t y_bound, std::size_t multiplicity) {
    for (std::size_t i = 0; i < count; ++i) {
        problem.points.push_back(random.symbols(problem.weights.size() + 1, y_bound));
        problem.points.back().front() = random.below(x_bound);
        problem.multiplicities.push_back(random.between(1, multiplicity));
    }
}

BOOST_AUTO_TEST_CASE(small_problems_of_every_kind_agree_with_elimination) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        int solvable = 0;
        for (std::uint64_t seed = 0; seed < 80; ++seed) {
            InterpolationProblem problem{.list_size = random.below(5),
                                         .degree_bound = static_cast<int>(random.below(16)) - 4};
            for (std::size_t v = random.between(1, 3); v > 0; --v) {
                problem.weights.push_back(static_cast<int>(random.below(9)) - 2);
            }
            const std::uint64_t x_bound = seed % 2 == 0 ? 2 : field.size();
            add_points(random, problem, random.below(8), x_bound, field.size(), 4);
            solvable += check_every_solver(field, problem, seed) ? 1 : 0;
        }
        BOOST_TEST(solvable > 10);
        BOOST_TEST(solvable < 70);
    });
}

BOOST_AUTO_TEST_CASE(large_problems_agree_with_elimination) {
    for_each_field_at_scale([]<class F>(const F& field) {
        Random random{field.size()};
        const std::size_t points = std::min<std::uint64_t>(90, 4 * field.size());
        const std::size_t multiplicity = points < 90 ? 9 : 4;
        InterpolationProblem curve{.list_size = 9, .weights = {1}, .degree_bound = 75};
        add_points(random, curve, points, field.size(), field.size(), multiplicity);
        BOOST_TEST(check_every_solver(field, curve, 1));
        InterpolationProblem surface{.list_size = 4, .weights = {2, -1}, .degree_bound = 18};
        add_points(random, surface, points / 2, field.size(), field.size(), multiplicity / 2 + 1);
        check_every_solver(field, surface, 2);
    });
}

// As when a word is decoded: nearly all points lie on Y = 0, so solutions abound.
BOOST_AUTO_TEST_CASE(words_with_few_errors_give_the_minimal_solution) {
    for (const Field& description : {Field::binary(8), Field::prime(257)}) {
        detail::with_field(description, []<class F>(const F& field) {
            for (const std::size_t errors : sanitized ? std::vector{5} : std::vector{0, 1, 5, 50}) {
                InterpolationProblem problem{.list_size = 6, .weights = {24}, .degree_bound = 210};
                for (std::size_t i = 0; i < 130; ++i) {
                    problem.points.push_back({i, i < errors ? i * i % 251 + 1 : 0});
                    problem.multiplicities.push_back(3);
                }
                BOOST_TEST(check_every_solver(field, problem, errors));
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(heavy_weights_give_the_product_of_appendix_b) {
    // (X - 1)^2 (X - 2) over GF(7). The lighter point at x = 1 adds nothing.
    InterpolationProblem problem{{{1, 5}, {2, 6}, {1, 3}}, {2, 1, 1}, 4, {2}, 4};
    BOOST_CHECK((solved(Field::prime(7), problem) == Terms{{{0}, {5, 5, 3, 1}}}));
    problem.degree_bound = 3;
    BOOST_TEST(solved(Field::prime(7), problem).empty());
}

// Without Appendix A there would be 10^8 equations.
BOOST_AUTO_TEST_CASE(a_multiplicity_far_above_the_list_size_is_cheap) {
    InterpolationProblem problem{{{0, 0, 0}}, {900}, 1, {0, 1}, 900};
    Polynomial power(900);
    power.back() = 1;
    BOOST_CHECK((solved(Field::prime(7), problem) == Terms{{{1, 0}, power}}));
    problem.degree_bound = 899;
    BOOST_TEST(solved(Field::prime(7), problem).empty());
}

BOOST_AUTO_TEST_CASE(extreme_parameters_do_not_overflow) {
    const Field field = Field::prime(7);
    const auto through_two_points = [&](std::size_t list_size, std::int64_t weight,
                                        std::int64_t bound) {
        return solved(field, {{{1, 2}, {3, 4}}, {1, 1}, list_size, {weight}, bound});
    };
    const Terms line{{{0}, {1, 1}}, {{1}, {6}}};
    const Terms without_y{{{0}, {3, 3, 1}}};
    BOOST_CHECK(through_two_points(1, 1, 2) == line);
    BOOST_CHECK(through_two_points(SIZE_MAX, 1, most) == line);
    BOOST_CHECK(through_two_points(SIZE_MAX, most, most) == without_y);
    BOOST_CHECK(through_two_points(0, least, most) == without_y);
    BOOST_CHECK(
        (through_two_points(SIZE_MAX, 0, most) == Terms{{{0}, {1}}, {{1}, {1}}, {{2}, {1}}}));
    BOOST_CHECK((through_two_points(5, least, least) == Terms{{{5}, {3, 3, 1}}}));
    BOOST_TEST(through_two_points(1, least, least).empty());
    BOOST_TEST(through_two_points(SIZE_MAX, 1, least).empty());
    BOOST_CHECK((solved(field, {{}, {}, 3, {most, least}, 0}) == Terms{{{0, 3}, {1}}}));
}

BOOST_AUTO_TEST_SUITE_END()
