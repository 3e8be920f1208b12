#include "interpolation/estimate.hpp"

#include "interpolation/conditions.hpp"
#include "support/fail.hpp"
#include "support/quantities.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

constexpr std::uint64_t most_equations = std::uint64_t{1} << 40U;

// What a vector costs beside its elements.
constexpr double vector_seconds = 60e-9;

// The lists of that many exponents whose sum is below `bound`.
double exponent_lists(std::size_t variables, std::size_t bound) {
    double count = 1;
    for (std::size_t i = 1; i <= variables; ++i) {
        count = count * static_cast<double>(bound - 1 + i) / static_cast<double>(i);
    }
    return count;
}

// The largest multiplicity in each layer of section 4.4.
std::vector<std::size_t> layer_multiplicities(const std::vector<IndexedPoint>& points) {
    std::vector<std::size_t> layers;
    for (std::size_t i = 0, depth = 0; i < points.size(); ++i) {
        depth = i > 0 && points[i].x == points[i - 1].x ? depth + 1 : 0;
        layers.resize(std::max(layers.size(), depth + 1));
        layers[depth] = std::max(layers[depth], points[i].multiplicity);
    }
    return layers;
}

double product_tree_seconds(const Field& field, double length) {
    return std::log2(length + 2) * product_seconds(field, length / 2);
}

struct Sizes {
    ProblemShape shape;
    double element_bytes;
    double variables;
    double points;
    std::size_t y_degree;
};

// Tabulating visits every point for each derivative of each unknown.
Cost table_cost(const Sizes& sizes, std::size_t variables, std::size_t multiplicity) {
    constexpr double element_seconds = 0.5e-9;
    const double orders = exponent_lists(variables, multiplicity);
    const double powers = sizes.variables * static_cast<double>(sizes.y_degree + 1);
    const double vectors = orders * sizes.shape.unknowns * (sizes.variables + 2) + powers;
    return {vectors * (vector_seconds + sizes.points * element_seconds),
            powers * (vector_bytes + sizes.points * sizes.element_bytes) +
                orders * (vector_bytes + sizes.variables * sizeof(std::size_t))};
}

// Algorithm 1 takes each power of R modulo each different modulus.
Cost reduction_cost(const Field& field, const Sizes& sizes, const FactoredProblem& problem,
                    double powers) {
    constexpr double products_a_power = 3;
    constexpr double trees_an_interpolant = 4;
    constexpr double vectors_a_power = 10;
    constexpr double elements_a_modulus = 512;
    double moduli = 0;
    for (const std::size_t multiplicity : layer_multiplicities(problem.points)) {
        moduli += static_cast<double>(multiplicity);
    }
    double all_degrees = 0;
    double largest_degree = 0;
    for (const IndexedPoint& point : problem.points) {
        all_degrees += exponent_lists(2, point.multiplicity);
        largest_degree += static_cast<double>(point.multiplicity);
    }
    const ProblemShape& shape = sizes.shape;
    const double entries = shape.moduli * (shape.unknowns + 2);
    const double power_seconds = products_a_power * product_seconds(field, all_degrees / moduli) +
                                 vectors_a_power * vector_seconds;
    const double exponent_bytes = vector_bytes + sizes.variables * sizeof(std::size_t);
    const double tree = sizes.points * std::log2(sizes.points + 1);
    const double elements = (shape.unknowns + 2) * shape.equations + powers * largest_degree +
                            tree + shape.moduli * elements_a_modulus;
    return {(powers + sizes.variables + 2) * moduli * power_seconds + entries * vector_seconds +
                (sizes.variables + 1) * trees_an_interpolant *
                    product_tree_seconds(field, sizes.points),
            elements * sizes.element_bytes + entries * vector_bytes +
                (2 * powers + shape.moduli) * exponent_bytes};
}

// Expanding the factor of Appendix A, and multiplying each unknown by it.
Cost answer_cost(const Field& field, const Sizes& sizes, double factor_degree) {
    constexpr double working_copies = 16;
    const double length = factor_degree + sizes.shape.longest_bound;
    const double products = factor_degree > 0 ? sizes.shape.unknowns : 0;
    return {product_tree_seconds(field, factor_degree) + products * product_seconds(field, length),
            sizes.shape.unknowns * length * (sizeof(Symbol) + sizes.element_bytes) +
                working_copies * factor_degree * sizes.element_bytes};
}

// The powers of R that are computed: those of the unknowns, and those on the way to them.
double count_powers(const std::vector<Unknown>& unknowns, std::size_t y_degree) {
    const auto count = static_cast<double>(unknowns.size());
    if (total_degree(unknowns.front().exponents) == 0) {
        return count;
    }
    return std::min(count * static_cast<double>(y_degree),
                    exponent_lists(unknowns.front().exponents.size(), y_degree + 1));
}

} // namespace

std::size_t count_equations(const FactoredProblem& problem, std::size_t variables) {
    std::vector<double> by_multiplicity;
    double equations = 0;
    for (const IndexedPoint& point : problem.points) {
        while (by_multiplicity.size() < point.multiplicity) {
            by_multiplicity.push_back(exponent_lists(variables + 1, by_multiplicity.size() + 1));
        }
        equations += by_multiplicity[point.multiplicity - 1];
    }
    if (equations > static_cast<double>(most_equations)) {
        fail(ErrorKind::limit,
             "the problem is too large for any memory: points and multiplicities ", "give about ",
             rough_count_text(equations), " equations, and the limit is ",
             rough_count_text(static_cast<double>(most_equations)));
    }
    return static_cast<std::size_t>(equations);
}

ProblemShape shape_of(const FactoredProblem& problem, const std::vector<Unknown>& unknowns) {
    const std::size_t variables = unknowns.front().exponents.size();
    ProblemShape shape{.equations = static_cast<double>(count_equations(problem, variables)),
                       .unknowns = static_cast<double>(unknowns.size()),
                       .standalone = true};
    for (const std::size_t multiplicity : layer_multiplicities(problem.points)) {
        shape.moduli += exponent_lists(variables, multiplicity);
    }
    for (const Unknown& unknown : unknowns) {
        shape.longest_bound = std::max(shape.longest_bound, static_cast<double>(unknown.bound));
    }
    return shape;
}

Cost interpolation_cost(const Field& field, Solver solver, const FactoredProblem& problem,
                        const std::vector<Unknown>& unknowns) {
    const std::size_t variables = unknowns.front().exponents.size();
    Sizes sizes{.shape = shape_of(problem, unknowns),
                .element_bytes = static_cast<double>(
                    field.is_binary() ? field.symbol_bytes()
                                      : std::max(field.symbol_bytes(), sizeof(std::uint32_t))),
                .variables = static_cast<double>(variables),
                .points = static_cast<double>(problem.points.size()),
                .y_degree = 0};
    for (const Unknown& unknown : unknowns) {
        sizes.y_degree = std::max(sizes.y_degree, total_degree(unknown.exponents));
    }
    const Cost answer = answer_cost(field, sizes, static_cast<double>(problem.factor_degree));
    if (problem.points.empty()) {
        return answer;
    }
    const Cost posing =
        solver == Solver::koetter
            ? table_cost(sizes, variables, layer_multiplicities(problem.points).front())
            : reduction_cost(field, sizes, problem, count_powers(unknowns, sizes.y_degree));
    const Cost solving = solver_cost(field, solver, sizes.shape);
    return {posing.seconds + solving.seconds + answer.seconds,
            posing.memory + solving.memory + answer.memory};
}

} // namespace rslist::detail
