#include "algebra/circuit_transforms.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace rslist::detail {
namespace {

/// For fewer, the pruned butterflies take less time than a whole block.
constexpr std::size_t fewest_block_points = 6;

/// A square matrix, given column after column, times the values.
CircuitValues build_product(CircuitBuilder& circuit, std::span<const unsigned> matrix,
                            const CircuitValues& values) {
    const std::size_t size = values.size();
    CircuitValues sums(size + lane_tile);
    for (std::size_t column = 0; column < size; column += lane_tile) {
        for (std::size_t row = 0; row < size; row += lane_tile) {
            CircuitValues inputs(&sums[row], &sums[row + lane_tile]);
            inputs.resize(2 * lane_tile);
            std::vector<unsigned> tile(lane_tile * lane_tile);
            for (std::size_t j = 0; j < std::min(lane_tile, size - column); ++j) {
                inputs[lane_tile + j] = values[column + j];
                std::copy_n(&matrix[(column + j) * size + row], std::min(lane_tile, size - row),
                            &tile[j * lane_tile]);
            }
            circuit.step(LaneOperation::matrix, inputs, tile);
            std::copy_n(inputs.begin(), lane_tile, &sums[row]);
        }
    }
    sums.resize(size);
    return sums;
}

/// Let s_k vanish on the elements below 2^k, scaled so that s_k(2^k) = 1. It is additive. Basis
/// polynomial j is the product of s_k over the bits k of j.
template <class T>
class AdditiveCircuit {
public:
    AdditiveCircuit(CircuitBuilder& circuit, const BinaryField<T>& field, std::span<const T> points,
                    std::size_t count)
        : circuit_{circuit}, field_{field}, points_{points}, count_{count}, order_(points.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::sort(order_, {}, [&](std::size_t i) { return points[i]; });
        std::vector<T> monic{1};
        for (unsigned k = 0; std::size_t{1} << k < count; ++k) {
            const T norm = value_of(monic, static_cast<T>(1U << k));
            subspaces_.push_back({monic, norm});
            // The next is s(x) * (s(x) + norm).
            monic.push_back(0);
            for (std::size_t i = monic.size(); i-- > 0;) {
                monic[i] = field.multiply(monic[i], norm) ^
                           (i > 0 ? field.multiply(monic[i - 1], monic[i - 1]) : T{0});
            }
        }
    }

    CircuitValues evaluate(CircuitValues coefficients) {
        for (const Elimination& step : eliminations()) {
            coefficients[step.low] =
                circuit_.multiply_add(coefficients[step.low], step.c, coefficients[step.high]);
        }
        normalise(coefficients);
        CircuitValues values(points_.size());
        evaluate(coefficients, order_, field_.description().bits(), values);
        return values;
    }

    /// A square matrix times the power sums. It takes in their change of basis.
    CircuitValues combined_sums(std::span<const CircuitTerm> terms, std::vector<unsigned> matrix) {
        const auto column = [&](std::size_t j) {
            return std::span{matrix}.subspan(j * count_, count_);
        };
        for (const Elimination& step : eliminations()) {
            std::ranges::transform(column(step.low), column(step.high), column(step.low).begin(),
                                   [&](unsigned low, unsigned high) {
                                       return low ^ field_.multiply(step.c, static_cast<T>(high));
                                   });
        }
        const std::vector<T> factors = norms();
        for (std::size_t i = 0; i < matrix.size(); ++i) {
            matrix[i] = field_.multiply(factors[i / count_], static_cast<T>(matrix[i]));
        }
        return build_product(circuit_, matrix, basis_sums(terms));
    }

    /// The sums for the basis polynomials. Cosets of count_ points or more just add up.
    CircuitValues basis_sums(std::span<const CircuitTerm> terms) {
        const auto level = static_cast<unsigned>(subspaces_.size());
        std::vector<CircuitValues> addends(count_);
        for (Coset rest = order_; !rest.empty();) {
            const auto end = std::ranges::partition_point(rest, [&](std::size_t i) {
                return points_[i] >> level == points_[rest.front()] >> level;
            });
            const CircuitValues part = coset_sums(terms, {rest.begin(), end}, level);
            for (std::size_t j = 0; j < count_; ++j) {
                addends[j].push_back(part[j]);
                if (addends[j].size() == lane_tile) {
                    circuit_.step(LaneOperation::sum, addends[j], {});
                    addends[j].resize(1);
                }
            }
            rest = {end, rest.end()};
        }
        CircuitValues sums(count_);
        for (std::size_t j = 0; j < count_; ++j) {
            for (const CircuitBuilder::Value addend : addends[j]) {
                sums[j] = circuit_.add(sums[j], addend);
            }
        }
        return sums;
    }

    CircuitValues power_sums(CircuitValues sums) {
        normalise(sums);
        const std::vector<Elimination> steps = eliminations();
        std::for_each(steps.rbegin(), steps.rend(), [&](const Elimination& step) {
            sums[step.high] = circuit_.multiply_add(sums[step.high], step.c, sums[step.low]);
        });
        return sums;
    }

private:
    /// Indices of points in ascending order, which differ only in the bits below some level.
    using Coset = std::span<const std::size_t>;

    struct Subspace {
        std::vector<T> monic; ///< The coefficient of x^(2^i) in s_k * norm.
        T norm;
    };
    /// Coefficient `low` gains c times coefficient `high`.
    struct Elimination {
        std::size_t low;
        std::size_t high;
        T c;
    };

    [[nodiscard]] T value_of(const std::vector<T>& additive, T x) const {
        T value = 0;
        for (const T c : additive) {
            value ^= field_.multiply(c, x);
            x = field_.multiply(x, x);
        }
        return value;
    }

    /// From powers of x to the basis, but for the norms: long division by each s_k in turn.
    [[nodiscard]] std::vector<Elimination> eliminations() const {
        std::vector<Elimination> steps;
        for (std::size_t k = subspaces_.size(); k-- > 0;) {
            const std::size_t degree = std::size_t{1} << k;
            for (std::size_t high = count_; high-- > 0;) {
                for (std::size_t i = 0; (high & degree) != 0 && i < k; ++i) {
                    steps.push_back(
                        {high - degree + (std::size_t{1} << i), high, subspaces_[k].monic[i]});
                }
            }
        }
        return steps;
    }

    [[nodiscard]] std::vector<T> norms() const {
        std::vector<T> norms(count_, 1);
        for (std::size_t j = 1; j < count_; ++j) {
            norms[j] = field_.multiply(norms[j & (j - 1)], subspaces_[std::countr_zero(j)].norm);
        }
        return norms;
    }

    void normalise(CircuitValues& coefficients) {
        const std::vector<T> factors = norms();
        for (std::size_t j = 0; j < count_; ++j) {
            coefficients[j] = circuit_.scale(factors[j], coefficients[j]);
        }
    }

    [[nodiscard]] std::pair<Coset, Coset> halves(Coset coset, unsigned k) const {
        const auto middle = std::ranges::partition_point(
            coset, [&](std::size_t i) { return (points_[i] >> k & 1U) == 0; });
        return {{coset.begin(), middle}, {middle, coset.end()}};
    }

    /// s_k on the lower half of the coset that has this point. On the upper half it is 1 more.
    [[nodiscard]] T twiddle(T point, unsigned k) const {
        if (k >= subspaces_.size()) {
            return 0;
        }
        const auto least = static_cast<T>(point >> (k + 1) << (k + 1));
        return field_.divide(value_of(subspaces_[k].monic, least), subspaces_[k].norm);
    }

    /// Whether the coset's levels are one step. That does the work of absent points too.
    [[nodiscard]] bool is_block(Coset coset, unsigned level) const {
        return std::size_t{1} << level == lane_block && 2 * count_ > lane_block &&
               coset.size() >= fewest_block_points &&
               kernel_set(field_.description().kernel()).lanes->runs_transforms;
    }

    /// Of the coset that has this point, in the order of LaneOperation::transform.
    [[nodiscard]] std::vector<unsigned> block_twiddles(T point) const {
        std::vector<unsigned> twiddles;
        for (unsigned k = std::countr_zero(lane_block); k-- > 0;) {
            for (unsigned part = 0; part < lane_block; part += 2U << k) {
                twiddles.push_back(
                    twiddle(static_cast<T>(point / lane_block * lane_block + part), k));
            }
        }
        return twiddles;
    }

    void evaluate_block(CircuitValues coefficients, Coset coset, CircuitValues& values) {
        coefficients.resize(lane_block);
        circuit_.step(LaneOperation::transform, coefficients,
                      block_twiddles(points_[coset.front()]));
        for (const std::size_t i : coset) {
            values[i] = coefficients[points_[i] % lane_block];
        }
    }

    CircuitValues block_sums(std::span<const CircuitTerm> terms, Coset coset) {
        CircuitValues sums(lane_block);
        std::vector<unsigned> constants = block_twiddles(points_[coset.front()]);
        constants.resize(2 * lane_block - 1);
        for (const std::size_t i : coset) {
            sums[points_[i] % lane_block] = terms[i].value;
            constants[lane_block - 1 + points_[i] % lane_block] = terms[i].factor;
        }
        circuit_.step(LaneOperation::transposed_transform, sums, constants);
        sums.resize(std::min(lane_block, count_));
        return sums;
    }

    // NOLINTNEXTLINE(misc-no-recursion): no deeper than the field has bits
    void evaluate(const CircuitValues& coefficients, Coset coset, unsigned level,
                  CircuitValues& values) {
        if (coset.empty()) {
            return;
        }
        if (level == 0) {
            values[coset.front()] = coefficients.front();
            return;
        }
        if (is_block(coset, level)) {
            return evaluate_block(coefficients, coset, values);
        }
        const unsigned k = level - 1;
        const std::size_t half = std::size_t{1} << k;
        const auto [lower, upper] = halves(coset, k);
        const T c = twiddle(points_[coset.front()], k);
        CircuitValues low(coefficients.data(), coefficients.data() + std::min(half, count_));
        CircuitValues high = low;
        for (std::size_t j = 0; j + half < coefficients.size(); ++j) {
            const CircuitBuilder::Value second = coefficients[j + half];
            if (lower.empty() || upper.empty()) {
                low[j] = high[j] =
                    circuit_.multiply_add(low[j], lower.empty() ? c ^ 1U : c, second);
            } else {
                const CircuitBuilder::Pair pair = circuit_.butterfly(low[j], c, second);
                low[j] = pair.low;
                high[j] = pair.high;
            }
        }
        evaluate(low, lower, k, values);
        evaluate(high, upper, k, values);
    }

    // NOLINTNEXTLINE(misc-no-recursion): as above
    CircuitValues coset_sums(std::span<const CircuitTerm> terms, Coset coset, unsigned level) {
        const std::size_t size = std::min(std::size_t{1} << level, count_);
        if (coset.empty()) {
            return CircuitValues(size);
        }
        if (level == 0) {
            return {circuit_.scale(terms[coset.front()].factor, terms[coset.front()].value)};
        }
        if (is_block(coset, level)) {
            return block_sums(terms, coset);
        }
        const unsigned k = level - 1;
        const std::size_t half = std::size_t{1} << k;
        const auto [lower, upper] = halves(coset, k);
        const T c = twiddle(points_[coset.front()], k);
        CircuitValues sums = coset_sums(terms, lower, k);
        const CircuitValues high = coset_sums(terms, upper, k);
        sums.resize(size);
        for (std::size_t j = 0; j < high.size(); ++j) {
            if (j + half < size) {
                const CircuitBuilder::Pair pair =
                    circuit_.transposed_butterfly(sums[j], c, high[j]);
                sums[j] = pair.low;
                sums[j + half] = pair.high;
            } else {
                sums[j] = circuit_.add(sums[j], high[j]);
            }
        }
        return sums;
    }

    CircuitBuilder& circuit_;
    const BinaryField<T>& field_;
    std::span<const T> points_;
    std::size_t count_;
    std::vector<std::size_t> order_;
    std::vector<Subspace> subspaces_;
};

} // namespace

CircuitValues first_inputs(std::size_t count) {
    CircuitValues inputs(count);
    for (std::size_t row = 0; row < count; ++row) {
        inputs[row] = CircuitBuilder::input(row);
    }
    return inputs;
}

template <class T>
CircuitValues build_evaluation(CircuitBuilder& circuit, const BinaryField<T>& field,
                               CircuitValues coefficients, std::span<const T> points) {
    AdditiveCircuit<T> additive{circuit, field, points, coefficients.size()};
    return additive.evaluate(std::move(coefficients));
}

template <class T>
CircuitValues build_basis_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                               std::span<const CircuitTerm> terms, std::span<const T> points,
                               std::size_t count) {
    return AdditiveCircuit<T>{circuit, field, points, count}.basis_sums(terms);
}

template <class T>
CircuitValues build_power_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                               CircuitValues basis_sums) {
    AdditiveCircuit<T> additive{circuit, field, {}, basis_sums.size()};
    return additive.power_sums(std::move(basis_sums));
}

template <class T>
CircuitValues build_combined_sums(CircuitBuilder& circuit, const BinaryField<T>& field,
                                  std::span<const CircuitTerm> terms, std::span<const T> points,
                                  std::size_t count, std::vector<unsigned> matrix) {
    return AdditiveCircuit<T>{circuit, field, points, count}.combined_sums(terms,
                                                                           std::move(matrix));
}

#define RSLIST_INSTANTIATE_CIRCUITS(T)                                                             \
    template CircuitValues build_evaluation(CircuitBuilder&, const BinaryField<T>&, CircuitValues, \
                                            std::span<const T>);                                   \
    template CircuitValues build_basis_sums(CircuitBuilder&, const BinaryField<T>&,                \
                                            std::span<const CircuitTerm>, std::span<const T>,      \
                                            std::size_t);                                          \
    template CircuitValues build_power_sums(CircuitBuilder&, const BinaryField<T>&,                \
                                            CircuitValues);                                        \
    template CircuitValues build_combined_sums(CircuitBuilder&, const BinaryField<T>&,             \
                                               std::span<const CircuitTerm>, std::span<const T>,   \
                                               std::size_t, std::vector<unsigned>);
RSLIST_INSTANTIATE_CIRCUITS(std::uint8_t)
RSLIST_INSTANTIATE_CIRCUITS(std::uint16_t)
#undef RSLIST_INSTANTIATE_CIRCUITS

} // namespace rslist::detail
