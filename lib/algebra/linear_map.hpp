#pragma once

#include "kernels/table.hpp"
#include "support/aligned.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <tuple>
#include <utility>

namespace rslist::detail {

/// A map on T that is linear over GF(2), as the image of each bit.
template <class T>
using BitImages = std::array<T, 8 * sizeof(T)>;

template <class T, std::size_t Bits>
T image_of(const std::array<T, Bits>& images, unsigned value) {
    T image = 0;
    for (; value != 0; value &= value - 1) {
        image ^= images[std::countr_zero(value)];
    }
    return image;
}

/// The inverse of an invertible map, by Gauss-Jordan elimination.
template <class T, std::size_t Bits>
std::array<T, Bits> inverse_map(std::array<T, Bits> images) {
    std::array<T, Bits> sources{};
    for (std::size_t bit = 0; bit < Bits; ++bit) {
        sources[bit] = static_cast<T>(1U << bit);
    }
    for (std::size_t bit = 0; bit < Bits; ++bit) {
        const auto has_bit = [&](std::size_t row) { return (images[row] >> bit & 1U) != 0; };
        for (std::size_t row = bit + 1; row < Bits && !has_bit(bit); ++row) {
            std::swap(images[bit], images[row]);
            std::swap(sources[bit], sources[row]);
        }
        for (std::size_t row = 0; row < Bits; ++row) {
            if (row != bit && has_bit(row)) {
                images[row] ^= images[bit];
                sources[row] ^= sources[bit];
            }
        }
    }
    return sources;
}

template <class T>
const MapKernels<T>& map_kernels(Kernel kernel) {
    const KernelSet& set = kernel_set(kernel);
    return std::get<const MapKernels<T>&>(std::tie(set.byte_maps, set.word_maps));
}

/// Such a map, ready for a kernel to apply to arrays.
template <class T>
class LinearMap {
public:
    LinearMap(Kernel kernel, const BitImages<T>& images)
        : kernels_{&map_kernels<T>(kernel)}, encoded_{kernels_->map_bytes} {
        kernels_->encode(encoded_.data(), images.data());
    }

    /// out = map(in). The two may be the same array.
    void apply(T* out, const T* in, std::size_t n) const {
        kernels_->apply(out, in, encoded_.data(), n, false);
    }
    /// out ^= map(in).
    void add_to(T* out, const T* in, std::size_t n) const {
        kernels_->apply(out, in, encoded_.data(), n, true);
    }

private:
    const MapKernels<T>* kernels_;
    Aligned<std::uint8_t> encoded_;
};

} // namespace rslist::detail
