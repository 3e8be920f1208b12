#pragma once

#include "algebra/vector_field.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace rslist::detail {

/// Whether n < 2^60 is prime.
bool is_prime(std::uint64_t n);

/// The distinct prime factors of 1 <= n < 2^60.
std::vector<std::uint64_t> prime_factors(std::uint64_t n);

/// The least element that generates the multiplicative group of a field of q elements.
template <class T, class Ring>
T least_generator(const Ring& field, std::uint64_t q) {
    const std::vector<std::uint64_t> factors = prime_factors(q - 1);
    T candidate = 1;
    while (std::any_of(factors.begin(), factors.end(), [&](std::uint64_t factor) {
        return power(field, candidate, (q - 1) / factor) == 1;
    })) {
        ++candidate;
    }
    return candidate;
}

/// The multiplicative order of a non-zero element.
template <class F>
std::uint64_t order_of(const F& field, typename F::Element element) {
    std::uint64_t order = field.size() - 1;
    for (const std::uint64_t factor : prime_factors(order)) {
        while (order % factor == 0 && power(field, element, order / factor) == 1) {
            order /= factor;
        }
    }
    return order;
}

} // namespace rslist::detail
