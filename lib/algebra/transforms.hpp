// Fast transforms for long products. Each has the same shape:
//   Transform{field, log_size, terms}   for sums of at most `terms` products of coefficients
//   forward(polynomial)                 the spectrum of at most 2^log_size coefficients
//   sum_of_products(a, b, out)          the 2^log_size coefficients of the sum of a[i] * b[i]
//   cyclic                              whether a longer product wraps around; else it is lost
//   timing(field, log_size, terms)      what it costs, in nanoseconds
#pragma once

#include "algebra/aligned.hpp"
#include "algebra/fields.hpp"

#include <array>
#include <memory>
#include <span>

namespace rslist::detail {

/// The base-2 logarithm of the shortest transform.
inline constexpr unsigned min_transform_log_size = 6;

struct TransformTiming {
    double transform; ///< One spectrum, either way.
    double product;   ///< One term of a sum of products.
};

/// For binary fields: the additive FFT in the tower field.
template <class F>
class AdditiveTransform {
public:
    using Spectrum = Aligned<std::uint16_t>;
    static constexpr bool cyclic = false;
    static constexpr unsigned max_log_size = max_additive_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    AdditiveTransform(const F& field, unsigned log_size, std::size_t terms);
    [[nodiscard]] Spectrum forward(View<F> polynomial) const;
    void sum_of_products(std::span<const Spectrum* const> a, std::span<const Spectrum* const> b,
                         Element<F>* out);

private:
    const F& field_;
    const TransformKernels<std::uint16_t>& kernels_;
    const std::vector<TowerChannel>& channels_;
    std::size_t size_;
    Spectrum sums_;
    std::vector<const std::uint16_t*> factors_;
};

/// For primes below 2^31: a vector NTT modulo the prime itself where it has the roots of unity,
/// else modulo up to three fixed primes.
class NttTransform {
public:
    using F = NarrowPrimeField;
    using Spectrum = Aligned<std::uint32_t>;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = longest_ntt_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    NttTransform(const F& field, unsigned log_size, std::size_t terms);
    [[nodiscard]] Spectrum forward(View<F> polynomial) const;
    void sum_of_products(std::span<const Spectrum* const> a, std::span<const Spectrum* const> b,
                         std::uint32_t* out);

private:
    const F& field_;
    const TransformKernels<std::uint32_t>& kernels_;
    std::vector<const F*> channels_;
    std::size_t size_;
    Spectrum sums_;
    std::vector<const std::uint32_t*> factors_;
};

/// For larger primes: NTL's multi-prime FFT. The caller's NTL modulus is set aside while it lives.
class NtlTransform {
    struct Representation;
    struct Context;

public:
    using F = WidePrimeField;
    using Spectrum = std::shared_ptr<const Representation>;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = 20;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    NtlTransform(const F& field, unsigned log_size, std::size_t terms);
    NtlTransform(const NtlTransform&) = delete;
    NtlTransform& operator=(const NtlTransform&) = delete;
    ~NtlTransform();
    [[nodiscard]] Spectrum forward(View<F> polynomial) const;
    void sum_of_products(std::span<const Spectrum* const> a, std::span<const Spectrum* const> b,
                         std::uint64_t* out);

private:
    std::unique_ptr<Context> context_;
    long log_size_;
};

template <class F>
using TransformFor = std::conditional_t<
    F::is_binary, AdditiveTransform<F>,
    std::conditional_t<std::is_same_v<F, NarrowPrimeField>, NttTransform, NtlTransform>>;

/// The timing of a transform that runs on a kernel in that many channels.
template <class T>
TransformTiming kernel_timing(const TransformKernels<T>& kernels, unsigned log_size,
                              std::size_t channels) {
    constexpr double call_ns = 60;
    constexpr double copy_layers = 2;
    const auto elements = static_cast<double>(channels << log_size);
    return {call_ns + elements * (log_size + copy_layers) * kernels.layer_ns,
            elements * kernels.product_ns};
}

/// The addresses of the spectra in `a`, then of those in `b`.
template <class T>
void gather_factors(std::vector<const T*>& factors, std::span<const Aligned<T>* const> a,
                    std::span<const Aligned<T>* const> b) {
    factors.clear();
    for (const auto& side : {a, b}) {
        for (const Aligned<T>* spectrum : side) {
            factors.push_back(spectrum->data());
        }
    }
}

} // namespace rslist::detail
