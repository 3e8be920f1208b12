#include "encoder/lane_encoder.hpp"

#include "algebra/circuit_transforms.hpp"
#include "encoder/reed_solomon.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

constexpr std::size_t longest_lane_word = 4096;
/// Of points times coefficients, which bounds a circuit whatever the points are.
constexpr std::size_t largest_lane_transform = std::size_t{1} << 18U;

template <class Visit>
void with_binary_grs(const CanonicalCode& code, const Visit& visit) {
    return code.width() == 1 ? visit(grs_of<ByteField>(code)) : visit(grs_of<WordField>(code));
}

// The unknown symbols cancel the power sums of the others, so each is those sums combined by its
// Lagrange polynomial.
template <class F>
void build_filling(CircuitBuilder& circuit, const GrsCode<F>& code,
                   std::span<const Index> positions) {
    const F& field = code.field();
    const std::size_t count = positions.size();
    std::vector<CircuitTerm> terms(code.length());
    for (Index i = 0; i < code.length(); ++i) {
        if (!std::ranges::binary_search(positions, i)) {
            terms[i] = {code.check_multipliers()[i], CircuitBuilder::input(i)};
        }
    }

    const Elements<F> points = gather(code.points(), positions);
    Elements<F> vanishing(count + 1);
    expand_roots(field, vanishing.data(), points);
    Elements<F> factors = gather(code.check_multipliers(), positions);
    for (std::size_t p = 0; p < count; ++p) {
        for (std::size_t other = 0; other < count; ++other) {
            factors[p] = field.multiply(factors[p], other == p ? 1 : points[p] ^ points[other]);
        }
    }
    std::vector<unsigned> matrix(count * count);
    Elements<F> quotients(count); // Coefficient j of vanishing / (X - point).
    for (std::size_t j = count; j-- > 0;) {
        for (std::size_t p = 0; p < count; ++p) {
            quotients[p] = field.multiply(quotients[p], points[p]) ^ vanishing[j + 1];
            matrix[j * count + p] = field.divide(quotients[p], factors[p]);
        }
    }
    const CircuitValues symbols = build_combined_sums(circuit, field, terms, View<F>{code.points()},
                                                      count, std::move(matrix));
    for (std::size_t p = 0; p < count; ++p) {
        circuit.output(positions[p], symbols[p]);
    }
}

template <class F>
void build_codeword(CircuitBuilder& circuit, const GrsCode<F>& code, std::size_t first_row) {
    const CircuitValues values = build_evaluation(
        circuit, code.field(), first_inputs(code.dimension()), View<F>{code.points()});
    for (std::size_t i = 0; i < values.size(); ++i) {
        circuit.output(
            first_row + i,
            circuit.scale(code.field().inverse(code.inverse_multipliers()[i]), values[i]));
    }
}

} // namespace

bool suits_lanes(const CodeShape& shape) noexcept {
    const std::size_t redundancy = shape.length - shape.dimension;
    return shape.family == Family::reed_solomon && shape.field.is_binary() &&
           shape.length <= longest_lane_word && redundancy > 0 &&
           redundancy <= most_lane_syndromes && shape.length * redundancy <= largest_lane_transform;
}

std::optional<LaneEncoder> LaneEncoder::of(const CanonicalCode& code) {
    const CodeShape& shape = code.shape();
    if (!suits_lanes(shape)) {
        return std::nullopt;
    }
    if (code.is_systematic()) {
        // The square matrix from sums to parity must be smaller than the one from data to parity,
        // whose rows fill whole vectors.
        std::vector<Index> parity(shape.length - shape.dimension);
        if (parity.size() * parity.size() > shape.dimension * whole_vectors(parity.size())) {
            return std::nullopt;
        }
        std::iota(parity.begin(), parity.end(), static_cast<Index>(shape.dimension));
        return filling(code, parity);
    }
    if (shape.length * shape.dimension > largest_lane_transform) {
        return std::nullopt;
    }
    const std::size_t first_row = whole_vectors(shape.dimension);
    CircuitBuilder circuit{first_row + whole_vectors(shape.length)};
    with_binary_grs(code, [&](const auto& grs) { build_codeword(circuit, grs, first_row); });
    return LaneEncoder{
        shape.field, std::move(circuit), {shape.dimension, first_row, 0, shape.length}};
}

LaneEncoder LaneEncoder::filling(const CanonicalCode& code, std::span<const Index> positions) {
    const CodeShape& shape = code.shape();
    // Symbols that share a vector with an output are stored again.
    CircuitBuilder circuit{whole_vectors(shape.length),
                           positions.front() / max_vector_bytes * max_vector_bytes};
    with_binary_grs(code, [&](const auto& grs) { build_filling(circuit, grs, positions); });
    const bool are_last = positions.front() + positions.size() == shape.length;
    return {shape.field,
            std::move(circuit),
            {are_last ? positions.front() : shape.length, 0, positions.front(),
             positions.back() + std::size_t{1}}};
}

void LaneEncoder::apply(const LaneWords& words) {
    circuit_.load(words, extent_.inputs);
    circuit_.run();
    circuit_.store(words, extent_.first_row, extent_.from, extent_.to);
}

} // namespace rslist::detail
