// Arithmetic of GF(p) in vector lanes, by Shoup's multiplication.
#pragma once

#include "algebra/kernels/registers.hpp"
#include "algebra/kernels/table.hpp"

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

    [[nodiscard]] Vector add(Vector a, Vector b) const { return reduce(a + b); }
    [[nodiscard]] Vector subtract(Vector a, Vector b) const {
        return minimum(a - b, a - b + prime_);
    }

    /// The first factor may be any number with a clear top bit.
    [[nodiscard]] Vector scale(Vector a, const Factor& c) const {
        return reduce(a * c.value - Isa::multiply_high(a, c.ratio) * prime_);
    }

protected:
    [[nodiscard]] Vector prime() const { return prime_; }

private:
    static Vector minimum(Vector a, Vector b) { return a < b ? a : b; }
    [[nodiscard]] Vector reduce(Vector below_twice) const {
        return minimum(below_twice, below_twice - prime_);
    }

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
    [[nodiscard]] Factor prepare(Vector c) const {
        const Vector low = Base::splat(static_cast<std::uint32_t>(reciprocal_));
        return {c, c * static_cast<std::uint32_t>(reciprocal_ >> 32U) + Isa::multiply_high(c, low)};
    }
    [[nodiscard]] Vector multiply(Vector a, Vector b) const { return this->scale(a, prepare(b)); }

    void butterfly(Vector& a, Vector& b, const Factor& twiddle) const {
        const Vector product = this->scale(b, twiddle);
        b = this->subtract(a, product);
        a = this->add(a, product);
    }
    void inverse_butterfly(Vector& a, Vector& b, const Factor& twiddle) const {
        const Vector difference = this->subtract(a, b);
        a = this->add(a, b);
        b = this->scale(difference, twiddle);
    }

private:
    std::uint64_t reciprocal_;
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
