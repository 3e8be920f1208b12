// The two recursions of Bahl, Cocke, Jelinek and Raviv. trellis_table.hpp has the contracts.
//
// No sum runs across lanes, and scaling is by powers of two, so the width of a register changes no
// bit of a result.
#pragma once

#include "kernels/trellis_lanes.hpp"

namespace rslist::detail {

template <class Isa>
class BcjrRoutines {
    using Lanes = TrellisLanes<Isa, float, std::int32_t>;
    using Vector = typename Lanes::Vector;
    using Masks = typename Lanes::Masks;

public:
    static std::int64_t sum_forward(const TrellisPaths& paths, const float* weights,
                                    const KeptSums& kept, float* last) {
        Sums sums{paths.differential};
        std::int64_t exponent = -usual_exponent;
        std::size_t done = 0;
        for (std::size_t t = 0; t <= paths.steps; ++t) {
            if (done < kept.count && t == kept.first + done * kept.spacing) {
                sums.store(kept.sums + done++ * trellis_states);
            }
            if (t < paths.steps) {
                sums.advance(weights + 4 * t, paths.pins[t]);
                exponent += t % scaled_every == 0 ? sums.rescale() : 0;
            }
        }
        sums.store(last);
        return exponent;
    }

    static void sum_backward(const TrellisPaths& paths, const float* weights,
                             const KeptSums& kept) {
        Sums sums{paths.differential};
        std::size_t t = paths.steps;
        for (std::size_t left = kept.count; left-- > 0;) {
            while (t > kept.first + left * kept.spacing) {
                --t;
                sums.retreat(weights + 4 * t, paths.pins[t]);
                if (t % scaled_every == 0) {
                    sums.rescale();
                }
            }
            sums.store(kept.sums + left * trellis_states);
        }
    }

private:
    static constexpr std::size_t scaled_every = 4;
    /// Of the largest sum. The product of a forward and a backward sum is then a normal float.
    static constexpr int usual_exponent = 48;
    static constexpr float usual = 0x1p48F;
    /// No sum that the pins allow falls below it, 60 nats under the largest.
    static constexpr float least = 0x1p-38F;

    class Sums {
    public:
        explicit Sums(bool differential) : even_inputs_{Lanes::even_inputs(differential)} {
            for (Vector& sum : sums_) {
                sum = Lanes::splat(usual);
            }
        }

        [[gnu::always_inline]] void store(float* to) const {
#pragma GCC unroll 16
            for (std::size_t v = 0; v < Lanes::vectors; ++v) {
                const Vector sum = sums_[v];
                __builtin_memcpy(to + v * Lanes::lanes, &sum, sizeof sum);
            }
        }

        /// Returns the power of 2 by which it divides.
        [[gnu::always_inline]] int rescale() {
            constexpr int fraction_bits = 23;
            constexpr int bias = 127;
            const Masks excess =
                (Masks(Lanes::largest(sums_)) >> fraction_bits) - (bias + usual_exponent);
            const auto factor = Vector((bias - excess) << fraction_bits);
#pragma GCC unroll 16
            for (Vector& sum : sums_) {
                sum *= factor;
            }
            return excess[0];
        }

        [[gnu::always_inline]] void advance(const float* weights, std::int8_t pin) {
            Vector branches[4];
            weigh(weights, branches);
            Vector next[Lanes::vectors];
#pragma GCC unroll 8
            for (std::size_t v = 0; v < Lanes::half; ++v) {
                const Vector straight = branches[label(v)];
                const Vector crossed = branches[label(v) ^ 3U];
                Vector even = sums_[v] * straight + sums_[v + Lanes::half] * crossed + least;
                Vector odd = sums_[v] * crossed + sums_[v + Lanes::half] * straight + least;
                bar(even, odd, pin);
                next[2 * v] = Lanes::template zip<0>(even, odd);
                next[2 * v + 1] = Lanes::template zip<1>(even, odd);
            }
            assign(next);
        }

        [[gnu::always_inline]] void retreat(const float* weights, std::int8_t pin) {
            Vector branches[4];
            weigh(weights, branches);
            Vector next[Lanes::vectors];
#pragma GCC unroll 8
            for (std::size_t v = 0; v < Lanes::half; ++v) {
                const Vector straight = branches[label(v)];
                const Vector crossed = branches[label(v) ^ 3U];
                Vector even = Lanes::template unzip<0>(sums_[2 * v], sums_[2 * v + 1]);
                Vector odd = Lanes::template unzip<1>(sums_[2 * v], sums_[2 * v + 1]);
                bar(even, odd, pin);
                next[v] = even * straight + odd * crossed + least;
                next[v + Lanes::half] = even * crossed + odd * straight + least;
            }
            assign(next);
        }

    private:
        /// What a vector of butterflies adds to the outputs of the first vector.
        static constexpr unsigned label(std::size_t v) {
            return 2 * Lanes::output(trellis_first_taps, v * Lanes::lanes) +
                   Lanes::output(trellis_second_taps, v * Lanes::lanes);
        }

        /// The weights of the first vector's branches, with each label added to their outputs.
        [[gnu::always_inline]] void weigh(const float* weights, Vector* branches) const {
            const auto of = [](Masks ones, const float* pair, unsigned added) {
                return Lanes::select(ones, Lanes::splat(pair[1 - added]),
                                     Lanes::splat(pair[added]));
            };
#pragma GCC unroll 4
            for (unsigned added = 0; added < 4; ++added) {
                branches[added] =
                    of(first_ones_, weights, added / 2) * of(second_ones_, weights + 2, added % 2);
            }
        }

        [[gnu::always_inline]] void bar(Vector& even, Vector& odd, std::int8_t pin) const {
            if (pin != unpinned) {
                const Masks barred = Lanes::barred(even_inputs_, pin);
                even = Vector(Masks(even) & ~barred);
                odd = Vector(Masks(odd) & barred);
            }
        }

        [[gnu::always_inline]] void assign(const Vector* next) {
#pragma GCC unroll 16
            for (std::size_t v = 0; v < Lanes::vectors; ++v) {
                sums_[v] = next[v];
            }
        }

        Masks first_ones_ = Lanes::ones(trellis_first_taps);
        Masks second_ones_ = Lanes::ones(trellis_second_taps);
        Masks even_inputs_;
        Vector sums_[Lanes::vectors];
    };
};

} // namespace rslist::detail
