#include "approximation/by_definition.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(problem_refusals)

using namespace rslist;
using namespace rslist::testing;

template <class Problem>
void check_refused(const Problem& problem, const SolverOptions& options, ErrorKind kind,
                   std::string_view words) {
    try {
        if constexpr (std::is_same_v<Problem, InterpolationProblem>) {
            std::ignore = interpolate(Field::prime(65537), problem, options);
        } else {
            std::ignore = approximate(Field::prime(65537), problem, options);
        }
        BOOST_ERROR("no error about " << words);
    } catch (const Error& error) {
        BOOST_CHECK_MESSAGE(error.kind() == kind &&
                                std::string_view{error.what()}.find(words) != std::string::npos,
                            "expected " << words << " in: " << error.what());
    }
}

InterpolationProblem many_points(std::size_t count, std::size_t multiplicity, std::size_t list_size,
                                 std::vector<std::int64_t> weights) {
    InterpolationProblem problem{{}, {}, list_size, std::move(weights), 1'000'000'000'000};
    for (std::size_t i = 0; i < count; ++i) {
        problem.points.emplace_back(problem.weights.size() + 1, i);
        problem.multiplicities.push_back(multiplicity);
    }
    return problem;
}

BOOST_AUTO_TEST_CASE(a_malformed_interpolation_names_the_member) {
    const auto refused = [](const InterpolationProblem& problem, ErrorKind kind,
                            std::string_view words) { check_refused(problem, {}, kind, words); };
    refused({{{1, 2}, {3}}, {1, 1}, 1, {1}, 2}, ErrorKind::length, "points[1] has length 1");
    refused({{{1, 2}, {3, 65537}}, {1, 1}, 1, {1}, 2}, ErrorKind::value, "points[1][1] is 65537");
    refused({{{1, 2}, {3, 4}}, {1}, 1, {1}, 2}, ErrorKind::length, "multiplicities has length 1");
    refused({{{1, 2}, {3, 4}}, {1, 0}, 1, {1}, 2}, ErrorKind::argument, "multiplicities[1] is 0");
    refused({{{1}}, {1}, 1, {}, 2}, ErrorKind::length, "weights is empty");
    refused(many_points(1, limits::multiplicity + 1, 1, {1}), ErrorKind::limit,
            "multiplicities[0]");
    refused(many_points(1, 1, 1, std::vector<std::int64_t>(limits::variables + 1)),
            ErrorKind::limit, "weights has length 65");
    refused(many_points(2, 1, SIZE_MAX, {INT64_MIN}), ErrorKind::limit, "list_size is");
    refused(many_points(20000, 1, SIZE_MAX, {0}), ErrorKind::limit, "too many monomials");
    refused(many_points(9, 1000, 1000, std::vector<std::int64_t>(limits::variables, 1)),
            ErrorKind::limit, "points and multiplicities");
}

BOOST_AUTO_TEST_CASE(a_malformed_approximation_names_the_member) {
    const auto refused = [](const ApproximationProblem& problem, ErrorKind kind,
                            std::string_view words) { check_refused(problem, {}, kind, words); };
    const std::vector<Polynomial> one{{1}};
    refused({{{0, 1}, {1, 2}}, {one, one}, {1}}, ErrorKind::argument, "moduli[1] has the leading");
    refused({{{1, 0}}, {one}, {1}}, ErrorKind::argument, "moduli[0] is a constant");
    refused({{Polynomial{}}, {one}, {1}}, ErrorKind::argument, "moduli[0] is a constant");
    refused({{{70000, 1}}, {one}, {1}}, ErrorKind::value, "moduli[0][0] is 70000");
    refused({{{0, 1}}, {one, one}, {1}}, ErrorKind::length, "matrix has length 2");
    refused({{{0, 1}}, {one}, {1, 1}}, ErrorKind::length, "matrix[0] has length 1");
    refused({{{0, 1}}, {{{1}, {1, 1}}}, {1, 1}}, ErrorKind::argument, "matrix[0][1] has degree 1");
    refused({{{0, 1}}, {{{1}, {70000}}}, {1, 1}}, ErrorKind::value, "matrix[0][1][0] is 70000");
    refused({{{0, 1}}, {{{1}, {1}}}, {1, -3}}, ErrorKind::argument, "degree_bounds[1] is -3");
    refused({}, ErrorKind::length, "degree_bounds is empty");
}

BOOST_AUTO_TEST_CASE(bad_options_are_named) {
    const InterpolationProblem problem = many_points(2, 1, 1, {1});
    check_refused(problem, {.solver = static_cast<Solver>(9)}, ErrorKind::argument, "solver is 9");
    check_refused(problem, {.max_seconds = -1}, ErrorKind::argument, "max_seconds is -1");
    check_refused(problem, {.max_seconds = std::numeric_limits<double>::quiet_NaN()},
                  ErrorKind::argument, "max_seconds is");
}

BOOST_AUTO_TEST_CASE(each_cap_refuses_every_solver) {
    Polynomial modulus(100'001);
    modulus.back() = 1;
    const ApproximationProblem approximation{{modulus}, {{{1}, {2}}}, {60'000, 60'000}};
    const InterpolationProblem interpolation = many_points(4096, 4, 7, {1023});
    for (const Solver solver : all_solvers) {
        const SolverOptions little_memory{.solver = solver, .max_memory = 100'000};
        const SolverOptions little_time{.solver = solver, .max_seconds = 1e-3};
        check_refused(approximation, little_memory, ErrorKind::limit, "max_memory is 100000");
        check_refused(interpolation, little_memory, ErrorKind::limit, "max_memory is 100000");
        check_refused(approximation, little_time, ErrorKind::limit, "max_seconds is 0.001");
        check_refused(interpolation, little_time, ErrorKind::limit, "max_seconds is 0.001");
        check_refused(many_points(60'000, 1000, 2000, {9}), {.solver = solver}, ErrorKind::limit,
                      "max_memory");
    }
}

BOOST_AUTO_TEST_CASE(the_size_of_the_answer_counts) {
    check_refused(many_points(60'000, 1000, 0, {1}), {.max_memory = 100'000'000}, ErrorKind::limit,
                  "max_memory");
}

BOOST_AUTO_TEST_SUITE_END()
