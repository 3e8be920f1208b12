// Fast transforms for long products. Each has the same shape:
//   Transform{field, log_size, terms, slots}   for sums of at most `terms` products of coefficients
//   load(slot, polynomial)                     keeps the spectrum of up to 2^log_size coefficients
//   add_products(pairs, window, out)           adds a window of the sum of the pairs' products
//   cyclic                                     whether a longer product wraps around, or is lost
//   timing(field, log_size, terms)             what it costs, in nanoseconds
#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "algebra/spectra.hpp"

namespace rslist::detail {

/// The base-2 logarithm of the shortest transform.
inline constexpr unsigned min_transform_log_size = 6;

struct TransformTiming {
    double transform; ///< One spectrum, either way.
    double product;   ///< One term of a sum of products.
};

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
