// Arithmetic of GF(p) in vector lanes, by Shoup's multiplication.
#pragma once

#include "kernels/registers.hpp"
#include "kernels/table.hpp"

namespace rslist::detail {

/// Additions for any prime that leaves the top bit of a lane free.
template <class Isa, class T>
class ResidueLanes : public Registers<Isa, T> {
public:
    using Set = Isa;
    using Vector = typename Registers<Isa, T>::Vector;
    /// A constant, and about 2^width times its ratio to p.
    struct Factor {
        Vector value;
        Vector ratio;
    };

    explicit ResidueLanes(const FieldConstants& field)
        : prime_{ResidueLanes::splat(static_cast<T>(field.modulus))} {}

    [[nodiscard]] Vector add(Vector a, Vector b) const { return reduce(a + b, prime_); }
    [[nodiscard]] Vector subtract(Vector a, Vector b) const {
        return minimum(a - b, a - b + prime_);
    }

    /// The first factor may be any number with a clear top bit.
    [[nodiscard]] Vector scale(Vector a, const Factor& c) const {
        return reduce(scale_below_twice(a, c), prime_);
    }

protected:
    [[nodiscard]] Vector prime() const { return prime_; }
    /// With an exact ratio, the first factor may be any number at all.
    [[nodiscard]] Vector scale_below_twice(Vector a, const Factor& c) const {
        return a * c.value - Isa::multiply_high(a, c.ratio) * prime_;
    }
    static Vector reduce(Vector below_twice, Vector modulus) {
        return minimum(below_twice, below_twice - modulus);
    }

private:
    static Vector minimum(Vector a, Vector b) { return a < b ? a : b; }

    Vector prime_;
};

/// Primes below 2^31.
template <class Isa>
class NarrowPrimeLanes : public ResidueLanes<Isa, std::uint32_t> {
    using Base = ResidueLanes<Isa, std::uint32_t>;

public:
    using typename Base::Factor;
    using typename Base::Vector;

    explicit NarrowPrimeLanes(const FieldConstants& field)
        : Base{field}, reciprocal_{field.reciprocal} {}

    [[nodiscard]] Factor factor(std::uint32_t c) const {
        return {Base::splat(c), Base::splat(static_cast<std::uint32_t>(c * reciprocal_ >> 32U))};
    }
    [[nodiscard]] Vector multiply(Vector a, Vector b) const {
        const Vector low = Base::splat(static_cast<std::uint32_t>(reciprocal_));
        const auto high = static_cast<std::uint32_t>(reciprocal_ >> 32U);
        return this->scale(a, {b, b * high + Isa::multiply_high(b, low)});
    }

private:
    std::uint64_t reciprocal_;
};

/// The NTT modulo a prime below 2^30, with Harvey's lazy butterflies.
template <class Isa>
class NttLanes : public ResidueLanes<Isa, std::uint32_t> {
    using Base = ResidueLanes<Isa, std::uint32_t>;
    using Wide = typename VectorOf<std::uint64_t, Isa::bytes>::Type;

public:
    using typename Base::Factor;
    using typename Base::Vector;
    /// Unreduced products of the even and of the odd lanes.
    struct Sum {
        Wide even;
        Wide odd;
    };

    explicit NttLanes(const FieldConstants& field)
        : Base{field}, twice_{2 * this->prime()}, negated_inverse_{Base::splat(negated_inverse(
                                                      static_cast<std::uint32_t>(field.modulus)))},
          longest_sum_{3 * (field.reciprocal >> 32U)} {}

    static Factor uniform_twiddle(const std::uint32_t* halves) {
        return {Base::splat(halves[0]), Base::splat(halves[1])};
    }
    void butterfly(Vector& a, Vector& b, const Factor& twiddle) const {
        const Vector low = Base::reduce(a, twice_);
        const Vector product = this->scale_below_twice(b, twiddle);
        a = low + product;
        b = low + twice_ - product;
    }
    [[nodiscard]] Vector finish(Vector a) const {
        return Base::reduce(Base::reduce(a, twice_), this->prime());
    }
    void inverse_butterfly(Vector& a, Vector& b, const Factor& twiddle) const {
        const Vector difference = a + twice_ - b;
        a = Base::reduce(a + b, twice_);
        b = this->scale_below_twice(difference, twiddle);
    }

    static constexpr std::size_t sums_at_once = 4;
    /// The most products that a Sum holds: it stays below 3p * 2^32.
    [[nodiscard]] std::size_t longest_sum() const { return longest_sum_; }
    static void accumulate(Sum& sum, Vector a, Vector b) {
        sum.even += Isa::multiply_even(a, b);
        sum.odd += Isa::multiply_even(Vector(Wide(a) >> 32U), Vector(Wide(b) >> 32U));
    }
    /// The sum over 2^32, by Montgomery's reduction.
    [[nodiscard]] Vector total(const Sum& sum) const {
        const auto cleared = [&](Wide value) {
            const auto multiplier = Vector(Isa::multiply_even(Vector(value), negated_inverse_));
            return Vector(value + Isa::multiply_even(multiplier, this->prime()));
        };
        return finish(Base::template shuffle<typename Base::template Transpose<1>>(
            cleared(sum.even), cleared(sum.odd)));
    }

private:
    // Modulo 2^32. An odd number is its own inverse modulo 8, and Newton's step doubles the bits.
    static std::uint32_t negated_inverse(std::uint32_t odd) {
        std::uint32_t inverse = odd;
        for (unsigned bits = 3; bits < 32; bits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return -inverse;
    }

    Vector twice_;
    Vector negated_inverse_;
    std::size_t longest_sum_;
};

/// One 64-bit lane, for primes that no vector multiplier reaches.
template <class Owner>
struct ScalarIsa : PlainIsa<Owner, sizeof(std::uint64_t)> {
    using Lane = VectorOf<std::uint64_t, sizeof(std::uint64_t)>::Type;

    static Lane multiply_high(Lane a, Lane b) {
        return Lane{static_cast<std::uint64_t>(__uint128_t{a[0]} * b[0] >> 64U)};
    }
};

/// Primes below 2^60.
template <class Isa>
class WidePrimeLanes : public ResidueLanes<ScalarIsa<Isa>, std::uint64_t> {
    using Base = ResidueLanes<ScalarIsa<Isa>, std::uint64_t>;

public:
    using typename Base::Factor;
    using typename Base::Vector;

    explicit WidePrimeLanes(const FieldConstants& field)
        : Base{field}, reciprocal_{~__uint128_t{0} / field.modulus} {}

    [[nodiscard]] Factor factor(std::uint64_t c) const {
        return {Vector{c}, Vector{static_cast<std::uint64_t>(c * reciprocal_ >> 64U)}};
    }
    [[nodiscard]] Vector multiply(Vector a, Vector b) const { return this->scale(a, factor(b[0])); }

private:
    __uint128_t reciprocal_;
};

} // namespace rslist::detail
