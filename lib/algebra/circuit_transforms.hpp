// Evaluation at any set of points, and its transpose, as circuits. Both are the additive FFT of
// Lin, Chung and Han, "Novel polynomial basis and its application to Reed-Solomon erasure codes",
// pruned to the points and coefficients at hand. That takes about log2(count) / 2 products a point
// where the points fill the field, and at worst `count`.
#pragma once

#include "algebra/binary_field.hpp"
#include "algebra/lane_circuit.hpp"

namespace rslist::detail {

using CircuitValues = std::vector<CircuitBuilder::Value>;

/// The inputs in the first rows.
CircuitValues first_inputs(std::size_t count);

/// A value times a constant.
struct CircuitTerm {
    unsigned factor = 0;
    CircuitBuilder::Value value{};
};

/// The polynomial at each of the points, which are distinct.
template <class T>
CircuitValues build_evaluation(CircuitBuilder& circuit, const BinaryField<T>& field,
                               CircuitValues coefficients, std::span<const T> points);

/// The sum of terms[i] * p(points[i]) for each p in the transform's basis of the polynomials with
/// `count` coefficients.
template <class T>
CircuitValues build_basis_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                               std::span<const CircuitTerm> terms, std::span<const T> points,
                               std::size_t count);

/// From those, the sum of terms[i] * points[i]^j for each j.
template <class T>
CircuitValues build_power_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                               CircuitValues basis_sums);

/// A square matrix, given column after column, times those power sums.
template <class T>
CircuitValues build_combined_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                                  std::span<const CircuitTerm> terms, std::span<const T> points,
                                  std::size_t count, std::vector<unsigned> matrix);

} // namespace rslist::detail
