// One word a lane: the steps of unique decoding that are not linear in the word.
#pragma once

#include "kernels/lane_symbols.hpp"

namespace rslist::detail {

template <class Isa, std::size_t Planes>
class LaneDecodingRoutines {
public:
    static void mark_zeros(std::uint8_t* planes, const std::uint8_t* rows, std::size_t count) {
        for (std::size_t first = 0; first < count; first += 8, planes += word_lanes) {
            const std::size_t last = first + 8 < count ? first + 8 : count;
            for (std::size_t lane = 0; lane < word_lanes; lane += Isa::bytes) {
                Bytes marks{};
                for (std::size_t i = last; i-- > first;) {
                    marks += marks - Bytes(row(rows + lane, i).united() == 0);
                }
                R::store(planes + lane, marks);
            }
        }
    }

    static void solve(const FieldConstants& field, LaneKeyEquation& key) {
        key.longest = 0;
        with_products(field, [&](const auto& products) {
            for (std::size_t lane = 0; lane < key.lanes; lane += Isa::bytes) {
                const std::size_t longest = solve_from(products, key, lane);
                key.longest = longest > key.longest ? longest : key.longest;
            }
        });
    }

    static bool error_fractions(const FieldConstants& field, const LaneKeyEquation& key,
                                std::uint8_t* points, std::uint8_t* denominators) {
        return with_products(field, [&]<class Products>(const Products& products) {
            for (std::size_t lane = 0; lane < key.lanes; lane += Isa::bytes) {
                fractions_from(products, key, lane, points + lane, denominators + lane);
            }
            return can_divide<Products>;
        });
    }

private:
    using Symbols = LaneSymbols<Isa, Planes>;
    using R = typename Symbols::R;
    using Bytes = typename Symbols::Bytes;

    template <class Products>
    static constexpr bool can_divide = std::is_same_v<Products, IsomorphicProducts<Isa>>;

    template <class Work>
    static auto with_products(const FieldConstants& field, const Work& work) {
        if constexpr (Planes == 1 && Isa::multiplies_bytes) {
            if (field.bits == 8) {
                return work(IsomorphicProducts<Isa>{field});
            }
        }
        return work(LaneProducts<Isa, Planes>{field});
    }

    [[gnu::always_inline]] static Symbols row(const std::uint8_t* rows, std::size_t i) {
        return Symbols::load(rows + i * Symbols::row_bytes);
    }
    static bool is_anywhere(Bytes mask) {
        return Isa::template zero_mask<std::uint8_t>(~mask) != 0;
    }
    static Bytes number(std::size_t value) { return R::splat(static_cast<std::uint8_t>(value)); }

    /// Term i of C * S, from the first `degree` + 1 terms of C.
    template <class Products>
    [[gnu::always_inline]] static Symbols
    product_term(const Products& products, const typename Products::Factor* syndromes,
                 const std::uint8_t* locator, std::size_t i, std::size_t degree) {
        Symbols sum{};
        for (std::size_t j = 0; j <= degree; ++j) {
            sum = sum ^ products.multiply(syndromes[i - j], row(locator, j));
        }
        return sum;
    }

    // Inversionless Berlekamp-Massey on one vector of lanes. It works only up to the longest
    // recurrence among them, which it returns, so that few errors cost little.
    template <class Products>
    static std::size_t solve_from(const Products products, const LaneKeyEquation key,
                                  std::size_t lane) {
        using Factor = typename Products::Factor;
        static_assert(sizeof(Factor) + 2 * sizeof(Symbols) <=
                      lane_scratch_rows * Symbols::row_bytes);
        std::uint8_t* const locator = key.locator + lane;
        auto* const syndromes = reinterpret_cast<Factor*>(key.scratch);
        // The earlier recurrence is multiplied by z at each step: its start moves back over zeros.
        auto* earlier = reinterpret_cast<Symbols*>(syndromes + key.syndrome_count);
        for (std::size_t i = 0; i < key.syndrome_count; ++i) {
            products.prepare(syndromes[i], products.enter(row(key.syndromes + lane, i)));
            *earlier++ = {};
        }
        for (std::size_t j = 0; j <= key.radius; ++j) {
            earlier[j] = j == 0 ? Symbols::splat(1) : Symbols{};
            earlier[j].store(locator + j * Symbols::row_bytes);
        }

        Symbols earlier_discrepancy = Symbols::splat(1);
        Bytes lengths{};
        std::size_t longest = 0;
        for (std::size_t i = 0; i < key.syndrome_count; ++i) {
            --earlier;
            const Symbols discrepancy = product_term(products, syndromes, locator, i, longest);
            const auto differs = Bytes(discrepancy.united() != 0);
            if (!is_anywhere(differs)) {
                continue;
            }
            const Bytes grows = differs & Bytes(lengths <= number(i / 2));
            lengths ^= grows & (lengths ^ (number(i + 1) - lengths));
            while (longest < key.radius && is_anywhere(Bytes(lengths > number(longest)))) {
                ++longest;
            }
            Factor own_scale;
            Factor earlier_scale;
            products.prepare(own_scale, earlier_discrepancy);
            products.prepare(earlier_scale, discrepancy);
            for (std::size_t j = 0; j <= longest; ++j) {
                const Symbols own = row(locator, j);
                const Symbols other = earlier[j];
                earlier[j] = other.replaced(grows, own);
                (products.multiply(own_scale, own) ^ products.multiply(earlier_scale, other))
                    .store(locator + j * Symbols::row_bytes);
            }
            earlier_discrepancy = earlier_discrepancy.replaced(grows, discrepancy);
        }
        R::store(key.lengths + lane, lengths);
        for (std::size_t j = 0; j < key.radius; ++j) {
            (j < longest ? product_term(products, syndromes, locator, j, j) : Symbols{})
                .store(key.evaluator + j * Symbols::row_bytes + lane);
        }
        for (std::size_t j = 0; j <= longest; ++j) {
            products.leave(row(locator, j)).store(locator + j * Symbols::row_bytes);
        }
        return longest;
    }

    // Horner's rule in z^2 makes three chains, which the CPU overlaps.
    template <class Products>
    static void fractions_from(const Products products, const LaneKeyEquation key, std::size_t lane,
                               std::uint8_t* points, std::uint8_t* denominators) {
        const std::uint8_t* const locator = key.locator + lane;
        const std::uint8_t* const evaluator = key.evaluator + lane;
        for (std::size_t i = 0; i < key.longest; ++i) {
            typename Products::Factor z;
            typename Products::Factor square;
            products.prepare(z, products.enter(row(points, i)));
            products.prepare(square, products.multiply(z, z.multiples[0]));
            std::size_t j = key.longest / 2 * 2;
            Symbols denominator = products.enter(row(locator, j));
            Symbols even = j < key.longest ? row(evaluator, j) : Symbols{};
            Symbols odd{};
            for (; j > 0; j -= 2) {
                denominator =
                    products.multiply(square, denominator) ^ products.enter(row(locator, j - 2));
                even = products.multiply(square, even) ^ row(evaluator, j - 2);
                odd = products.multiply(square, odd) ^ row(evaluator, j - 1);
            }
            const Symbols numerator = even ^ products.multiply(z, odd);
            products.prepare(z, denominator);
            denominator = products.multiply(z, products.enter(row(denominators, i)));
            const std::size_t at = i * Symbols::row_bytes;
            if constexpr (can_divide<Products>) {
                products.leave(products.divide(numerator, denominator)).store(points + at);
            } else {
                products.leave(numerator).store(points + at);
                products.leave(denominator).store(denominators + at);
            }
        }
    }
};

} // namespace rslist::detail
