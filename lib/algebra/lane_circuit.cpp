#include "algebra/lane_circuit.hpp"

#include "algebra/carryless.hpp"
#include "algebra/linear_map.hpp"

#include <algorithm>
#include <limits>

namespace rslist::detail {
namespace {

/// Gates are reordered among this many, which keeps few values alive at once.
constexpr std::size_t scheduled_together = 256;

constexpr std::size_t index_of(CircuitBuilder::Value value) {
    return static_cast<std::size_t>(value);
}

constexpr LaneStepShape shape_of(LaneOperation operation) {
    return std::span{lane_step_shapes}[static_cast<std::size_t>(operation)];
}

/// Gives each value a row, and takes it back after the last use.
class RowAllocator {
public:
    /// Row `fixed_rows` is never written, so it is the value 0.
    RowAllocator(std::size_t fixed_rows, std::size_t spare_rows, std::size_t values)
        : rows_(values, unplaced),
          uses_(values), fixed_rows_{fixed_rows}, spare_rows_{spare_rows}, count_{fixed_rows + 2} {
        for (std::size_t value = 0; value <= fixed_rows; ++value) {
            rows_[value] = value == 0 ? fixed_rows : value - 1;
        }
    }

    [[nodiscard]] std::size_t count() const noexcept { return count_; }
    [[nodiscard]] bool is_placed(CircuitBuilder::Value value) const {
        return rows_[index_of(value)] != unplaced;
    }
    void place(CircuitBuilder::Value value, std::size_t row) { rows_[index_of(value)] = row; }
    void expect_use(CircuitBuilder::Value value) { ++uses_[index_of(value)]; }

    std::size_t read(CircuitBuilder::Value value) {
        const std::size_t row = rows_[index_of(value)];
        if (--uses_[index_of(value)] == 0 && (row < spare_rows_ || row > unread_row())) {
            free_.push_back(row);
        }
        return row;
    }
    std::size_t write(CircuitBuilder::Value value) {
        if (!is_placed(value)) {
            if (uses_[index_of(value)] == 0) {
                return unread_row();
            }
            if (free_.empty()) {
                free_.push_back(count_++);
            }
            place(value, free_.back());
            free_.pop_back();
        }
        return rows_[index_of(value)];
    }

private:
    static constexpr std::size_t unplaced = std::numeric_limits<std::size_t>::max();

    /// It takes the outputs of a step that nothing uses.
    [[nodiscard]] std::size_t unread_row() const noexcept { return fixed_rows_ + 1; }

    std::vector<std::size_t> rows_;
    std::vector<std::uint32_t> uses_;
    std::vector<std::size_t> free_;
    std::size_t fixed_rows_;
    std::size_t spare_rows_;
    std::size_t count_;
};

} // namespace

void CircuitBuilder::step(LaneOperation operation, std::span<Value> values,
                          std::span<const unsigned> constants) {
    gates_.push_back({operation, static_cast<std::uint32_t>(inputs_.size()),
                      static_cast<std::uint32_t>(constants_.size()),
                      static_cast<std::uint32_t>(values_)});
    inputs_.insert(inputs_.end(), values.begin(), values.end());
    constants_.insert(constants_.end(), constants.begin(), constants.end());
    for (Value& output : values.first(shape_of(operation).outputs)) {
        output = static_cast<Value>(values_++);
    }
}

auto CircuitBuilder::append(LaneOperation operation, Value first, unsigned c, Value second)
    -> Pair {
    std::array values{first, second};
    step(operation, values, {&c, shape_of(operation).constants});
    return {values[0], values[1]};
}

auto CircuitBuilder::inputs_of(const Gate& gate) const -> std::span<const Value> {
    return std::span{inputs_}.subspan(gate.first_input, shape_of(gate.operation).inputs);
}

auto CircuitBuilder::add(Value first, Value second) -> Value {
    if (first == Value::zero || second == Value::zero) {
        return std::max(first, second);
    }
    return append(LaneOperation::add, first, 0, second).low;
}

auto CircuitBuilder::multiply_add(Value first, unsigned c, Value second) -> Value {
    if (c == 0 || second == Value::zero) {
        return first;
    }
    return c == 1 ? add(first, second) : append(LaneOperation::multiply_add, first, c, second).low;
}

auto CircuitBuilder::butterfly(Value first, unsigned c, Value second) -> Pair {
    if (c <= 1 || second == Value::zero) {
        return {multiply_add(first, c, second), multiply_add(first, c ^ 1U, second)};
    }
    return append(LaneOperation::butterfly, first, c, second);
}

auto CircuitBuilder::transposed_butterfly(Value first, unsigned c, Value second) -> Pair {
    if (first == Value::zero) {
        return {second, scale(c ^ 1U, second)};
    }
    if (c == 0 || second == Value::zero) {
        const Value low = add(first, second);
        return {low, multiply_add(second, c, low)};
    }
    return append(LaneOperation::transposed_butterfly, first, c, second);
}

// Breadth first, so that neighbours are of one kind and do not wait for each other.
void CircuitBuilder::schedule() {
    std::vector<std::uint32_t> depths(values_);
    const auto set_depth = [&](const Gate& gate, std::uint32_t depth) {
        std::fill_n(&depths[gate.first_output], shape_of(gate.operation).outputs, depth);
    };
    for (std::size_t first = 0; first < gates_.size(); first += scheduled_together) {
        const std::span<Gate> gates =
            std::span{gates_}.subspan(first, std::min(scheduled_together, gates_.size() - first));
        for (const Gate& gate : gates) {
            std::uint32_t deepest = 0;
            for (const Value input : inputs_of(gate)) {
                deepest = std::max(deepest, depths[index_of(input)]);
            }
            set_depth(gate, deepest + 1);
        }
        std::ranges::stable_sort(gates, {}, [&](const Gate& gate) {
            return std::pair{depths[gate.first_output], gate.operation};
        });
        for (const Gate& gate : gates) {
            set_depth(gate, 0);
        }
    }
}

LaneCircuit::LaneCircuit(const Field& field, CircuitBuilder builder)
    : kernels_{kernel_set(field.kernel()).lanes}, planes_{field.bits() <= 8 ? 1U : 2U} {
    RowAllocator rows{builder.rows_, builder.spare_rows_,
                      builder.values_ + builder.outputs_.size()};
    for (auto [value, row] : builder.outputs_) {
        if (rows.is_placed(value)) {
            value = builder.append(LaneOperation::add, value, 0, CircuitBuilder::Value::zero).low;
        }
        rows.place(value, row);
    }
    builder.schedule();
    for (const CircuitBuilder::Value input : builder.inputs_) {
        rows.expect_use(input);
    }

    const std::size_t maps_bytes =
        planes_ * planes_ * map_kernels<std::uint8_t>(field.kernel()).map_bytes;
    const auto offset = [this](std::size_t row) {
        return static_cast<std::uint32_t>(row * planes_ * word_lanes);
    };
    std::vector<unsigned> constants{0};
    std::vector<std::uint32_t> maps_of(field.size());
    steps_.reserve(builder.inputs_.size() + builder.values_ + builder.constants_.size());
    for (const CircuitBuilder::Gate& gate : builder.gates_) {
        if (runs_.empty() || runs_.back().operation != gate.operation) {
            runs_.push_back({gate.operation, 0});
        }
        ++runs_.back().steps;
        const LaneStepShape shape = shape_of(gate.operation);
        for (const CircuitBuilder::Value input : builder.inputs_of(gate)) {
            steps_.push_back(offset(rows.read(input)));
        }
        for (std::size_t i = 0; i < shape.outputs; ++i) {
            steps_.push_back(
                offset(rows.write(static_cast<CircuitBuilder::Value>(gate.first_output + i))));
        }
        for (const unsigned c :
             std::span{builder.constants_}.subspan(gate.first_constant, shape.constants)) {
            if (c != 0 && maps_of[c] == 0) {
                maps_of[c] = static_cast<std::uint32_t>(constants.size() * maps_bytes);
                constants.push_back(c);
            }
            steps_.push_back(maps_of[c]);
        }
    }
    rows_ = Aligned<std::uint8_t>{offset(rows.count())};
    encode_maps(field, constants);
}

void LaneCircuit::encode_maps(const Field& field, std::span<const unsigned> constants) {
    const MapKernels<std::uint8_t>& kernels = map_kernels<std::uint8_t>(field.kernel());
    const CarrylessRing ring{field.polynomial()};
    maps_ = Aligned<std::uint8_t>{constants.size() * planes_ * planes_ * kernels.map_bytes};
    std::uint8_t* map = maps_.data();
    for (const unsigned c : constants) {
        for (std::size_t to = 0; to < planes_; ++to) {
            unsigned multiple = c;
            for (std::size_t from = 0; from < planes_; ++from, map += kernels.map_bytes) {
                BitImages<std::uint8_t> images;
                for (std::uint8_t& image : images) {
                    image = static_cast<std::uint8_t>(multiple >> 8 * to);
                    multiple = ring.times_x(multiple);
                }
                kernels.encode(map, images.data());
            }
        }
    }
}

void LaneCircuit::load(const LaneWords& words, std::size_t symbols) {
    kernels_->load(row(0), words.data(), whole_vectors(symbols * planes_));
}

void LaneCircuit::run() {
    kernels_->rows[planes_ - 1].run(row(0), runs_.data(), runs_.size(), steps_.data(),
                                    maps_.data());
}

void LaneCircuit::store(const LaneWords& words, std::size_t first_row, std::size_t from,
                        std::size_t to) {
    kernels_->store(words.data(), row(first_row),
                    from * planes_ / max_vector_bytes * max_vector_bytes,
                    whole_vectors(to * planes_));
}

} // namespace rslist::detail
