#pragma once

#include "algebra/transforms.hpp"
#include "kernels/registry.hpp"

#include <array>

namespace rslist::detail {

// Each is just below 2^30 and is 1 modulo 2^20.
inline constexpr std::array<std::uint32_t, 4> helper_primes{1053818881, 1051721729, 1045430273,
                                                            1007681537};

// [i][j] is the inverse of prime j modulo prime i, by Fermat's theorem.
inline constexpr auto radix_inverses = [] {
    struct Residues {
        std::uint64_t prime;
        [[nodiscard]] constexpr std::uint64_t multiply(std::uint64_t a, std::uint64_t b) const {
            return a * b % prime;
        }
    };
    std::array<std::array<std::uint32_t, helper_primes.size()>, helper_primes.size()> inverses{};
    for (std::size_t i = 0; i < inverses.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            inverses[i][j] = static_cast<std::uint32_t>(power(
                Residues{helper_primes[i]}, std::uint64_t{helper_primes[j]}, helper_primes[i] - 2));
        }
    }
    return inverses;
}();

/// For primes below 2^31: a vector NTT modulo the prime itself where it has the roots of unity,
/// else modulo a few fixed primes.
class NttTransform {
public:
    using F = NarrowPrimeField;
    static constexpr bool cyclic = true;
    static constexpr unsigned max_log_size = longest_ntt_log_size;

    static TransformTiming timing(const F& field, unsigned log_size, std::size_t terms) {
        return kernel_timing(kernel_set(field.description().kernel()).ntt, log_size,
                             std::max<std::size_t>(1, helpers_needed(field, log_size, terms)));
    }

    NttTransform(const F& field, unsigned log_size, std::size_t terms, std::size_t slots)
        : field_{field}, kernels_{kernel_set(field.description().kernel()).ntt},
          channels_(channels_for(field, log_size, terms)), log_size_{log_size},
          spectra_{std::size_t{1} << log_size, channels_.size(), slots} {}

    void load(std::size_t slot, View<F> polynomial) {
        for (std::size_t i = 0; i < channels_.size(); ++i) {
            const std::span<std::uint32_t> filled = spectra_.fill(slot, i, polynomial);
            kernels_.forward(channels_[i]->constants(), filled.data(), std::size_t{1} << log_size_,
                             filled.size(), channels_[i]->ntt_twiddles().forward.data());
        }
    }

    // Garner's algorithm: channel i becomes digit i of the sum in the mixed radix of the primes.
    void add_products(std::span<const SlotPair> pairs, Window window, std::uint32_t* out) {
        const std::size_t count = window.end - window.begin;
        std::uint32_t place = 1;
        for (std::size_t i = 0; i < channels_.size(); ++i) {
            const F& channel = *channels_[i];
            std::uint32_t* const sums =
                spectra_.sum_products(kernels_, channel.constants(), pairs, i);
            kernels_.inverse(channel.constants(), sums, std::size_t{1} << log_size_,
                             channel.ntt_twiddles().inverse.data());
            std::uint32_t* const digits = sums + window.begin;
            // The kernels leave a factor of size / 2^32.
            const std::uint32_t correction =
                channel.from_integer(std::uint64_t{1} << (32 - log_size_));
            if (&channel == &field_) {
                field_.axpy(out, digits, correction, count);
                return;
            }
            channel.scale(digits, digits, correction, count);
            for (std::size_t j = 0; j < i; ++j) {
                channel.axpy(digits, spectra_.sums(j) + window.begin, channel.negate(1), count);
                channel.scale(digits, digits, radix_inverses[i][j], count);
            }
            field_.axpy(out, digits, place, count);
            place = field_.multiply(place, field_.from_integer(channel.size()));
        }
    }

private:
    static const F& helper_field(Kernel kernel, std::size_t index) {
        // Never destroyed, as threads may still be decoding while the process exits.
        static const auto* const fields =
            new std::array<Lazy<F>, helper_primes.size()>[kernel_registry().size()];
        return fields[static_cast<std::size_t>(kernel)][index].get(
            [&] { return F{Field::prime(helper_primes[index]).with_kernel(kernel)}; });
    }

    // How many helper primes hold an unreduced coefficient of the product; 0 if none is needed.
    static std::size_t helpers_needed(const F& field, unsigned log_size, std::size_t terms) {
        if (log_size <= field.max_ntt_log_size()) {
            return 0;
        }
        const __uint128_t largest = __uint128_t{field.size() - 1} * (field.size() - 1) * terms;
        std::size_t count = 1;
        for (__uint128_t product = helper_primes[0];
             product <= largest && count < helper_primes.size(); ++count) {
            product *= helper_primes[count];
        }
        return count;
    }

    static std::vector<const F*> channels_for(const F& field, unsigned log_size,
                                              std::size_t terms) {
        std::vector<const F*> channels(helpers_needed(field, log_size, terms));
        for (std::size_t index = 0; index < channels.size(); ++index) {
            channels[index] = &helper_field(field.description().kernel(), index);
        }
        if (channels.empty()) {
            channels.push_back(&field);
        }
        return channels;
    }

    const F& field_;
    const TransformKernels<std::uint32_t>& kernels_;
    std::vector<const F*> channels_;
    unsigned log_size_;
    Spectra<std::uint32_t> spectra_;
};

} // namespace rslist::detail
