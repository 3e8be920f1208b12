#pragma once

#include "algebra/vector_field.hpp"
#include "support/lazy.hpp"

#include <vector>

namespace rslist::detail {

/// Primes below this fit 32-bit lanes.
inline constexpr std::uint64_t narrow_prime_bound = std::uint64_t{1} << 31U;
/// Primes below this leave the NTT its two spare bits.
inline constexpr std::uint64_t ntt_prime_bound = std::uint64_t{1} << 30U;

/// Powers of a root of unity, and of its inverse, in bit-reversed order, each with Shoup's ratio.
struct NttTwiddles {
    std::vector<std::uint32_t> forward;
    std::vector<std::uint32_t> inverse;
};

/// GF(p), with p < 2^31 in 32 bits and p < 2^60 in 64.
template <class T>
class PrimeField : public VectorField<T> {
public:
    static constexpr bool is_binary = false;

    explicit PrimeField(const Field& description);

    [[nodiscard]] T add(T a, T b) const noexcept {
        return a + b >= prime_ ? a + b - prime_ : a + b;
    }
    [[nodiscard]] T subtract(T a, T b) const noexcept { return a >= b ? a - b : a + prime_ - b; }
    [[nodiscard]] T negate(T a) const noexcept { return subtract(0, a); }
    /// The sum of n ones.
    [[nodiscard]] T from_integer(std::uint64_t n) const noexcept {
        return static_cast<T>(n % prime_);
    }

    [[nodiscard]] T multiply(T a, T b) const noexcept {
        if constexpr (sizeof(T) == sizeof(std::uint32_t)) {
            const std::uint64_t product = std::uint64_t{a} * b;
            const auto quotient = static_cast<std::uint64_t>(
                __uint128_t{product} * this->constants().reciprocal >> 64U);
            return add(static_cast<T>(product - quotient * prime_), 0);
        } else {
            return static_cast<T>(__uint128_t{a} * b % prime_);
        }
    }
    /// `b` must not be 0.
    [[nodiscard]] T divide(T a, T b) const { return multiply(a, inverse(b)); }
    /// `a` must not be 0.
    [[nodiscard]] T inverse(T a) const { return inverses_.empty() ? invert(a) : inverses_[a]; }

    /// The base-2 logarithm of the longest NTT modulo this prime.
    [[nodiscard]] unsigned max_ntt_log_size() const noexcept;
    /// For primes with max_ntt_log_size() >= 1.
    [[nodiscard]] const NttTwiddles& ntt_twiddles() const;

private:
    [[nodiscard]] T invert(T a) const;

    T prime_;
    std::vector<T> inverses_;
    Lazy<NttTwiddles> twiddles_;
};

/// The base-2 logarithm of the longest NTT for any prime. It bounds the tables of twiddles.
inline constexpr unsigned longest_ntt_log_size = 18;

} // namespace rslist::detail
