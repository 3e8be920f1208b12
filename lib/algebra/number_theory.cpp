#include "algebra/number_theory.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace rslist::detail {
namespace {

// Not NTL's arithmetic: every field needs this file, and the libfec drop-ins do without NTL.
struct IntegersModulo {
    long modulus;

    [[nodiscard]] long multiply(long a, long b) const noexcept {
        return static_cast<long>(static_cast<__int128_t>(a) * b % modulus);
    }
};

// Miller-Rabin to these bases is exact below 3 * 10^23 (Sorenson and Webster). NTL's own test is
// probabilistic, and draws on the host program's random stream.
constexpr std::array<long, 12> small_primes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

bool is_strong_probable_prime(long n, long base) {
    const int twos = std::countr_zero(static_cast<unsigned long>(n - 1));
    const IntegersModulo ring{n};
    long value = power(ring, base, static_cast<std::uint64_t>(n - 1) >> twos);
    if (value == 1) {
        return true;
    }
    for (int i = 0; i < twos; ++i, value = ring.multiply(value, value)) {
        if (value == n - 1) {
            return true;
        }
    }
    return false;
}

// A proper factor of a composite n, by Pollard's rho.
long split(long n) {
    for (const long prime : small_primes) {
        if (n % prime == 0) {
            return prime;
        }
    }
    for (long increment = 1;; ++increment) {
        const auto next = [&](long x) {
            return (IntegersModulo{n}.multiply(x, x) + increment) % n;
        };
        long slow = 2;
        long fast = 2;
        long factor = 1;
        while (factor == 1) {
            slow = next(slow);
            fast = next(next(fast));
            factor = std::gcd(slow - fast, n);
        }
        if (factor != n) {
            return factor;
        }
    }
}

} // namespace

bool is_prime(std::uint64_t n) {
    const auto value = static_cast<long>(n);
    for (const long prime : small_primes) {
        if (value % prime == 0) {
            return value == prime;
        }
    }
    return value > 1 && std::all_of(small_primes.begin(), small_primes.end(), [&](long base) {
               return is_strong_probable_prime(value, base);
           });
}

std::vector<std::uint64_t> prime_factors(std::uint64_t n) {
    std::vector<std::uint64_t> factors;
    while (n > 1) {
        std::uint64_t factor = n;
        while (!is_prime(factor)) {
            factor = static_cast<std::uint64_t>(split(static_cast<long>(factor)));
        }
        factors.push_back(factor);
        while (n % factor == 0) {
            n /= factor;
        }
    }
    return factors;
}

} // namespace rslist::detail
