#include "algebra/ntl_modulus.hpp"
#include "algebra/transforms.hpp"

#include <NTL/lzz_pX.h>

namespace rslist::detail {

struct NtlTransform::State {
    State(std::uint64_t prime, std::size_t slots) : modulus{prime}, spectra(slots) {}

    NtlModulus modulus;
    std::vector<NTL::fftRep> spectra;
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

NtlTransform::NtlTransform(const F& field, unsigned log_size, std::size_t /*terms*/,
                           std::size_t slots)
    : field_{field}, log_size_{log_size}, state_{std::make_unique<State>(field.size(), slots)} {}

NtlTransform::~NtlTransform() = default;

void NtlTransform::load(std::size_t slot, View<F> polynomial) {
    NTL::zz_pX& converted = state_->polynomial;
    converted.SetLength(static_cast<long>(polynomial.size()));
    NTL::zz_p* target = converted.rep.elts();
    for (const std::uint64_t coefficient : polynomial) {
        (target++)->LoopHole() = static_cast<long>(coefficient);
    }
    converted.normalize();
    NTL::TofftRep(state_->spectra[slot], converted, log_size_);
}

void NtlTransform::add_products(std::span<const SlotPair> pairs, Window window,
                                std::uint64_t* out) {
    State& state = *state_;
    NTL::mul(state.sum, state.spectra[pairs[0].a], state.spectra[pairs[0].b]);
    for (const SlotPair& pair : pairs.subspan(1)) {
        NTL::mul(state.term, state.spectra[pair.a], state.spectra[pair.b]);
        NTL::add(state.sum, state.sum, state.term);
    }
    NTL::FromfftRep(state.polynomial, state.sum, static_cast<long>(window.begin),
                    static_cast<long>(window.end) - 1);
    for (const NTL::zz_p& coefficient : state.polynomial.rep) {
        *out = field_.add(*out, static_cast<std::uint64_t>(NTL::rep(coefficient)));
        ++out;
    }
}

} // namespace rslist::detail
