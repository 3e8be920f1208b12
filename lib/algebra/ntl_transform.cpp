#include "algebra/ntl_modulus.hpp"
#include "algebra/transforms.hpp"

#include <NTL/lzz_pX.h>

namespace rslist::detail {

struct NtlTransform::Representation {
    NTL::fftRep values;
};

struct NtlTransform::Context {
    explicit Context(std::uint64_t prime) : modulus{prime} {}

    NtlModulus modulus;
    NTL::zz_pX polynomial;
    NTL::fftRep sum;
    NTL::fftRep term;
};

TransformTiming NtlTransform::timing(const F& /*field*/, unsigned log_size, std::size_t /*terms*/) {
    constexpr double call_ns = 200;
    constexpr double layer_ns = 1.8;
    constexpr double product_ns = 5;
    const auto size = static_cast<double>(std::size_t{1} << log_size);
    return {call_ns + size * log_size * layer_ns, size * product_ns};
}

NtlTransform::NtlTransform(const F& field, unsigned log_size, std::size_t /*terms*/)
    : context_{std::make_unique<Context>(field.size())}, log_size_{log_size} {}

NtlTransform::~NtlTransform() = default;

NtlTransform::Spectrum NtlTransform::forward(View<F> polynomial) const {
    NTL::zz_pX& converted = context_->polynomial;
    converted.SetLength(static_cast<long>(polynomial.size()));
    NTL::zz_p* target = converted.rep.elts();
    for (const std::uint64_t coefficient : polynomial) {
        (target++)->LoopHole() = static_cast<long>(coefficient);
    }
    converted.normalize();
    auto spectrum = std::make_shared<Representation>();
    NTL::TofftRep(spectrum->values, converted, log_size_);
    return spectrum;
}

void NtlTransform::sum_of_products(std::span<const Spectrum* const> a,
                                   std::span<const Spectrum* const> b, std::uint64_t* out) {
    NTL::mul(context_->sum, (*a[0])->values, (*b[0])->values);
    for (std::size_t i = 1; i < a.size(); ++i) {
        NTL::mul(context_->term, (*a[i])->values, (*b[i])->values);
        NTL::add(context_->sum, context_->sum, context_->term);
    }
    const long size = 1L << log_size_;
    NTL::FromfftRep(context_->polynomial, context_->sum, 0, size - 1);
    for (long i = 0; i < size; ++i) {
        out[i] = static_cast<std::uint64_t>(NTL::rep(NTL::coeff(context_->polynomial, i)));
    }
}

} // namespace rslist::detail
