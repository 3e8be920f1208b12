#include "algebra/transforms.hpp"

namespace rslist::detail {
namespace {

// Each is below 2^31 and is 1 modulo 2^25.
constexpr std::array<std::uint32_t, 3> helper_primes{2113929217, 2013265921, 1811939329};

const NarrowPrimeField& helper_field(Kernel kernel, std::size_t index) {
    constexpr auto kernels = static_cast<std::size_t>(Kernel::gfni) + 1;
    static const std::array<std::array<Lazy<NarrowPrimeField>, helper_primes.size()>, kernels>
        fields{};
    return fields[static_cast<std::size_t>(kernel)][index].get(
        [&] { return NarrowPrimeField{Field::prime(helper_primes[index]).with_kernel(kernel)}; });
}

// How many helper primes hold an unreduced coefficient of the product; 0 if none is needed.
std::size_t helpers_needed(const NarrowPrimeField& field, unsigned log_size, std::size_t terms) {
    if (log_size <= field.max_ntt_log_size()) {
        return 0;
    }
    const __uint128_t largest = __uint128_t{field.size() - 1} * (field.size() - 1) * terms;
    std::size_t count = 1;
    for (__uint128_t product = helper_primes[0]; product <= largest && count < helper_primes.size();
         ++count) {
        product *= helper_primes[count];
    }
    return count;
}

} // namespace

TransformTiming NttTransform::timing(const F& field, unsigned log_size, std::size_t terms) {
    return kernel_timing(kernel_set(field.description().kernel()).ntt, log_size,
                         std::max<std::size_t>(1, helpers_needed(field, log_size, terms)));
}

NttTransform::NttTransform(const F& field, unsigned log_size, std::size_t terms)
    : field_{field}, kernels_{kernel_set(field.description().kernel()).ntt}, size_{std::size_t{1}
                                                                                   << log_size} {
    const std::size_t helpers = helpers_needed(field, log_size, terms);
    for (std::size_t index = 0; index < helpers; ++index) {
        channels_.push_back(&helper_field(field.description().kernel(), index));
    }
    if (channels_.empty()) {
        channels_.push_back(&field);
    }
    sums_ = Spectrum::uninitialised(channels_.size() * size_);
}

NttTransform::Spectrum NttTransform::forward(View<F> polynomial) const {
    auto spectrum = Spectrum::uninitialised(channels_.size() * size_);
    std::uint32_t* data = spectrum.data();
    for (const F* channel : channels_) {
        std::fill(std::copy(polynomial.begin(), polynomial.end(), data), data + size_, 0);
        if (channel->size() < field_.size()) {
            channel->scale(data, data, 1, channel->padded(polynomial.size()));
        }
        kernels_.forward(channel->constants(), data, size_, channel->ntt_twiddles().forward.data());
        data += size_;
    }
    return spectrum;
}

// Garner's algorithm: channel i becomes digit i of the sum in the mixed radix of the primes.
void NttTransform::sum_of_products(std::span<const Spectrum* const> a,
                                   std::span<const Spectrum* const> b, std::uint32_t* out) {
    gather_factors(factors_, a, b);
    std::uint32_t radix_in_field = 1;
    for (std::size_t i = 0; i < channels_.size(); ++i) {
        const F& channel = *channels_[i];
        std::uint32_t* const digits = sums_.data() + i * size_;
        kernels_.sum_of_products(channel.constants(), sums_.data(), factors_.data(),
                                 factors_.data() + a.size(), a.size(), i * size_, (i + 1) * size_);
        kernels_.inverse(channel.constants(), digits, size_, channel.ntt_twiddles().inverse.data());
        const auto size_inverse =
            channel.negate(static_cast<std::uint32_t>((channel.size() - 1) / size_));
        if (&channel == &field_) {
            channel.scale(out, digits, size_inverse, size_);
            return;
        }
        channel.scale(digits, digits, size_inverse, size_);
        for (std::size_t j = 0; j < i; ++j) {
            const std::uint32_t radix = channel.from_integer(channels_[j]->size());
            channel.axpy(digits, sums_.data() + j * size_, channel.negate(1), size_);
            channel.scale(digits, digits, channel.inverse(radix), size_);
        }
        if (i == 0) {
            field_.scale(out, digits, 1, size_);
        } else {
            field_.axpy(out, digits, radix_in_field, size_);
        }
        radix_in_field = field_.multiply(radix_in_field, field_.from_integer(channel.size()));
    }
}

} // namespace rslist::detail
