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

    static void forward(Constants constants, T* data, std::size_t size, std::size_t filled,
                        const T* twiddles) {
        const Lanes field{constants};
        // A butterfly whose second input is 0 only copies the first.
        for (std::size_t i = filled; i < size; i += lanes) {
            Lanes::store(data + i, Lanes::load(data + i - filled));
        }
        std::size_t block = filled;
        if (wide_layers_in(block) % 2 != 0) {
            wide_layer<true>(field, data, size, block, twiddles);
            block /= 2;
        }
        for (; block > 2 * lanes; block /= 4) {
            two_wide_layers<true>(field, data, size, block, twiddles);
        }
        narrow_layers<true>(field, data, size, twiddles);
    }

    static void inverse(Constants constants, T* data, std::size_t size, const T* twiddles) {
        const Lanes field{constants};
        narrow_layers<false>(field, data, size, twiddles);
        for (std::size_t block = 8 * lanes; block <= size; block *= 4) {
            two_wide_layers<false>(field, data, size, block, twiddles);
        }
        if (wide_layers_in(size) % 2 != 0) {
            wide_layer<false>(field, data, size, size, twiddles);
        }
    }

    static void sum_of_products(Constants constants, T* out, const T* const* a, const T* const* b,
                                std::size_t count, std::size_t begin, std::size_t end) {
        const Lanes field{constants};
        for (std::size_t first = 0; first < count; first += field.longest_sum()) {
            const std::size_t last =
                count - first > field.longest_sum() ? first + field.longest_sum() : count;
            for (std::size_t at = begin; at < end; at += Lanes::sums_at_once * lanes) {
                typename Lanes::Sum sums[Lanes::sums_at_once] = {};
                for (std::size_t i = first; i < last; ++i) {
#pragma GCC unroll 4
                    for (std::size_t v = 0; v < Lanes::sums_at_once; ++v) {
                        Lanes::accumulate(sums[v], Lanes::load(a[i] + at + v * lanes),
                                          Lanes::load(b[i] + at + v * lanes));
                    }
                }
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Lanes::sums_at_once; ++v) {
                    T* const target = out + at + v * lanes;
                    const Vector total = field.total(sums[v]);
                    Lanes::store(target,
                                 first == 0 ? total : field.add(Lanes::load(target), total));
                }
            }
        }
    }

private:
    // The layers whose blocks are longer than a pair of vectors.
    static unsigned wide_layers_in(std::size_t size) {
        return __builtin_ctzll(size / (2 * lanes));
    }

    template <bool Forward, class Twiddle>
    [[gnu::always_inline]] static void butterfly(const Lanes& field, Vector& a, Vector& b,
                                                 const Twiddle& twiddle) {
        if constexpr (Forward) {
            field.butterfly(a, b, twiddle);
        } else {
            field.inverse_butterfly(a, b, twiddle);
        }
    }

    template <bool Forward>
    static void wide_layer(const Lanes& given, T* data, std::size_t size, std::size_t block,
                           const T* twiddles) {
        const Lanes field = given; // A copy, which the stores cannot alias.
        const std::size_t half = block / 2;
        for (T* start = data; start != data + size; start += block, twiddles += 2) {
            const auto twiddle = Lanes::uniform_twiddle(twiddles);
            for (T* at = start; at != start + half; at += lanes) {
                Vector a = Lanes::load(at);
                Vector b = Lanes::load(at + half);
                butterfly<Forward>(field, a, b, twiddle);
                Lanes::store(at, a);
                Lanes::store(at + half, b);
            }
        }
    }

    // The layer of these blocks and that of their halves, in one pass over the memory.
    template <bool Forward>
    static void two_wide_layers(const Lanes& given, T* data, std::size_t size, std::size_t block,
                                const T* twiddles) {
        const Lanes field = given;
        const std::size_t quarter = block / 4;
        for (std::size_t j = 0; j * block != size; ++j) {
            const auto whole = Lanes::uniform_twiddle(twiddles + 2 * j);
            const auto low = Lanes::uniform_twiddle(twiddles + 4 * j);
            const auto high = Lanes::uniform_twiddle(twiddles + 4 * j + 2);
            for (T* at = data + j * block; at != data + j * block + quarter; at += lanes) {
                Vector a = Lanes::load(at);
                Vector b = Lanes::load(at + quarter);
                Vector c = Lanes::load(at + 2 * quarter);
                Vector d = Lanes::load(at + 3 * quarter);
                if constexpr (Forward) {
                    field.butterfly(a, c, whole);
                    field.butterfly(b, d, whole);
                }
                butterfly<Forward>(field, a, b, low);
                butterfly<Forward>(field, c, d, high);
                if constexpr (!Forward) {
                    field.inverse_butterfly(a, c, whole);
                    field.inverse_butterfly(b, d, whole);
                }
                Lanes::store(at, a);
                Lanes::store(at + quarter, b);
                Lanes::store(at + 2 * quarter, c);
                Lanes::store(at + 3 * quarter, d);
            }
        }
    }

    // The layers inside a pair of vectors, from the one where it holds `Blocks` blocks.
    template <bool Forward, std::size_t Blocks = 1>
    static void narrow_layers(const Lanes& given, T* data, std::size_t size, const T* twiddles) {
        if constexpr (Blocks <= lanes) {
            const Lanes field = given;
            if constexpr (!Forward) {
                narrow_layers<false, 4 * Blocks>(field, data, size, twiddles);
            }
            // Two at a time: a longer chain of products outgrows the processor's window.
            for (std::size_t pair = 0; pair * 2 * lanes != size; ++pair) {
                T* const at = data + pair * 2 * lanes;
                Vector a = Lanes::load(at);
                Vector b = Lanes::load(at + lanes);
                narrow_layer<Forward, Forward ? Blocks : 2 * Blocks>(field, a, b, pair, twiddles);
                narrow_layer<Forward, Forward ? 2 * Blocks : Blocks>(field, a, b, pair, twiddles);
                Lanes::store(at, a);
                Lanes::store(at + lanes, b);
            }
            if constexpr (Forward) {
                narrow_layers<true, 4 * Blocks>(field, data, size, twiddles);
            }
        }
    }

    // Exchanging runs of lanes brings each butterfly's two inputs to the same lane, and leaves
    // block j in run j.
    template <bool Forward, std::size_t Blocks>
    [[gnu::always_inline]] static void narrow_layer(const Lanes& field, Vector& a, Vector& b,
                                                    std::size_t pair, const T* twiddles) {
        twiddles += 2 * Blocks * pair;
        if constexpr (Blocks == 1) {
            butterfly<Forward>(field, a, b, Lanes::uniform_twiddle(twiddles));
        } else if constexpr (Blocks <= lanes) {
            constexpr std::size_t run = lanes / Blocks;
            const Vector first = Lanes::load(twiddles);
            const Vector second = Lanes::load(twiddles + lanes);
            const Factor twiddle{Lanes::template shuffle<Spread<run, 0>>(first, second),
                                 Lanes::template shuffle<Spread<run, 1>>(first, second)};
            if constexpr (Forward) {
                exchange<run>(a, b);
            }
            butterfly<Forward>(field, a, b, twiddle);
            if constexpr (!Forward) {
                exchange<run>(a, b);
            } else if constexpr (run == 1) {
                a = field.finish(a);
                b = field.finish(b);
            }
        }
    }

    /// One member of each pair, over a run of lanes.
    template <std::size_t Run, std::size_t Member>
    struct Spread {
        static constexpr std::size_t from(std::size_t i) { return i / Run * 2 + Member; }
    };
    /// One member of each pair of runs, from a and b in turn.
    template <std::size_t Run, std::size_t Member>
    struct Runs {
        static constexpr std::size_t from(std::size_t i) {
            return (i / Run / 2 * 2 + Member) * Run + i % Run + i / Run % 2 * lanes;
        }
    };

    // Swaps the odd runs of a with the even runs of b.
    template <std::size_t Run>
    [[gnu::always_inline]] static void exchange(Vector& a, Vector& b) {
        const Vector first = Lanes::template shuffle<Runs<Run, 0>>(a, b);
        b = Lanes::template shuffle<Runs<Run, 1>>(a, b);
        a = first;
    }
};

} // namespace rslist::detail
