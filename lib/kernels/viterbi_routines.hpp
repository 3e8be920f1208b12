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
        const auto rounded = [root](Floats values) {
            // Adding it leaves the nearest integer in a float's low bits.
            constexpr float rounder = 12582912.0F;
            const Floats most = Reals::splat(trellis_largest_value);
            const Floats raised = Reals::larger(values * root * root, -most);
            return Vector((raised < most ? raised : most) + rounder);
        };
        const auto convert = [&](std::int16_t* to, const float* from) {
            Floats low;
            Floats high;
            __builtin_memcpy(&low, from, sizeof low);
            __builtin_memcpy(&high, from + Reals::lanes, sizeof high);
            Lanes::Shuffles::store(to, Lanes::template unzip<0>(rounded(low), rounded(high)));
        };
        const std::size_t whole = n - n % Lanes::lanes;
        for (std::size_t at = 0; at < whole; at += Lanes::lanes) {
            convert(out + at, in + at);
        }
        if (whole < n) {
            float rest[Lanes::lanes] = {};
            std::int16_t converted[Lanes::lanes];
            __builtin_memcpy(rest, in + whole, (n - whole) * sizeof *in);
            convert(converted, rest);
            __builtin_memcpy(out + whole, converted, (n - whole) * sizeof *out);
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
        for (std::size_t t = 0; t < paths.steps; level(metrics)) {
            const std::size_t end =
                paths.steps - t < levelled_every ? paths.steps : t + levelled_every;
            for (; t < end; ++t) {
                const Vector first = first_signs * values[2 * t];
                const Vector second = second_signs * values[2 * t + 1];
                if (paths.pins[t] == unpinned) [[likely]] {
                    choices[t] = step<false>(metrics, first, second, Vector{});
                } else {
                    choices[t] = step<true>(metrics, first, second,
                                            Lanes::barred(even_inputs, paths.pins[t]));
                }
            }
        }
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
        decltype(Isa::zip_masks(first, second)) choices[Lanes::half];
#pragma GCC unroll 4
        for (std::size_t v = 0; v < Lanes::half; ++v) {
            const std::size_t j = v * Lanes::lanes;
            const Vector gain = (Lanes::output(trellis_first_taps, j) != 0 ? -first : first) +
                                (Lanes::output(trellis_second_taps, j) != 0 ? -second : second);
            const Vector low = metrics[v];
            const Vector high = metrics[v + Lanes::half];
            const Vector best_even = Lanes::larger(high - gain, low + gain);
            const Vector best_odd = Lanes::larger(high + gain, low - gain);
            choices[v] = Isa::zip_masks(high - gain > low + gain, high + gain > low - gain);
            const Vector none = Lanes::splat(lowest);
            const Vector even = Pinned ? Lanes::select(barred, none, best_even) : best_even;
            const Vector odd = Pinned ? Lanes::select(barred, best_odd, none) : best_odd;
            next[2 * v] = Lanes::template zip<0>(even, odd);
            next[2 * v + 1] = Lanes::template zip<1>(even, odd);
        }
#pragma GCC unroll 8
        for (std::size_t v = 0; v < Lanes::vectors; ++v) {
            metrics[v] = next[v];
        }
        return Isa::join_masks(choices);
    }
};

} // namespace rslist::detail
