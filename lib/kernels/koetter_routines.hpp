// The steps of Koetter's algorithm, for any kind of lanes. table.hpp has the contracts.
#pragma once

#include "kernels/span_routines.hpp"

namespace rslist::detail {

template <class Lanes>
struct KoetterRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
    using Constants = const FieldConstants&;
    using Spans = SpanRoutines<Lanes>;
    using Step = KoetterStep<T>;
    static constexpr std::size_t lanes = Lanes::lanes;

    // Upwards, so that the next step's discrepancies are ready first.
    static void step_conditions(Constants constants, const Step& given, const T* nodes,
                                std::size_t node_stride, const T* links, std::size_t n) {
        const Lanes field{constants};
        const unsigned bits = constants.bits;
        const Step step = given; // A copy, which stores through byte pointers cannot alias.
        T* const pivot = step.rows + step.pivot * step.stride;
        Vector neighbours = Lanes::load(pivot - 1);
        Spans::for_each_tile(0, n, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector old[Vectors];
            Vector sums[Vectors];
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                const std::size_t at = offset + v * lanes;
                old[v] = Lanes::load(pivot + at);
                sums[v] = Lanes::load(links + at) & neighbours;
                neighbours = Lanes::load(pivot + at + lanes - 1);
            }
            add_products(field, sums, old, nodes + offset, node_stride, bits);
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                Lanes::store(pivot + offset + v * lanes, sums[v]);
            }
            add_multiples(field, step, offset, old);
        });
    }

    static void step_coefficients(Constants constants, const Step& given, std::size_t shift,
                                  std::size_t n) {
        const Lanes field{constants};
        const Step step = given;
        T* const pivot = step.rows + step.pivot * step.stride;
        for_each_tile_down(n, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector old[Vectors];
#pragma GCC unroll 4
            for (std::size_t v = 1; v <= Vectors; ++v) {
                T* const at = pivot + offset + (Vectors - v) * lanes;
                old[Vectors - v] = Lanes::load(at);
                Lanes::store(at, Lanes::load(at - shift));
            }
            add_multiples(field, step, offset, old);
        });
    }

    static void step_transposed(Constants constants, const Step& given, std::size_t n) {
        const Lanes field{constants};
        const Step step = given;
        T* const pivot = step.rows + step.pivot * step.stride;
        for_each_tile_down(n, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector sums[Vectors];
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                sums[v] = Lanes::load(pivot + offset + v * lanes - 1);
            }
            for (std::size_t j = 0; j < step.count; ++j) {
                const auto factor = field.factor(step.factors[j]);
                const T* const row = step.rows + j * step.stride + offset;
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    sums[v] = field.add(sums[v], field.scale(Lanes::load(row + v * lanes), factor));
                }
            }
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                Lanes::store(pivot + offset + v * lanes, sums[v]);
            }
        });
    }

private:
    // Downwards, a shifted row is read before it is written.
    template <class Body>
    [[gnu::always_inline]] static void for_each_tile_down(std::size_t n, Body body) {
        Spans::for_each_tile(0, n, [&]<std::size_t Vectors>(std::size_t done) {
            body.template operator()<Vectors>(n - done - Vectors * lanes);
        });
    }

    // Where a product takes a round for each bit, the nodes' multiples spare it the reductions.
    template <std::size_t Vectors>
    [[gnu::always_inline]] static void add_products(const Lanes& field, Vector (&sums)[Vectors],
                                                    const Vector (&values)[Vectors], const T* nodes,
                                                    std::size_t node_stride, unsigned bits) {
        if constexpr (requires { requires Lanes::multiplies_bitwise; }) {
            Vector bit = Lanes::splat(1);
            for (; bits > 0; --bits, bit += bit, nodes += node_stride) {
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    sums[v] ^= (values[v] & bit) == 0 ? Vector{} : Lanes::load(nodes + v * lanes);
                }
            }
        } else {
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                sums[v] =
                    field.add(sums[v], field.multiply(values[v], Lanes::load(nodes + v * lanes)));
            }
        }
    }

    template <std::size_t Vectors>
    [[gnu::always_inline]] static void add_multiples(const Lanes& field, const Step& step,
                                                     std::size_t offset,
                                                     const Vector (&source)[Vectors]) {
        for (std::size_t j = 0; j < step.count; ++j) {
            const auto factor = field.factor(step.factors[j]);
            T* const row = step.rows + j * step.stride + offset;
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                const Vector term = field.scale(source[v], factor);
                Lanes::store(row + v * lanes, field.add(Lanes::load(row + v * lanes), term));
            }
        }
    }
};

} // namespace rslist::detail
