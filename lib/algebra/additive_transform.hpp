#pragma once

#include "algebra/transforms.hpp"

#include <algorithm>
#include <functional>

namespace rslist::detail {

/// For binary fields: the additive FFT in the tower field.
template <class F>
class AdditiveTransform {
public:
    static constexpr bool cyclic = false;
    static constexpr unsigned max_log_size = max_additive_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t /*terms*/) {
        return kernel_timing(kernel_set(field.description().kernel()).additive_fft, log_size,
                             field.tower_channels().size());
    }

    AdditiveTransform(const F& field, unsigned log_size, std::size_t /*terms*/, std::size_t slots)
        : field_{field}, kernels_{kernel_set(field.description().kernel()).additive_fft},
          channels_{field.tower_channels()}, size_{std::size_t{1} << log_size},
          spectra_(size_, channels_.size(), slots) {}

    void load(std::size_t slot, View<F> polynomial) {
        for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
            const std::span<std::uint16_t> filled = spectra_.fill(slot, channel, polynomial);
            std::uint16_t* const data = filled.data();
            channels_[channel].in.apply(data, data, field_.padded(polynomial.size()));
            kernels_.forward(field_.constants(), data, size_, filled.size(), additive_twiddles());
        }
    }

    void add_products(std::span<const SlotPair> pairs, Window window, Element<F>* out) {
        for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
            std::uint16_t* const sums =
                spectra_.sum_products(kernels_, field_.constants(), pairs, channel);
            kernels_.inverse(field_.constants(), sums, size_, additive_twiddles());
            std::uint16_t* const share = sums + window.begin;
            const std::size_t count = window.end - window.begin;
            if constexpr (sizeof(Element<F>) == sizeof(std::uint16_t)) {
                channels_[channel].out.add_to(out, share, count);
            } else {
                channels_[channel].out.apply(share, share, count);
                std::transform(share, share + count, out, out, std::bit_xor<Element<F>>{});
            }
        }
    }

private:
    const F& field_;
    const TransformKernels<std::uint16_t>& kernels_;
    const std::vector<TowerChannel>& channels_;
    std::size_t size_;
    Spectra<std::uint16_t> spectra_;
};

} // namespace rslist::detail
