#include "approximation/cost.hpp"

#include "algebra/fields.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr double nanosecond = 1e-9;

// Nanoseconds, but for the first two.
struct FieldRates {
    double element_bytes;
    double leaf_degree;
    double multiply_add;    // an element of a row operation
    double pointwise;       // an element of a product of two vectors
    double row_overhead;    // finding one row's factor in Koetter's algorithm
    double transform_layer; // an element in one layer of a transform, with the usual padding
    double spectrum_term;   // an element in one term of a product of spectra
};

FieldRates rates_of(const Field& field) {
    constexpr FieldRates bytes{1, 120, 0.006, 0.02, 4, 0.09, 0.025};
    constexpr FieldRates words{2, 60, 0.025, 0.25, 6, 0.15, 0.05};
    constexpr FieldRates narrow{4, 30, 0.06, 0.12, 4, 0.1, 0.09};
    constexpr FieldRates wide{8, 30, 1.0, 2.0, 15, 4.5, 12};
    const auto in_channels = [](FieldRates rates, double channels) {
        rates.transform_layer *= channels;
        rates.spectrum_term *= channels;
        return rates;
    };
    if (field.is_binary()) {
        return field.bits() <= 8 ? bytes : in_channels(words, field.bits() == 16 ? 1 : 3);
    }
    if (field.size() >= narrow_prime_bound) {
        return wide;
    }
    constexpr std::uint64_t long_enough_ntt = 1U << 13U;
    constexpr unsigned bits_for_terms = 12;
    const bool own_ntt =
        field.size() < ntt_prime_bound && (field.size() - 1) % long_enough_ntt == 0;
    return in_channels(narrow, own_ntt ? 1 : std::ceil((2.0 * field.bits() + bits_for_terms) / 30));
}

// A table that outgrows a cache is slower to sweep.
double cache_penalty(double bytes) {
    constexpr double first_level = 48e3;
    constexpr double second_level = 1e6;
    return bytes <= first_level ? 1 : bytes <= second_level ? 1.4 : 2;
}

Cost koetter_cost(const FieldRates& rates, const ProblemShape& shape) {
    constexpr double step_overhead = 25;
    const double nu = shape.unknowns + (shape.split ? 0 : 1);
    const double conditions =
        shape.equations + (shape.split ? 0 : shape.moduli * shape.longest_bound);
    const double coefficients = nu * std::min(shape.longest_bound, conditions + 1);
    const double row = (conditions + coefficients) / 2;
    const double sweep =
        nu * row * rates.multiply_add * cache_penalty(nu * row * rates.element_bytes);
    const double step =
        step_overhead + nu * rates.row_overhead + sweep + conditions / 2 * rates.pointwise;
    // A condition has its step's pivot, and in a binary field a multiple of its node for each bit.
    const double node_multiples = rates.element_bytes <= 2 ? 8 * rates.element_bytes : 0;
    const double elements =
        (nu + 2) * (conditions + std::max(coefficients, conditions)) + node_multiples * conditions;
    return {conditions * step * nanosecond,
            elements * rates.element_bytes + conditions * sizeof(std::size_t)};
}

Cost approximant_cost(const Field& field, const FieldRates& rates, const ProblemShape& shape) {
    constexpr double transforms_a_level = 5;
    constexpr double transforms_to_reduce = 16;
    constexpr double entry_overhead = 400;
    constexpr double copies = 40;
    const double nu = shape.unknowns + (shape.split ? 0 : 1);
    const double conditions =
        shape.equations + (shape.split ? 0 : shape.moduli * shape.longest_bound);
    const double leaves = std::max(shape.moduli, conditions / (rates.leaf_degree * nu));
    const double leaf = conditions / leaves;
    const double levels = std::log2(leaves);
    // A leaf also converts its conditions, which takes half as long again.
    const double in_leaves =
        1.5 * leaves * koetter_cost(rates, {leaf, nu, 1, leaf / nu + 1}).seconds;
    const double transforms = (transforms_a_level * levels + transforms_to_reduce) * nu *
                              transform_seconds(field, conditions);
    const double products = (2 * levels * nu * nu * conditions * rates.spectrum_term +
                             leaves * nu * nu * entry_overhead) *
                            nanosecond;
    const double entries = nu * (nu + shape.moduli) * sizeof(std::vector<char>);
    return {in_leaves + transforms + products,
            copies * (nu * conditions * std::max(rates.element_bytes, 2.0) + entries) / 2};
}

// The field's own tables, and the twiddles that the first fast product makes.
double field_table_bytes(const Field& field, const ProblemShape& shape) {
    constexpr double fixed_bytes = 256e3;
    constexpr double bytes_an_element = 48;
    constexpr double fewest_equations_to_transform = 16;
    constexpr double ntt_bytes = 4 * sizeof(std::uint64_t) << longest_ntt_log_size; // Four primes.
    constexpr double additive_bytes = 512e3;
    const double twiddles = field.is_binary() ? additive_bytes : ntt_bytes;
    return fixed_bytes + (field.is_binary() ? bytes_an_element * field.size() : 0) +
           (shape.equations < fewest_equations_to_transform ? 0 : twiddles);
}

// What the solvers' costs leave out. A decoder has its field already, and few unknowns.
double standalone_bytes(const Field& field, Solver solver, const ProblemShape& shape) {
    constexpr double transform_bytes_a_condition = 256;
    constexpr double element_copies = 8;
    constexpr double vector_copies = 4;
    const double tables = field_table_bytes(field, shape);
    if (solver == Solver::approximant) {
        return tables;
    }
    const double element = rates_of(field).element_bytes;
    const double nu = shape.unknowns + 1;
    const double conditions = shape.equations + shape.longest_bound;
    // The structured solvers' generators also have a vector for each modulus.
    const double rows = nu + (solver == Solver::koetter ? 0 : shape.moduli);
    const double posed =
        conditions * (transform_bytes_a_condition + element_copies * rows * element) +
        vector_copies * nu * (shape.moduli + 1) * vector_bytes;
    // Koetter's rows have room for a shift. With unknown roots it takes the moduli by halves, and
    // keeps a basis for each level and three for a product.
    const double levels = std::min(shape.moduli - 1, std::log2(shape.equations) + 1);
    const double bases = shape.split || shape.moduli == 1 ? 0 : levels + 3;
    return tables + posed +
           (solver == Solver::koetter ? nu * nu * (element + bases * vector_bytes) : 0);
}

} // namespace

double multiply_add_seconds(const Field& field) {
    return rates_of(field).multiply_add * nanosecond;
}

double transform_seconds(const Field& field, double length) {
    constexpr double typical_layers = 12;
    return length * typical_layers * rates_of(field).transform_layer * nanosecond;
}

double product_seconds(const Field& field, double length) {
    constexpr double call = 100 * nanosecond;
    return call + std::min(length * length * multiply_add_seconds(field),
                           3 * transform_seconds(field, length));
}

Cost solver_cost(const Field& field, Solver solver, const ProblemShape& shape) {
    const FieldRates rates = rates_of(field);
    if (shape.equations == 0) {
        return {};
    }
    Cost cost = solver == Solver::koetter       ? koetter_cost(rates, shape)
                : solver == Solver::approximant ? approximant_cost(field, rates, shape)
                                                : structured_cost(field, shape);
    cost.memory += shape.standalone ? standalone_bytes(field, solver, shape) : 0;
    return cost;
}

Solver choose_solver(const Field& field, Solver requested, const ProblemShape& shape,
                     double max_memory) {
    if (requested != Solver::automatic) {
        return requested;
    }
    // The structured solvers are never the fastest.
    const auto rank = [&](Solver solver) {
        const Cost cost = solver_cost(field, solver, shape);
        return std::pair{cost.memory > max_memory, cost.seconds};
    };
    return rank(Solver::koetter) <= rank(Solver::approximant) ? Solver::koetter
                                                              : Solver::approximant;
}

} // namespace rslist::detail
