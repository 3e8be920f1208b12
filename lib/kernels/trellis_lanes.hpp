// The 64 states of the trellis in vector registers. Butterfly j leads from the states j and j + 32
// to the states 2j and 2j + 1.
#pragma once

#include "kernels/registers.hpp"
#include "kernels/trellis_table.hpp"

namespace rslist::detail {

/// T is the type of a metric, and Mask the signed integer of its size.
template <class Isa, class T, class Mask>
struct TrellisLanes {
    /// Wider registers would hold the states in too few to hide the latency of a step.
    struct Narrow {
        static constexpr std::size_t bytes = Isa::bytes < 32 ? Isa::bytes : 32;
    };
    using Shuffles = Registers<Narrow, Mask>;
    using Vector = typename VectorOf<T, Narrow::bytes>::Type;
    using Masks = typename VectorOf<Mask, Narrow::bytes>::Type;
    static constexpr std::size_t lanes = Narrow::bytes / sizeof(T);
    static constexpr std::size_t vectors = trellis_states / lanes;
    static constexpr std::size_t half = vectors / 2;

    static Vector splat(T value) { return value - Vector{}; }
    static Vector larger(Vector a, Vector b) { return a > b ? a : b; }
    static Vector select(Masks mask, Vector if_set, Vector if_clear) {
        return Vector((Masks(if_set) & mask) | (Masks(if_clear) & ~mask));
    }

    /// One output on the way from state j to state 2j. It is linear in j.
    static constexpr unsigned output(unsigned taps, std::size_t j) {
        return static_cast<unsigned>(__builtin_parityll(2 * j & taps));
    }
    /// The butterflies of the first vector in which that output is 1.
    static Masks ones(unsigned taps) {
        Masks mask{};
        for (std::size_t j = 0; j < lanes; ++j) {
            mask[j] = static_cast<Mask>(-static_cast<int>(output(taps, j)));
        }
        return mask;
    }
    /// The butterflies in which the way to the even state has the input 1.
    static Masks even_inputs(bool differential) { return differential ? ones(2) : Masks{}; }
    /// Those in which a pin bars the even state. It bars the odd state in the others.
    static Masks barred(Masks inputs, std::int8_t pin) { return inputs ^ static_cast<Mask>(-pin); }

    template <std::size_t Half>
    static Vector zip(Vector even, Vector odd) {
        return shuffle<typename Shuffles::template Zip<Half>>(even, odd);
    }
    template <std::size_t Parity>
    static Vector unzip(Vector low, Vector high) {
        return shuffle<typename Shuffles::template Unzip<Parity>>(low, high);
    }

    /// The largest of the states, in every lane.
    [[gnu::always_inline]] static Vector largest(const Vector* states) {
        Vector most = states[0];
#pragma GCC unroll 16
        for (std::size_t v = 1; v < vectors; ++v) {
            most = larger(most, states[v]);
        }
        return spread_largest<lanes / 2>(most);
    }

private:
    template <std::size_t Distance>
    struct Swap {
        static constexpr std::size_t from(std::size_t i) { return i ^ Distance; }
    };

    template <class Pick>
    static Vector shuffle(Vector a, Vector b) {
        return Vector(Shuffles::template shuffle<Pick>(Masks(a), Masks(b)));
    }

    template <std::size_t Distance>
    static Vector spread_largest(Vector value) {
        if constexpr (Distance == 0) {
            return value;
        } else {
            return spread_largest<Distance / 2>(
                larger(value, shuffle<Swap<Distance>>(value, value)));
        }
    }
};

} // namespace rslist::detail
