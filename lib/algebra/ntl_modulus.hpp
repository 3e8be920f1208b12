#pragma once

#include <NTL/lzz_pX.h>

#include <cstdint>

namespace rslist::detail {

/// Makes a prime NTL's modulus on this thread while it lives, then gives the host program's back.
class NtlModulus {
public:
    explicit NtlModulus(std::uint64_t prime) : push_{context_of(prime)} {}

private:
    // Setting up a modulus is slow, and can draw on the host program's random stream.
    static const NTL::zz_pContext& context_of(std::uint64_t prime) {
        thread_local std::uint64_t cached_prime = 0;
        thread_local NTL::zz_pContext context;
        if (cached_prime != prime) {
            const NTL::RandomStreamPush keep_random_stream;
            context = NTL::zz_pContext{static_cast<long>(prime)};
            cached_prime = prime;
        }
        return context;
    }

    NTL::zz_pPush push_;
};

/// The polynomial with those coefficients, under the modulus in force.
NTL::zz_pX ntl_polynomial(const auto& coefficients) {
    NTL::zz_pX polynomial;
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        NTL::SetCoeff(polynomial, static_cast<long>(i), static_cast<long>(coefficients[i]));
    }
    return polynomial;
}

} // namespace rslist::detail
