#include "approximation/cost.hpp"

#include "approximation/structured/inverse.hpp"
#include "approximation/structured/nullspace.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

struct System {
    double rows;
    double columns;
    double length; // Of the generator.
    double leaf;
    double element_bytes;
};

// The size as an integer. No cap lets a larger one through.
std::uint64_t whole(double size) {
    constexpr double largest = 1e15;
    return static_cast<std::uint64_t>(std::min(size, largest));
}

// Three products for each entry of the matrix, and a few copies of the generator.
Cost generator_cost(const Field& field, const ProblemShape& shape, const System& system) {
    const double entry_length = system.rows / shape.moduli + system.columns / shape.unknowns;
    return {3 * shape.moduli * (shape.unknowns + 1) * product_seconds(field, entry_length),
            2 * system.length * (system.rows + system.columns) * system.element_bytes +
                shape.moduli * shape.unknowns * sizeof(std::vector<char>)};
}

Cost leaf_cost(const Field& field, const System& system) {
    const double entries = system.rows * system.columns;
    return {entries * (system.length + system.columns) * multiply_add_seconds(field),
            entries * system.element_bytes};
}

// A level takes some transforms for each generator vector, and a pointwise product for each pair.
Cost recursion_cost(const Field& field, const System& system) {
    constexpr double transforms_a_vector = 80;
    constexpr double transforms_a_pair = 2;
    const double levels = std::log2(std::max(system.columns / system.leaf, 2.0));
    const double transforms =
        levels * system.length * (transforms_a_vector + transforms_a_pair * system.length);
    return {transforms * transform_seconds(field, system.rows),
            generator_copies * system.length * system.rows * system.element_bytes};
}

// Each preconditioning makes the generator longer. In an extension of degree d, an element takes
// 2 d - 1 coefficients of a product, and the leaves do without the kernels.
Cost nullspace_cost(const Field& field, System system) {
    constexpr double growth = 4;
    if (system.rows <= system.leaf) {
        return leaf_cost(field, system);
    }
    const auto q = static_cast<double>(field.size());
    const double leaves = system.columns / system.leaf;
    const auto extension = static_cast<double>(extension_size(field.size(), whole(leaves)));
    system.length += growth * (1 + leaves / std::max(q, extension));
    const Cost cost = recursion_cost(field, system);
    if (extension == 0) {
        return cost;
    }
    const double degree = std::max(2.0, std::ceil(std::log2(extension) / std::log2(q)));
    const double tables = std::pow(q, degree) * (degree + 2) * sizeof(ExtensionField::Element);
    return {2 * (2 * degree - 1) * cost.seconds, (degree + 2) * cost.memory + tables};
}

} // namespace

Cost structured_cost(const Field& field, const ProblemShape& shape) {
    const double length = shape.moduli + shape.unknowns;
    const System system = with_field_type(field, [&]<class F>(std::type_identity<F> /*type*/) {
        return System{.rows = shape.equations,
                      .columns =
                          std::min(shape.equations + 1, shape.unknowns * shape.longest_bound),
                      .length = length,
                      .leaf = static_cast<double>(dense_leaf_size<F>(whole(length))),
                      .element_bytes = sizeof(Element<F>)};
    });
    const Cost posing = generator_cost(field, shape, system);
    const Cost solving = nullspace_cost(field, system);
    return {posing.seconds + solving.seconds, posing.memory + solving.memory};
}

} // namespace rslist::detail
