// One butterfly network for the NTT and the additive FFT. table.hpp has the contracts.
#pragma once

#include "algebra/kernels/span_routines.hpp"

namespace rslist::detail {

template <class Lanes>
struct TransformRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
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
        SpanRoutines<Lanes>::for_each_tile(
            begin, end, [&]<std::size_t Vectors>(std::size_t offset) {
                Vector sums[Vectors] = {};
                for (std::size_t i = 0; i < count; ++i) {
#pragma GCC unroll 4
                    for (std::size_t v = 0; v < Vectors; ++v) {
                        const std::size_t at = offset + v * lanes;
                        sums[v] = field.add(sums[v], field.multiply(Lanes::load(a[i] + at),
                                                                    Lanes::load(b[i] + at)));
                    }
                }
                for (std::size_t v = 0; v < Vectors; ++v) {
                    Lanes::store(out + offset + v * lanes, sums[v]);
                }
            });
    }

private:
    template <bool Forward>
    static void wide_layer(const Lanes& field, T* data, std::size_t size, std::size_t half,
                           const T* twiddles) {
        for (T* block = data; block != data + size; block += 2 * half) {
            const auto twiddle = field.factor(*twiddles++);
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
        for (T* pair = data; pair != data + size; pair += 2 * lanes, twiddles += Blocks) {
            const Vector loaded = Lanes::load(twiddles);
            const auto twiddle = field.prepare(
                Lanes::template shuffle<typename Lanes::template Repeat<Blocks>>(loaded, loaded));
            Vector a = Lanes::load(pair);
            Vector b = Lanes::load(pair + lanes);
            if constexpr (Forward) {
                permute<Lanes::template Zip>(a, b);
                field.butterfly(a, b, twiddle);
            } else {
                field.inverse_butterfly(a, b, twiddle);
                permute<Lanes::template Unzip>(a, b);
            }
            Lanes::store(pair, a);
            Lanes::store(pair + lanes, b);
        }
    }

    template <template <std::size_t> class Pick>
    static void permute(Vector& a, Vector& b) {
        const Vector first = Lanes::template shuffle<Pick<0>>(a, b);
        b = Lanes::template shuffle<Pick<1>>(a, b);
        a = first;
    }
};

} // namespace rslist::detail
