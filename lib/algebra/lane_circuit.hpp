#pragma once

#include "kernels/lane_table.hpp"
#include "support/aligned.hpp"

#include <rslist/field.hpp>

#include <array>
#include <span>
#include <vector>

namespace rslist::detail {

/// The words of the lanes. Each is padded to a multiple of max_vector_bytes.
using LaneWords = std::array<std::uint8_t*, word_lanes>;

/// A linear map over a binary field, written down as sums and products by constants.
class CircuitBuilder {
public:
    /// A symbol in every lane. It is never overwritten.
    enum class Value : std::uint32_t { zero };
    struct Pair {
        Value low;
        Value high;
    };
    struct Output {
        Value value;
        std::size_t row;
    };

    /// The inputs and outputs are among that many rows, and share none. Inputs in the first
    /// `spare_rows` may be overwritten, which keeps a circuit in the first-level cache.
    explicit CircuitBuilder(std::size_t rows, std::size_t spare_rows = 0)
        : rows_{rows}, spare_rows_{spare_rows}, values_{rows + 1} {}

    [[nodiscard]] static Value input(std::size_t row) { return static_cast<Value>(row + 1); }
    /// One step, on as many inputs and constants as its shape has. The outputs replace the first
    /// inputs.
    void step(LaneOperation operation, std::span<Value> values,
              std::span<const unsigned> constants);
    /// These leave out the work that a 0 or a 1 makes needless.
    [[nodiscard]] Value add(Value first, Value second);
    [[nodiscard]] Value multiply_add(Value first, unsigned c, Value second);
    [[nodiscard]] Pair butterfly(Value first, unsigned c, Value second);
    [[nodiscard]] Pair transposed_butterfly(Value first, unsigned c, Value second);
    [[nodiscard]] Value scale(unsigned c, Value value) {
        return multiply_add(Value::zero, c, value);
    }
    void output(std::size_t row, Value value) { outputs_.push_back({value, row}); }

private:
    friend class LaneCircuit;

    struct Gate {
        LaneOperation operation;
        std::uint32_t first_input;    ///< In inputs_.
        std::uint32_t first_constant; ///< In constants_.
        std::uint32_t first_output;   ///< A value, which the others follow.
    };

    Pair append(LaneOperation operation, Value first, unsigned c, Value second);
    [[nodiscard]] std::span<const Value> inputs_of(const Gate& gate) const;
    void schedule();

    std::size_t rows_;
    std::size_t spare_rows_;
    std::size_t values_;
    std::vector<Gate> gates_;
    std::vector<Value> inputs_;
    std::vector<unsigned> constants_;
    std::vector<Output> outputs_;
};

/// Such a map on word_lanes words at once, with the rows that it works in. Each thread needs its
/// own.
class LaneCircuit {
public:
    LaneCircuit(const Field& field, CircuitBuilder builder);

    [[nodiscard]] const LaneKernels& kernels() const noexcept { return *kernels_; }
    [[nodiscard]] std::uint8_t* row(std::size_t index) noexcept {
        return &rows_[index * planes_ * word_lanes];
    }

    /// Reads the first symbols of the words into the first rows, up to whole_vectors(symbols).
    void load(const LaneWords& words, std::size_t symbols);
    void run();
    /// Writes symbols [from, to) of the words, and those that share their vectors, from the rows
    /// that start at `first_row` with symbol 0.
    void store(const LaneWords& words, std::size_t first_row, std::size_t from, std::size_t to);

private:
    void encode_maps(const Field& field, std::span<const unsigned> constants);

    const LaneKernels* kernels_;
    std::size_t planes_;
    std::vector<LaneRun> runs_;
    std::vector<std::uint32_t> steps_;
    Aligned<std::uint8_t> maps_;
    Aligned<std::uint8_t> rows_;
};

} // namespace rslist::detail
