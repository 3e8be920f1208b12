// The linear algebra of FieldKernels, for any kind of lanes. table.hpp has the contracts.
#pragma once

#include "kernels/registers.hpp"
#include "kernels/sums.hpp"
#include "kernels/table.hpp"

namespace rslist::detail {

template <class Lanes>
struct SpanRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
    using Constants = const FieldConstants&;
    static constexpr std::size_t lanes = Lanes::lanes;
    /// Vectors kept in registers at once, to hide latency and share a constant's set-up.
    static constexpr std::size_t tile = 4;

    /// Calls body(offset, count) for each vector, with a constant count for the whole ones.
    template <class Body>
    [[gnu::always_inline]] static void for_each_vector(std::size_t n, Body body) {
        std::size_t i = 0;
        for (; i + lanes <= n; i += lanes) {
            body(i, lanes);
        }
        if (i < n) {
            body(i, n - i);
        }
    }

    /// Covers [begin, end) with calls of body<vectors>(offset). Only the last vector can be
    /// partial.
    template <class Body>
    [[gnu::always_inline]] static void for_each_tile(std::size_t begin, std::size_t end,
                                                     Body body) {
        for (; begin + (tile - 1) * lanes < end; begin += tile * lanes) {
            body.template operator()<tile>(begin);
        }
        if (begin + lanes < end) {
            body.template operator()<2>(begin);
            begin += 2 * lanes;
        }
        if (begin < end) {
            body.template operator()<1>(begin);
        }
    }

    static void scale(Constants constants, T* out, const T* in, T c, std::size_t n) {
        const Lanes field{constants};
        const auto factor = field.factor(c);
        for_each_vector(n, [&](std::size_t i, std::size_t count) {
            Lanes::store(out + i, field.scale(Lanes::load(in + i, count), factor), count);
        });
    }

    static void axpy(Constants constants, T* out, const T* in, T c, std::size_t n) {
        const Lanes field{constants};
        const auto factor = field.factor(c);
        for_each_vector(n, [&](std::size_t i, std::size_t count) {
            const Vector term = field.scale(Lanes::load(in + i, count), factor);
            Lanes::store(out + i, field.add(Lanes::load(out + i, count), term), count);
        });
    }

    static void multiply_add(Constants constants, T* out, const T* a, const T* b, std::size_t n) {
        const Lanes field{constants};
        for_each_vector(n, [&](std::size_t i, std::size_t count) {
            const Vector term =
                field.multiply(Lanes::load(a + i, count), Lanes::load(b + i, count));
            Lanes::store(out + i, field.add(Lanes::load(out + i, count), term), count);
        });
    }

    static void combine(Constants constants, T* out, std::size_t n, const T* c, std::size_t count,
                        const T* rows, std::ptrdiff_t stride) {
        using Terms = SumsOfMultiples<Lanes>;
        const Lanes field{constants};
        for_each_tile(0, n, [&]<std::size_t Vectors>(std::size_t offset) {
            typename Terms::Sum sums[Vectors] = {};
            const auto term = [&](std::ptrdiff_t row, std::size_t v, T factor) {
                return Terms::term(field, Lanes::load(rows + row + v * lanes), factor);
            };
            auto row = static_cast<std::ptrdiff_t>(offset);
            const T* factors = c;
            // Two rows a step halve the chain of dependent additions.
            for (std::size_t left = count; left > 1; left -= 2) {
                const std::ptrdiff_t next = row + stride;
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    const auto both =
                        Terms::add(field, term(row, v, factors[0]), term(next, v, factors[1]));
                    sums[v] = Terms::add(field, sums[v], both);
                }
                row = next + stride;
                factors += 2;
            }
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) {
                const std::size_t at = offset + v * lanes;
                const Vector sum = Terms::total(
                    field,
                    count % 2 == 0 ? sums[v] : Terms::add(field, sums[v], term(row, v, *factors)));
                Lanes::store(out + at, field.add(Lanes::load(out + at, n - at), sum), n - at);
            }
        });
    }

    static void evaluate(Constants constants, T* out, const T* points, std::size_t n,
                         const T* coefficients, std::size_t count) {
        const Lanes field{constants};
        if constexpr (sizeof(T) <= 2) {
            if (count >= shortest_in_blocks) {
                evaluate_in_blocks(field, out, points, n, coefficients, count);
                return;
            }
        }
        for_each_tile(0, n, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector x[Vectors];
            Vector values[Vectors] = {};
            for (std::size_t v = 0; v < Vectors; ++v) {
                x[v] = Lanes::load(points + offset + v * lanes, n - offset - v * lanes);
            }
            for (std::size_t i = count; i-- > 0;) {
                const Vector coefficient = Lanes::splat(coefficients[i]);
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    values[v] = field.add(field.multiply(values[v], x[v]), coefficient);
                }
            }
            for (std::size_t v = 0; v < Vectors; ++v) {
                Lanes::store(out + offset + v * lanes, values[v], n - offset - v * lanes);
            }
        });
    }

    static void power_sums(Constants constants, T* out, std::size_t count, T* weights,
                           const T* points, std::size_t n) {
        const Lanes field{constants};
        for (std::size_t j = 0; j < count; ++j) {
            Vector sum{};
            for_each_vector(n, [&](std::size_t i, std::size_t part) {
                const Vector terms = Lanes::load(weights + i, part);
                sum = field.add(sum, terms);
                Lanes::store(weights + i, field.multiply(terms, Lanes::load(points + i, part)),
                             part);
            });
            out[j] = add_lanes<lanes / 2>(field, sum);
        }
    }

    static std::size_t find_zeros(std::uint32_t* indices, const T* values, std::size_t n) {
        constexpr std::size_t stride = Lanes::Set::template mask_stride<T>;
        std::size_t found = 0;
        for_each_vector(n, [&](std::size_t i, std::size_t count) {
            std::uint64_t mask = Lanes::Set::template zero_mask<T>(Lanes::load(values + i, count));
            if (count < lanes) {
                mask &= (std::uint64_t{1} << count * stride) - 1;
            }
            for (; mask != 0; mask &= mask - 1) {
                indices[found++] = static_cast<std::uint32_t>(i + __builtin_ctzll(mask) / stride);
            }
        });
        return found;
    }

private:
    static constexpr std::size_t shortest_in_blocks = 8;
    static constexpr std::size_t longest_block = 16;

    // Up to the power `highest`, of a tile of the n points.
    template <std::size_t Vectors>
    [[gnu::always_inline]] static void
    tabulate_powers(const Lanes& field, Vector (&powers)[longest_block + 1][Vectors],
                    std::size_t highest, const T* points, std::size_t n) {
        for (std::size_t v = 0; v < Vectors; ++v) {
            powers[0][v] = Lanes::splat(1);
            powers[1][v] = Lanes::load(points + v * lanes, n - v * lanes);
        }
        for (std::size_t i = 2; i <= highest; ++i) {
            for (std::size_t v = 0; v < Vectors; ++v) {
                powers[i][v] = field.multiply(powers[i / 2][v], powers[i - i / 2][v]);
            }
        }
    }

    // In a binary field a product by a constant is much the cheaper. So Horner's rule takes a
    // block of coefficients a step, against a table of powers (Paterson and Stockmeyer).
    static void evaluate_in_blocks(const Lanes& field, T* out, const T* points, std::size_t n,
                                   const T* coefficients, std::size_t count) {
        std::size_t block = 1;
        while (block < longest_block && block * block < count) {
            ++block;
        }
        for_each_tile(0, n, [&]<std::size_t Vectors>(std::size_t offset) {
            Vector powers[longest_block + 1][Vectors];
            Vector values[Vectors] = {};
            tabulate_powers(field, powers, block, points + offset, n - offset);
            for (std::size_t begin = (count - 1) / block * block;; begin -= block) {
                const std::size_t terms = count - begin < block ? count - begin : block;
                for (std::size_t i = 0; i < terms; ++i) {
                    const auto factor = field.factor(coefficients[begin + i]);
#pragma GCC unroll 4
                    for (std::size_t v = 0; v < Vectors; ++v) {
                        values[v] = field.add(values[v], field.scale(powers[i][v], factor));
                    }
                }
                if (begin == 0) {
                    break;
                }
#pragma GCC unroll 4
                for (std::size_t v = 0; v < Vectors; ++v) {
                    values[v] = field.multiply(values[v], powers[block][v]);
                }
            }
            for (std::size_t v = 0; v < Vectors; ++v) {
                Lanes::store(out + offset + v * lanes, values[v], n - offset - v * lanes);
            }
        });
    }

    template <std::size_t Half>
    static T add_lanes(const Lanes& field, Vector value) {
        if constexpr (Half == 0) {
            return value[0];
        } else {
            using Fold = typename Lanes::template Shift<Half>;
            return add_lanes<Half / 2>(
                field, field.add(value, Lanes::template shuffle<Fold>(value, value)));
        }
    }
};

template <class Lanes>
void apply_map(typename Lanes::Element* out, const typename Lanes::Element* in,
               const std::uint8_t* encoded, std::size_t n, bool accumulate) {
    const auto map = Lanes::Factor::load(encoded);
    const auto result = [&](std::size_t i, std::size_t count) {
        const auto image = map.apply(Lanes::load(in + i, count));
        return accumulate ? image ^ Lanes::load(out + i, count) : image;
    };
    if (n < Lanes::lanes) {
        return Lanes::store(out, result(0, n), n);
    }
    // A part of a vector is slow on most kernels, so the last one overlaps the others.
    const std::size_t last = n - Lanes::lanes;
    const auto end = result(last, Lanes::lanes);
    for (std::size_t i = 0; i < last; i += Lanes::lanes) {
        Lanes::store(out + i, result(i, Lanes::lanes));
    }
    Lanes::store(out + last, end);
}

} // namespace rslist::detail
