// One butterfly network for the NTT and the additive FFT. table.hpp has the contracts.
#pragma once

#include "kernels/registers.hpp"
#include "kernels/table.hpp"

namespace rslist::detail {

template <class Lanes>
struct TransformRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
    using Factor = typename Lanes::Factor;
    using Constants = const FieldConstants&;
    static constexpr std::size_t lanes = Lanes::lanes;

    static void forward(Constants constants, T* data, std::size_t size, const T* twiddles) {
        const Lanes field{constants};
        for (std::size_t half = size / 2; half >= lanes; half /= 2) {
            wide_layer<true>(field, data, size, half, twiddles);
        }
        narrow_layers<true, 2>(field, data, size, twiddles);
    }

    static void inverse(Constants constants, T* data, std::size_t size, const T* twiddles) {
        const Lanes field{constants};
        narrow_layers<false, 2>(field, data, size, twiddles);
        for (std::size_t half = lanes; half < size; half *= 2) {
            wide_layer<false>(field, data, size, half, twiddles);
        }
    }

    static void sum_of_products(Constants constants, T* out, const T* const* a, const T* const* b,
                                std::size_t count, std::size_t begin, std::size_t end) {
        const Lanes field{constants};
        for (std::size_t at = begin; at < end; at += 2 * lanes) {
            Vector totals[2] = {};
            for (std::size_t i = 0; i < count;) {
                const std::size_t last =
                    count - i > field.longest_sum() ? i + field.longest_sum() : count;
                typename Lanes::Sum sums[2] = {};
                for (; i < last; ++i) {
                    Lanes::accumulate(sums[0], Lanes::load(a[i] + at), Lanes::load(b[i] + at));
                    Lanes::accumulate(sums[1], Lanes::load(a[i] + at + lanes),
                                      Lanes::load(b[i] + at + lanes));
                }
                totals[0] = field.add(totals[0], field.total(sums[0]));
                totals[1] = field.add(totals[1], field.total(sums[1]));
            }
            Lanes::store(out + at, totals[0]);
            Lanes::store(out + at + lanes, totals[1]);
        }
    }

private:
    template <bool Forward>
    static void wide_layer(const Lanes& field, T* data, std::size_t size, std::size_t half,
                           const T* twiddles) {
        for (T* block = data; block != data + size; block += 2 * half, twiddles += 2) {
            const Factor twiddle{Lanes::splat(twiddles[0]), Lanes::splat(twiddles[1])};
            for (T* low = block; low != block + half; low += lanes) {
                Vector a = Lanes::load(low);
                Vector b = Lanes::load(low + half);
                if constexpr (Forward) {
                    field.butterfly(a, b, twiddle);
                } else {
                    field.inverse_butterfly(a, b, twiddle);
                }
                Lanes::store(low, a);
                Lanes::store(low + half, b);
            }
        }
    }

    // The layers inside a vector, from the one where a pair of vectors holds `Blocks` blocks.
    // Zipping the pair brings each butterfly's two inputs to the same lane, and leaves block j in
    // the lanes that are j modulo Blocks.
    template <bool Forward, std::size_t Blocks>
    static void narrow_layers(const Lanes& field, T* data, std::size_t size, const T* twiddles) {
        if constexpr (Blocks <= lanes) {
            if constexpr (Forward) {
                narrow_layer<true, Blocks>(field, data, size, twiddles);
            }
            narrow_layers<Forward, 2 * Blocks>(field, data, size, twiddles);
            if constexpr (!Forward) {
                narrow_layer<false, Blocks>(field, data, size, twiddles);
            }
        }
    }

    template <bool Forward, std::size_t Blocks>
    static void narrow_layer(const Lanes& field, T* data, std::size_t size, const T* twiddles) {
        for (T* pair = data; pair != data + size; pair += 2 * lanes, twiddles += 2 * Blocks) {
            const Factor twiddle{repeated<Blocks, 0>(twiddles), repeated<Blocks, 1>(twiddles)};
            Vector a = Lanes::load(pair);
            Vector b = Lanes::load(pair + lanes);
            if constexpr (Forward) {
                permute<Lanes::template Zip>(a, b);
                field.butterfly(a, b, twiddle);
                if constexpr (Blocks == lanes) {
                    a = field.finish(a);
                    b = field.finish(b);
                }
            } else {
                field.inverse_butterfly(a, b, twiddle);
                permute<Lanes::template Unzip>(a, b);
            }
            Lanes::store(pair, a);
            Lanes::store(pair + lanes, b);
        }
    }

    template <std::size_t Blocks, std::size_t Member>
    static Vector repeated(const T* twiddles) {
        return Lanes::template shuffle<typename Lanes::template RepeatPairs<Blocks, Member>>(
            Lanes::load(twiddles), Lanes::load(twiddles + lanes));
    }

    template <template <std::size_t> class Pick>
    static void permute(Vector& a, Vector& b) {
        const Vector first = Lanes::template shuffle<Pick<0>>(a, b);
        b = Lanes::template shuffle<Pick<1>>(a, b);
        a = first;
    }
};

} // namespace rslist::detail
