// Fast transforms for long products. Each has the same shape:
//   Transform{field, log_size, terms, slots}   for sums of at most `terms` products of coefficients
//   load(slot, polynomial)                     keeps the spectrum of up to 2^log_size coefficients
//   add_products(pairs, window, out)           adds a window of the sum of the pairs' products
//   cyclic                                     whether a longer product wraps around, or is lost
//   timing(field, log_size, terms)             what it costs, in nanoseconds
#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "algebra/spectra.hpp"

#include <memory>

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
    static constexpr bool cyclic = false;
    static constexpr unsigned max_log_size = max_additive_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    AdditiveTransform(const F& field, unsigned log_size, std::size_t terms, std::size_t slots);
    void load(std::size_t slot, View<F> polynomial);
    void add_products(std::span<const SlotPair> pairs, Window window, Element<F>* out);

private:
    const F& field_;
    const TransformKernels<std::uint16_t>& kernels_;
    const std::vector<TowerChannel>& channels_;
    std::size_t size_;
    Spectra<std::uint16_t> spectra_;
};

/// For primes below 2^31: a vector NTT modulo the prime itself where it has the roots of unity,
/// else modulo a few fixed primes.
class NttTransform {
public:
    using F = NarrowPrimeField;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = longest_ntt_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    NttTransform(const F& field, unsigned log_size, std::size_t terms, std::size_t slots);
    void load(std::size_t slot, View<F> polynomial);
    void add_products(std::span<const SlotPair> pairs, Window window, std::uint32_t* out);

private:
    const F& field_;
    const TransformKernels<std::uint32_t>& kernels_;
    std::vector<const F*> channels_;
    unsigned log_size_;
    Spectra<std::uint32_t> spectra_;
};

/// For larger primes: NTL's multi-prime FFT. The caller's NTL modulus is set aside while it lives.
class NtlTransform {
public:
    using F = WidePrimeField;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = 20;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms);

    NtlTransform(const F& field, unsigned log_size, std::size_t terms, std::size_t slots);
    NtlTransform(const NtlTransform&) = delete;
    NtlTransform& operator=(const NtlTransform&) = delete;
    ~NtlTransform();
    void load(std::size_t slot, View<F> polynomial);
    void add_products(std::span<const SlotPair> pairs, Window window, std::uint64_t* out);

private:
    struct State;
    const F& field_;
    long log_size_;
    std::unique_ptr<State> state_;
};

template <class F>
using TransformFor = std::conditional_t<
    F::is_binary, AdditiveTransform<F>,
    std::conditional_t<std::is_same_v<F, NarrowPrimeField>, NttTransform, NtlTransform>>;

/// The timing of a transform that runs on a kernel in that many channels.
template <class T>
TransformTiming kernel_timing(const TransformKernels<T>& kernels, unsigned log_size,
                              std::size_t channels) {
    constexpr double call_ns = 40;
    constexpr double copy_layers = 2;
    const auto elements = static_cast<double>(channels << log_size);
    return {call_ns + elements * (log_size + copy_layers) * kernels.layer_ns,
            elements * kernels.product_ns};
}

} // namespace rslist::detail
