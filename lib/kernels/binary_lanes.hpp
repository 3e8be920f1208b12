// Arithmetic of GF(2^m) in vector lanes.
#pragma once

#include "kernels/carryless.hpp"
#include "kernels/registers.hpp"
#include "kernels/sums.hpp"
#include "kernels/table.hpp"

namespace rslist::detail {

/// a * b modulo a polynomial of degree `bits`, by shifts and adds.
template <class Isa, class T, class Vector>
[[gnu::always_inline]] inline Vector multiply_bitwise(Vector a, Vector b, std::uint64_t polynomial,
                                                      unsigned bits) {
    using R = Registers<Isa, T>;
    // With the top bit of the field at the top of the lane, a sign test finds each carry.
    const unsigned spare = 8 * sizeof(T) - bits;
    const Vector reducer = R::splat(static_cast<T>(polynomial << spare));
    // No bit leaves its lane, so bytes may shift as words: x86 has no shift of bytes.
    using Words = typename Registers<Isa, std::uint16_t>::Vector;
    a = Vector(Words(a) << spare);
    b = Vector(Words(b) << spare);
    Vector product = a & R::sign_mask(b);
#pragma GCC unroll 8
    for (unsigned bit = 1; bit < bits; ++bit) {
        b += b;
        product = (product + product) ^ (reducer & R::sign_mask(product)) ^ (a & R::sign_mask(b));
    }
    return Vector(Words(product) >> spare);
}

template <class Isa, class T>
class BinaryLanes : public Registers<Isa, T> {
public:
    using Set = Isa;
    using Vector = typename Registers<Isa, T>::Vector;
    using Factor = std::conditional_t<sizeof(T) == 1, typename Isa::ByteMap, typename Isa::WordMap>;
    using Products = std::conditional_t<sizeof(T) == 1, ByteProducts<Isa>, WordProducts<Isa>>;
    static constexpr bool multiplies_bitwise =
        !Isa::multiplies_carryless && !(sizeof(T) == 1 && Isa::multiplies_bytes);

    explicit BinaryLanes(const FieldConstants& field) : field_{field} {
        if constexpr (Isa::multiplies_carryless) {
            overflow_ = factor(static_cast<T>(field.modulus ^ std::uint64_t{1} << field.bits));
        }
    }

    static Vector add(Vector a, Vector b) { return a ^ b; }
    static Vector subtract(Vector a, Vector b) { return a ^ b; }

    // A call would pass the maps through memory, and GCC stops inlining as a kernel's unit grows.
    [[nodiscard, gnu::always_inline]] Factor factor(T c) const {
        constexpr std::size_t byte_values = 256;
        Factor map = Factor::load(field_.constant_maps + c % byte_values * Factor::size);
        if constexpr (sizeof(T) > 1) {
            map.add(Factor::load(field_.constant_maps +
                                 (byte_values + c / byte_values) * Factor::size));
        }
        return map;
    }
    static Vector scale(Vector a, const Factor& c) { return c.apply(a); }

    [[nodiscard]] Vector multiply(Vector a, Vector b) const {
        if constexpr (sizeof(T) == 1 && Isa::multiplies_bytes) {
            const std::uint8_t* maps = field_.product_maps;
            const Vector mapped = Factor::load(maps).apply(a);
            Vector product{};
            for (unsigned part = 0; part < field_.product_parts; ++part) {
                const Vector piece = Factor::load(maps += Factor::size).apply(b);
                product ^=
                    Factor::load(maps += Factor::size).apply(Isa::multiply_0x11b(mapped, piece));
            }
            return product;
        } else if constexpr (Isa::multiplies_carryless) {
            return reduce(Products::of(a, b << spare_bits()));
        } else {
            return multiply_bitwise<Isa, T>(a, b, field_.modulus, field_.bits);
        }
    }

    /// A carry-less product times x to this power breaks into its halves at the field's degree.
    [[nodiscard]] unsigned spare_bits() const { return 8 * sizeof(T) - field_.bits; }
    /// The element that such a product, or a sum of them, stands for.
    [[nodiscard]] Vector reduce(const Products& raised) const {
        return (raised.low() >> spare_bits()) ^ overflow_.apply(raised.high());
    }

private:
    FieldConstants field_; // A copy, so that stores through byte pointers cannot alias it.
    struct Unused {};
    /// Multiplication by x^bits.
    [[no_unique_address]] std::conditional_t<Isa::multiplies_carryless, Factor, Unused> overflow_;
};

/// Carry-less products need no table, and a sum of them is reduced only once.
template <class Isa>
requires(Isa::multiplies_carryless) struct SumsOfMultiples<BinaryLanes<Isa, std::uint8_t>> {
    using Lanes = BinaryLanes<Isa, std::uint8_t>;
    using Vector = typename Lanes::Vector;
    using Sum = ByteProducts<Isa>;

    static Sum term(const Lanes& /*field*/, Vector a, std::uint8_t c) {
        return Sum::of(a, Lanes::splat(c));
    }
    static Sum add(const Lanes& /*field*/, const Sum& a, const Sum& b) { return a ^ b; }
    static Vector total(const Lanes& field, const Sum& sum) {
        return field.reduce(sum << field.spare_bits());
    }
};

/// The tower field of the additive FFT, where a product is two byte products.
template <class Isa>
class TowerLanes : public Registers<Isa, std::uint16_t> {
public:
    using Set = Isa;
    using Vector = typename Registers<Isa, std::uint16_t>::Vector;
    /// For c0 + c1 y, the bytes (c0, c0 + c1) and (c1 * tower_constant, c1).
    struct Factor {
        Vector straight;
        Vector crossed;
    };
    /// The bytes (a0 b0, a1 b1) and (a1 b0, a0 b1), summed.
    using Sum = Factor;

    explicit TowerLanes(const FieldConstants& /*field*/) {}

    static Vector add(Vector a, Vector b) { return a ^ b; }

    /// The same twiddle in every lane. Where maps are tables, it is cheaper as four of them.
    [[gnu::always_inline]] static auto uniform_twiddle(const std::uint16_t* halves) {
        if constexpr (requires(typename Isa::WordMap map) { map.blocks; }) {
            return typename Isa::WordMap{{times(halves[0]), times(halves[1] >> 8U),
                                          times(halves[1]), times(halves[0] >> 8U)}};
        } else {
            return Factor{TowerLanes::splat(halves[0]), TowerLanes::splat(halves[1])};
        }
    }
    [[gnu::always_inline]] static void butterfly(Vector& a, Vector& b, const auto& twiddle) {
        a ^= scale(b, twiddle);
        b ^= a;
    }
    static Vector finish(Vector a) { return a; }
    [[gnu::always_inline]] static void inverse_butterfly(Vector& a, Vector& b,
                                                         const auto& twiddle) {
        b ^= a;
        a ^= scale(b, twiddle);
    }

    static constexpr std::size_t sums_at_once = 2;
    static std::size_t longest_sum() { return ~std::uint32_t{0}; }
    static void accumulate(Sum& sum, Vector a, Vector b) {
        sum.straight ^= multiply_bytes(a, b);
        sum.crossed ^= multiply_bytes(swap_bytes(a), b);
    }
    static Vector total(const Sum& sum) {
        return sum.straight ^
               multiply_bytes(sum.straight >> 8U, TowerLanes::splat(tower_constant)) ^
               ((sum.crossed ^ (sum.crossed << 8U)) & 0xff00U);
    }

private:
    static constexpr unsigned byte_values = 256;

    /// Multiplication of a byte by each byte.
    struct ByteMultiples {
        std::uint8_t maps[byte_values][Isa::ByteMap::size]{};

        constexpr ByteMultiples() {
            for (unsigned value = 0; value < byte_values; ++value) {
                std::uint8_t images[8]{};
                unsigned multiple = value;
                for (std::uint8_t& image : images) {
                    image = static_cast<std::uint8_t>(multiple);
                    multiple = multiple << 1U ^ (multiple >> 7U) * tower_base_polynomial;
                }
                Isa::ByteMap::encode_byte(maps[value], images, 0);
            }
        }
    };

    [[gnu::always_inline]] static typename Isa::ByteMap times(unsigned low_byte) {
        static constexpr ByteMultiples multiples;
        return Isa::ByteMap::load(multiples.maps[low_byte % byte_values]);
    }
    [[gnu::always_inline]] static Vector scale(Vector a, const typename Isa::WordMap& c) {
        return c.apply(a);
    }
    // (a0 + a1 y)(c0 + c1 y) = a0 c0 + a1 c1 tower_constant + (a1 (c0 + c1) + a0 c1) y.
    static Vector scale(Vector a, const Factor& c) {
        return multiply_bytes(a, c.straight) ^ multiply_bytes(swap_bytes(a), c.crossed);
    }
    static Vector swap_bytes(Vector a) { return (a >> 8U) | (a << 8U); }
    static Vector multiply_bytes(Vector a, Vector b) {
        using Bytes = typename Isa::Bytes;
        if constexpr (Isa::multiplies_bytes) {
            return Vector(Isa::multiply_0x11b(Bytes(a), Bytes(b)));
        } else if constexpr (Isa::multiplies_carryless) {
            const auto products = ByteProducts<Isa>::of(Bytes(a), Bytes(b));
            // The polynomial's low byte is x^8.
            return Vector(products.low() ^ times(tower_base_polynomial).apply(products.high()));
        } else {
            return Vector(
                multiply_bitwise<Isa, std::uint8_t>(Bytes(a), Bytes(b), tower_base_polynomial, 8));
        }
    }
};

} // namespace rslist::detail
