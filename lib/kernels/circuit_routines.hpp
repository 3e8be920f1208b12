// One word a lane: running a circuit on rows.
#pragma once

#include "kernels/lane_symbols.hpp"

namespace rslist::detail {

template <class Isa, std::size_t Planes>
class CircuitRoutines {
public:
    static constexpr bool runs_transforms = Isa::multiplies_bytes;

    static void run(std::uint8_t* rows, const LaneRun* runs, std::size_t run_count,
                    const std::uint32_t* steps, const std::uint8_t* maps) {
        constexpr std::size_t operations = std::extent_v<decltype(lane_step_shapes)>;
        run_each(std::make_index_sequence<operations>{}, rows, runs, run_count, steps, maps);
    }

private:
    using Symbols = LaneSymbols<Isa, Planes>;
    using Constant = LaneConstant<Isa, Planes>;

    struct Constants {
        const std::uint8_t* maps;
        const std::uint32_t* offsets;

        [[gnu::always_inline]] Constant operator[](std::size_t i) const {
            return Constant{maps + offsets[i]};
        }
    };

    template <std::size_t Size, std::size_t Part = 0>
    [[gnu::always_inline]] static void butterflies(Symbols* x, const Constants& constants) {
        if constexpr (Size > 1) {
            constexpr std::size_t half = Size / 2;
            const Constant c = constants[Part];
#pragma GCC unroll 8
            for (std::size_t i = 0; i < half; ++i) {
                x[i] = x[i] ^ c * x[half + i];
                x[half + i] = x[half + i] ^ x[i];
            }
            butterflies<half, 2 * Part + 1>(x, constants);
            butterflies<half, 2 * Part + 2>(x + half, constants);
        }
    }

    template <std::size_t Size, std::size_t Part = 0>
    [[gnu::always_inline]] static void transposed_butterflies(Symbols* x,
                                                              const Constants& constants) {
        if constexpr (Size > 1) {
            constexpr std::size_t half = Size / 2;
            transposed_butterflies<half, 2 * Part + 1>(x, constants);
            transposed_butterflies<half, 2 * Part + 2>(x + half, constants);
            const Constant c = constants[Part];
#pragma GCC unroll 8
            for (std::size_t i = 0; i < half; ++i) {
                x[i] = x[i] ^ x[half + i];
                x[half + i] = x[half + i] ^ c * x[i];
            }
        } else if constexpr (Part + 1 >= lane_block) {
            *x = constants[Part] * *x;
        }
    }

    /// The outputs replace the first inputs.
    template <LaneOperation Operation, std::size_t Inputs>
    [[gnu::always_inline]] static void apply(Symbols* x, const Constants& constants) {
        using enum LaneOperation;
        if constexpr (Operation == add || Operation == sum) {
            for (std::size_t i = 1; i < Inputs; ++i) {
                x[0] = x[0] ^ x[i];
            }
        } else if constexpr (Operation == transposed_butterfly ||
                             Operation == transposed_transform) {
            transposed_butterflies<Inputs>(x, constants);
        } else if constexpr (Operation == matrix) {
#pragma GCC unroll 16
            for (std::size_t at = 0; at < lane_tile * lane_tile; ++at) {
                Symbols& y = x[at % lane_tile];
                y = y ^ constants[at] * x[lane_tile + at / lane_tile];
            }
        } else {
            butterflies<Inputs>(x, constants);
        }
    }

    /// Takes `count` steps, and returns their end.
    template <LaneOperation Operation>
    static const std::uint32_t* take(std::uint8_t* __restrict rows,
                                     const std::uint32_t* __restrict step, std::size_t count,
                                     const std::uint8_t* __restrict maps) {
        constexpr LaneStepShape shape = lane_step_shapes[static_cast<std::size_t>(Operation)];
        for (; count > 0; --count, step += shape.inputs + shape.outputs + shape.constants) {
            const std::uint32_t* const outputs = step + shape.inputs;
            for (std::size_t lane = 0; lane < word_lanes; lane += Isa::bytes) {
                Symbols x[shape.inputs];
#pragma GCC unroll 16
                for (std::size_t i = 0; i < shape.inputs; ++i) {
                    x[i] = Symbols::load(rows + lane + step[i]);
                }
                apply<Operation, shape.inputs>(x, {maps, outputs + shape.outputs});
#pragma GCC unroll 16
                for (std::size_t i = 0; i < shape.outputs; ++i) {
                    x[i].store(rows + lane + outputs[i]);
                }
            }
        }
        return step;
    }

    using Taker = decltype(&take<LaneOperation::add>);

    /// Null for an operation that this instruction set is never given, which saves compiling it.
    template <LaneOperation Operation>
    static constexpr Taker taker() {
        using enum LaneOperation;
        if constexpr (runs_transforms ||
                      (Operation != transform && Operation != transposed_transform)) {
            return take<Operation>;
        } else {
            return nullptr;
        }
    }

    template <std::size_t... Operation>
    static void run_each(std::index_sequence<Operation...> /*operations*/, std::uint8_t* rows,
                         const LaneRun* runs, std::size_t run_count, const std::uint32_t* steps,
                         const std::uint8_t* maps) {
        static constexpr Taker takers[]{taker<static_cast<LaneOperation>(Operation)>()...};
        for (const LaneRun* run = runs; run != runs + run_count; ++run) {
            steps = takers[static_cast<std::size_t>(run->operation)](rows, steps, run->steps, maps);
        }
    }
};

} // namespace rslist::detail
