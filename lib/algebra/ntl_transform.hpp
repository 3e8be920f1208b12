#pragma once

#include "algebra/ntl_modulus.hpp"
#include "algebra/transforms.hpp"

#include <NTL/lzz_pX.h>

namespace rslist::detail {

/// For primes from 2^31 on: NTL's multi-prime FFT. It sets the caller's NTL modulus aside while it
/// lives.
class NtlTransform {
public:
    using F = WidePrimeField;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = 20;

    static TransformTiming timing(const F& /*field*/, unsigned log_size, std::size_t /*terms*/) {
        constexpr double call_ns = 200;
        constexpr double layer_ns = 1.8;
        constexpr double product_ns = 5;
        const auto size = static_cast<double>(std::size_t{1} << log_size);
        return {call_ns + size * log_size * layer_ns, size * product_ns};
    }

    NtlTransform(const F& field, unsigned log_size, std::size_t /*terms*/, std::size_t slots)
        : field_{field}, log_size_{log_size}, modulus_{field.size()}, spectra_(slots) {}

    void load(std::size_t slot, View<F> polynomial) {
        polynomial_.SetLength(static_cast<long>(polynomial.size()));
        NTL::zz_p* target = polynomial_.rep.elts();
        for (const std::uint64_t coefficient : polynomial) {
            (target++)->LoopHole() = static_cast<long>(coefficient);
        }
        polynomial_.normalize();
        NTL::TofftRep(spectra_[slot], polynomial_, log_size_);
    }

    void add_products(std::span<const SlotPair> pairs, Window window, std::uint64_t* out) {
        NTL::mul(sum_, spectra_[pairs[0].a], spectra_[pairs[0].b]);
        for (const SlotPair& pair : pairs.subspan(1)) {
            NTL::mul(term_, spectra_[pair.a], spectra_[pair.b]);
            NTL::add(sum_, sum_, term_);
        }
        NTL::FromfftRep(polynomial_, sum_, static_cast<long>(window.begin),
                        static_cast<long>(window.end) - 1);
        for (const NTL::zz_p& coefficient : polynomial_.rep) {
            *out = field_.add(*out, static_cast<std::uint64_t>(NTL::rep(coefficient)));
            ++out;
        }
    }

private:
    const F& field_;
    long log_size_;
    NtlModulus modulus_;
    std::vector<NTL::fftRep> spectra_;
    NTL::zz_pX polynomial_;
    NTL::fftRep sum_;
    NTL::fftRep term_;
};

} // namespace rslist::detail
