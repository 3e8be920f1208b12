#pragma once

#include "support/aligned.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <utility>
#include <vector>

namespace rslist::detail {

/// The slots of two spectra to multiply.
struct SlotPair {
    std::size_t a;
    std::size_t b;
};

/// Slots for the spectra of one product, each with several channels, and one more for their sums.
template <class T>
class Spectra {
public:
    Spectra(std::size_t size, std::size_t channels, std::size_t slots)
        : size_{size}, stride_{channels * size + padding}, slots_{slots}, memory_{std::exchange(
                                                                              spare(), {})} {
        if (const std::size_t needed = (slots + 1) * stride_; memory_.size < needed) {
            memory_ = {};
            memory_ = {Aligned<T>{needed}, needed};
        }
    }
    Spectra(const Spectra&) = delete;
    Spectra& operator=(const Spectra&) = delete;
    ~Spectra() {
        if (memory_.size * sizeof(T) <= largest_spare_bytes) {
            spare() = std::move(memory_);
        }
    }

    /// Copies a polynomial to a channel of a slot, and returns it padded with zeros to the least
    /// size of a transform that holds it.
    template <class Coefficient>
    std::span<T> fill(std::size_t slot, std::size_t channel,
                      std::span<const Coefficient> polynomial) {
        T* const data = start_of(slot) + channel * size_;
        const std::size_t filled = std::max(std::bit_ceil(polynomial.size()), max_vector_bytes);
        std::fill(std::copy(polynomial.begin(), polynomial.end(), data), data + filled, 0);
        return {data, filled};
    }

    /// A channel of the slot for sums.
    [[nodiscard]] T* sums(std::size_t channel) noexcept {
        return start_of(slots_) + channel * size_;
    }

    /// Sets that channel to the sum of the pairs' products, and returns it.
    T* sum_products(const TransformKernels<T>& kernels, const FieldConstants& field,
                    std::span<const SlotPair> pairs, std::size_t channel) {
        factors_.resize(2 * pairs.size());
        for (std::size_t i = 0; i < pairs.size(); ++i) {
            factors_[i] = start_of(pairs[i].a);
            factors_[pairs.size() + i] = start_of(pairs[i].b);
        }
        kernels.sum_of_products(field, sums(0), factors_.data(), factors_.data() + pairs.size(),
                                pairs.size(), channel * size_, (channel + 1) * size_);
        return sums(channel);
    }

private:
    struct Memory {
        Aligned<T> data;
        std::size_t size = 0;
    };

    // Kernels read past a spectrum, and an odd stride keeps slots out of each other's cache sets.
    static constexpr std::size_t padding = 3 * max_vector_bytes / sizeof(T);
    static constexpr std::size_t largest_spare_bytes = std::size_t{16} << 20U;

    // A thread keeps its last block: fresh pages for each product cost a sixth of a long decode.
    static Memory& spare() {
        thread_local Memory memory;
        return memory;
    }

    [[nodiscard]] T* start_of(std::size_t slot) noexcept { return &memory_.data[slot * stride_]; }

    std::size_t size_;
    std::size_t stride_;
    std::size_t slots_;
    Memory memory_;
    std::vector<const T*> factors_;
};

} // namespace rslist::detail
