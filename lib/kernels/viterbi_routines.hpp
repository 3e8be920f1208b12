// Viterbi's recursion in 16-bit lanes. trellis_table.hpp has the contracts.
#pragma once

#include "kernels/trellis_lanes.hpp"

namespace rslist::detail {

template <class Isa>
class ViterbiRoutines {
    using Lanes = TrellisLanes<Isa, std::int16_t, std::int16_t>;
    using Vector = typename Lanes::Vector;

public:
    static void quantise(std::int16_t* out, const float* in, std::size_t n, float root) {
        using Reals = TrellisLanes<Isa, float, std::int32_t>;
        using Floats = typename Reals::Vector;
        using Wholes = typename Reals::Masks;
        const auto rounded = [root](Floats values) {
            // Adding it leaves the nearest integer in a float's low bits.
            constexpr float rounder = 12582912.0F;
            const Floats most = Reals::splat(trellis_largest_value);
            const Floats raised = Reals::larger(values * root * root, -most);
            return Vector(Wholes((raised < most ? raised : most) + rounder) << 16 >> 16);
        };
        const auto convert = [&](std::size_t at, std::size_t count) {
            Floats values[2] = {};
            __builtin_memcpy(values, in + at, count * sizeof(float));
            const Vector packed = Lanes::template unzip<0>(rounded(values[0]), rounded(values[1]));
            __builtin_memcpy(out + at, &packed, count * sizeof(std::int16_t));
        };
        std::size_t at = 0;
        for (; at + Lanes::lanes <= n; at += Lanes::lanes) {
            convert(at, Lanes::lanes);
        }
        if (at < n) {
            convert(at, n - at);
        }
    }

    static unsigned choose(const TrellisPaths& given, const std::int16_t* values,
                           std::uint64_t* choices) {
        const TrellisPaths paths = given; // A copy, which the choices cannot alias.
        // The signs with which the values count on the way to an even state.
        const Vector first_signs = ~Lanes::ones(trellis_first_taps) | 1;
        const Vector second_signs = ~Lanes::ones(trellis_second_taps) | 1;
        const Vector even_inputs = Lanes::even_inputs(paths.differential);
        Vector metrics[Lanes::vectors] = {};
        for (std::size_t t = 0; t < paths.steps; ++t) {
            const Vector first = first_signs * values[2 * t];
            const Vector second = second_signs * values[2 * t + 1];
            choices[t] =
                paths.pins[t] == unpinned
                    ? step<false>(metrics, first, second, Vector{})
                    : step<true>(metrics, first, second, Lanes::barred(even_inputs, paths.pins[t]));
            if (t % levelled_every == levelled_every - 1) {
                level(metrics);
            }
        }
        level(metrics);
        std::int16_t last[trellis_states];
#pragma GCC unroll 8
        for (std::size_t v = 0; v < Lanes::vectors; ++v) {
            const Vector part = metrics[v];
            __builtin_memcpy(last + v * Lanes::lanes, &part, sizeof part);
        }
        unsigned best = 0;
        while (last[best] != 0) {
            ++best;
        }
        return best;
    }

private:
    static constexpr std::size_t levelled_every = 16;
    /// The metric of a state that a pin bars.
    static constexpr std::int16_t lowest = -16384;
    /// The most that a metric moves between two levellings.
    static constexpr int drift = 2 * trellis_largest_value * static_cast<int>(levelled_every);
    static_assert(lowest - 2 * drift >= INT16_MIN, "nothing overflows");
    static_assert(-drift - lowest > 6 * 4 * trellis_largest_value, "a barred state loses");

    [[gnu::always_inline]] static void level(Vector* metrics) {
        const Vector best = Lanes::largest(metrics);
#pragma GCC unroll 8
        for (std::size_t v = 0; v < Lanes::vectors; ++v) {
            metrics[v] = Lanes::larger(metrics[v] - best, Lanes::splat(lowest));
        }
    }

    template <bool Pinned>
    [[gnu::always_inline]] static std::uint64_t step(Vector* metrics, Vector first, Vector second,
                                                     Vector barred) {
        Vector next[Lanes::vectors];
        std::uint64_t choices = 0;
#pragma GCC unroll 4
        for (std::size_t v = 0; v < Lanes::half; ++v) {
            const std::size_t j = v * Lanes::lanes;
            const Vector gain = (Lanes::output(trellis_first_taps, j) != 0 ? -first : first) +
                                (Lanes::output(trellis_second_taps, j) != 0 ? -second : second);
            const Vector low = metrics[v];
            const Vector high = metrics[v + Lanes::half];
            Vector even = Lanes::larger(high - gain, low + gain);
            Vector odd = Lanes::larger(high + gain, low - gain);
            // A byte for each new state, in their order, that is set where the low state won.
            const Vector kept =
                Lanes::select(Lanes::splat(0xff), even == low + gain, odd == low - gain);
            choices |= std::uint64_t{Isa::byte_signs(kept)} << 2 * j;
            if constexpr (Pinned) {
                even = Lanes::select(barred, Lanes::splat(lowest), even);
                odd = Lanes::select(barred, odd, Lanes::splat(lowest));
            }
            next[2 * v] = Lanes::template zip<0>(even, odd);
            next[2 * v + 1] = Lanes::template zip<1>(even, odd);
        }
#pragma GCC unroll 8
        for (std::size_t v = 0; v < Lanes::vectors; ++v) {
            metrics[v] = next[v];
        }
        return ~choices;
    }
};

} // namespace rslist::detail
