// The inner loops of the decoders, for any kind of lanes. table.hpp has the contracts.
#pragma once

#include "kernels/span_routines.hpp"

namespace rslist::detail {

template <class Lanes>
struct DecodingRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
    using Constants = const FieldConstants&;
    using Spans = SpanRoutines<Lanes>;
    static constexpr std::size_t lanes = Lanes::lanes;

    static std::size_t berlekamp_massey(Constants constants, T* current, T* previous, std::size_t n,
                                        std::size_t steps) {
        return iterate_on<1>(Lanes{constants}, current, previous, n / lanes, steps);
    }

    static void eliminate(Constants constants, T* const* rows, const T* c, std::size_t count,
                          const T* pivot, std::size_t begin, std::size_t end) {
        add_multiples(Lanes{constants}, rows, rows, c, count, pivot, begin, end);
    }

    static void eliminate_into(Constants constants, T* const* out, const T* const* rows, const T* c,
                               std::size_t count, const T* pivot, std::size_t n) {
        add_multiples(Lanes{constants}, out, rows, c, count, pivot, 0, n);
    }

    static std::size_t scan_pencil(Constants constants, const T* a, const T* b, std::size_t n,
                                   std::size_t from, std::size_t to, std::size_t zeros) {
        const Lanes field{constants};
        for (; from < to; ++from) {
            const auto a_factor = field.factor(b[from]);
            const auto b_factor = field.factor(a[from]);
            std::size_t found = 0;
#pragma GCC unroll 4
            for (std::size_t i = 0; i < n; i += lanes) {
                const Vector member = field.subtract(field.scale(Lanes::load(a + i), a_factor),
                                                     field.scale(Lanes::load(b + i), b_factor));
                found += __builtin_popcountll(Lanes::Set::template zero_mask<T>(member));
            }
            if (found >= zeros && (a[from] != 0 || b[from] != 0)) {
                break;
            }
        }
        return from;
    }

private:
    [[gnu::always_inline]] static void add_multiples(const Lanes& field, T* const* out,
                                                     const T* const* rows, const T* c,
                                                     std::size_t count, const T* pivot,
                                                     std::size_t begin, std::size_t end) {
        Spans::for_each_tile(begin, end, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector source[Vectors];
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                source[v] = Lanes::load(pivot + offset + v * lanes);
            }
            for (std::size_t i = 0; i < count; ++i) {
                const auto factor = field.factor(c[i]);
                const T* const row = rows[i] + offset;
                T* const target = out[i] + offset;
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    const Vector term = field.scale(source[v], factor);
                    Lanes::store(target + v * lanes, field.add(Lanes::load(row + v * lanes), term));
                }
            }
        });
    }

    struct InMemory {
        T* data;
        [[nodiscard]] Vector get(std::size_t v) const { return Lanes::load(data + v * lanes); }
        void set(std::size_t v, Vector value) const { Lanes::store(data + v * lanes, value); }
    };
    struct InRegisters {
        Vector* data;
        [[nodiscard]] Vector get(std::size_t v) const { return data[v]; }
        void set(std::size_t v, Vector value) const { data[v] = value; }
    };

    // Sarwate and Shanbhag's form: the discrepancy is always the first lane, so that a round has
    // no inner product.
    template <class Register>
    [[gnu::always_inline]] static std::size_t iterate(const Lanes& field, Register current,
                                                      Register previous, std::size_t vectors,
                                                      std::size_t steps) {
        using Next = typename Lanes::template Shift<1>;
        std::size_t length = 0;
        auto last_discrepancy = field.factor(1);
        for (std::size_t step = 0; step < steps; ++step) {
            const T first = current.get(0)[0];
            const auto discrepancy = field.factor(first);
            const bool grows = first != 0 && 2 * length <= step;
#pragma GCC unroll 5
            for (std::size_t v = 0; v < vectors; ++v) {
                const Vector shifted =
                    Lanes::template shuffle<Next>(current.get(v), current.get(v + 1));
                current.set(v, field.subtract(field.scale(shifted, last_discrepancy),
                                              field.scale(previous.get(v), discrepancy)));
                if (grows) {
                    previous.set(v, shifted);
                }
            }
            if (grows) {
                length = step + 1 - length;
                last_discrepancy = discrepancy;
            }
        }
        return length;
    }

    /// Enough for the 32 syndromes of the common codes over bytes.
    static constexpr std::size_t most_held = sizeof(T) == 1 && lanes == 16 ? 5 : 3;

    template <std::size_t Held>
    static std::size_t iterate_on(const Lanes& field, T* current, T* previous, std::size_t vectors,
                                  std::size_t steps) {
        if constexpr (Held > most_held) {
            return iterate(field, InMemory{current}, InMemory{previous}, vectors, steps);
        } else {
            return vectors == Held ? iterate_in_registers<Held>(field, current, previous, steps)
                                   : iterate_on<Held + 1>(field, current, previous, vectors, steps);
        }
    }

    template <std::size_t Vectors>
    static std::size_t iterate_in_registers(const Lanes& field, T* current, T* previous,
                                            std::size_t steps) {
        Vector held_current[Vectors + 1] = {};
        Vector held_previous[Vectors];
        for (std::size_t v = 0; v < Vectors; ++v) {
            held_current[v] = Lanes::load(current + v * lanes);
            held_previous[v] = Lanes::load(previous + v * lanes);
        }
        const std::size_t length =
            iterate(field, InRegisters{held_current}, InRegisters{held_previous}, Vectors, steps);
        for (std::size_t v = 0; v < Vectors; ++v) {
            Lanes::store(current + v * lanes, held_current[v]);
            Lanes::store(previous + v * lanes, held_previous[v]);
        }
        return length;
    }
};

} // namespace rslist::detail
