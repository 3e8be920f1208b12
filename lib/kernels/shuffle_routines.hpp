// Moving the bytes of many records. shuffle_table.hpp has the contracts.
#pragma once

#include "kernels/registers.hpp"
#include "kernels/shuffle_table.hpp"

namespace rslist::detail {

template <class Window>
class ShuffleRoutines {
public:
    static void apply(const ShuffleSteps& given, std::uint8_t* out, const std::uint8_t* in,
                      std::size_t records) {
        const ShuffleSteps steps = given; // A copy, which the stores cannot alias.
        std::size_t done = 0;
        for (; done + together <= records; done += together) {
            move<together>(steps, out + done * steps.out_bytes, in + done * steps.in_bytes);
        }
        for (; done < records; ++done) {
            move<1>(steps, out + done * steps.out_bytes, in + done * steps.in_bytes);
        }
    }

private:
    using R = Registers<Window, std::uint8_t>;
    using Bytes = typename R::Vector;
    /// The records that share the loads of offsets and indices.
    static constexpr std::size_t together = 4;

    template <std::size_t Records>
    [[gnu::always_inline]] static void move(const ShuffleSteps& steps, std::uint8_t* out,
                                            const std::uint8_t* in) {
        const std::uint32_t* offset = steps.offsets;
        const std::uint8_t* window = steps.windows;
        for (std::size_t piece = 0; piece < steps.pieces; ++piece, window += Window::bytes) {
            std::uint8_t* const target = out + *offset++;
            Bytes sums[Records];
#pragma GCC unroll 4
            for (Bytes& sum : sums) {
                sum = R::load(window);
            }
            for (std::size_t term = 0; term < steps.terms; ++term) {
                const std::uint8_t* const source = in + *offset++;
                const Bytes indices = R::load(window += Window::bytes);
#pragma GCC unroll 4
                for (std::size_t i = 0; i < Records; ++i) {
                    sums[i] ^= Window::pick(R::load(source + i * steps.in_bytes), indices);
                }
            }
#pragma GCC unroll 4
            for (std::size_t i = 0; i < Records; ++i) {
                R::store(target + i * steps.out_bytes, sums[i]);
            }
        }
    }
};

template <class Isa>
constexpr ShuffleKernels make_shuffle_kernels() {
    if constexpr (requires { typename Isa::Window; }) {
        return {Isa::Window::bytes, ShuffleRoutines<typename Isa::Window>::apply};
    } else {
        return {};
    }
}

} // namespace rslist::detail
