#include "algebra/transforms.hpp"

namespace rslist::detail {
namespace {

// The kernel reads a little past the last channel.
Aligned<std::uint16_t> make_spectrum(std::size_t elements) {
    auto spectrum = Aligned<std::uint16_t>::uninitialised(elements + max_vector_bytes);
    std::fill_n(spectrum.data() + elements, max_vector_bytes, 0);
    return spectrum;
}

} // namespace

template <class F>
TransformTiming AdditiveTransform<F>::timing(const F& field, unsigned log_size,
                                             std::size_t /*terms*/) {
    return kernel_timing(kernel_set(field.description().kernel()).additive_fft, log_size,
                         field.tower_channels().size());
}

template <class F>
AdditiveTransform<F>::AdditiveTransform(const F& field, unsigned log_size, std::size_t /*terms*/)
    : field_{field}, kernels_{kernel_set(field.description().kernel()).additive_fft},
      channels_{field.tower_channels()}, size_{std::size_t{1} << log_size}, sums_{make_spectrum(
                                                                                channels_.size() *
                                                                                size_)} {}

template <class F>
auto AdditiveTransform<F>::forward(View<F> polynomial) const -> Spectrum {
    Spectrum spectrum = make_spectrum(channels_.size() * size_);
    // The last channel first, so that what the kernel reads past a channel has been written.
    for (std::size_t channel = channels_.size(); channel-- > 0;) {
        std::uint16_t* const data = spectrum.data() + channel * size_;
        std::fill(std::copy(polynomial.begin(), polynomial.end(), data), data + size_, 0);
        channels_[channel].in.apply(data, data, field_.padded(polynomial.size()));
        kernels_.forward(field_.constants(), data, size_, additive_twiddles());
    }
    return spectrum;
}

template <class F>
void AdditiveTransform<F>::sum_of_products(std::span<const Spectrum* const> a,
                                           std::span<const Spectrum* const> b, Element<F>* out) {
    gather_factors(factors_, a, b);
    kernels_.sum_of_products(field_.constants(), sums_.data(), factors_.data(),
                             factors_.data() + a.size(), a.size(), 0, channels_.size() * size_);
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        std::uint16_t* const data = sums_.data() + channel * size_;
        kernels_.inverse(field_.constants(), data, size_, additive_twiddles());
        if (channel == 0) {
            channels_[channel].out.apply(data, data, size_);
        } else {
            channels_[channel].out.add_to(sums_.data(), data, size_);
        }
    }
    std::copy_n(sums_.data(), size_, out);
}

template class AdditiveTransform<ByteField>;
template class AdditiveTransform<WordField>;

} // namespace rslist::detail
