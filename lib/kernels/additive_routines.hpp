// The additive FFT of Lin, Chung and Han on a Cantor basis. Its butterflies work on products of
// subspace polynomials, and changing to that basis takes only XORs (Gao and Mateer's Taylor
// expansions).
#pragma once

#include "kernels/binary_lanes.hpp"
#include "kernels/transform_routines.hpp"

namespace rslist::detail {

template <class Isa>
struct AdditiveRoutines {
    using Lanes = TowerLanes<Isa>;
    using T = std::uint16_t;
    using Vector = typename Lanes::Vector;
    static constexpr std::size_t lanes = Lanes::lanes;

    static void forward(const FieldConstants& constants, T* data, std::size_t size,
                        const T* twiddles) {
        change_basis<true>(data, size, __builtin_ctzll(size), 1);
        TransformRoutines<Lanes>::forward(constants, data, size, twiddles);
    }

    static void inverse(const FieldConstants& constants, T* data, std::size_t size,
                        const T* twiddles) {
        TransformRoutines<Lanes>::inverse(constants, data, size, twiddles);
        change_basis<false>(data, size, __builtin_ctzll(size), 1);
    }

private:
    // Converts every polynomial of 2^bits coefficients that lie `stride` apart. For a power of
    // two k the k-th subspace polynomial is X^(2^k) + X: expand in it, then convert both the
    // digits and the polynomial in the new variable.
    template <bool Forward>
    static void change_basis(T* data, std::size_t size, unsigned bits, std::size_t stride) {
        if (bits < 2) {
            return;
        }
        const unsigned k = 1U << (31 - __builtin_clz(bits - 1));
        if constexpr (Forward) {
            for (unsigned level = bits; level-- > k;) {
                divide<true>(data, size, stride << level, stride << (level - k));
            }
        }
        change_basis<Forward>(data, size, bits - k, stride << k);
        change_basis<Forward>(data, size, k, stride);
        if constexpr (!Forward) {
            for (unsigned level = k; level < bits; ++level) {
                divide<false>(data, size, stride << level, stride << (level - k));
            }
        }
    }

    // Replaces each block of 2 * half coefficients by its remainder and quotient modulo
    // X^half + X^shift, or undoes that.
    template <bool Forward>
    static void divide(T* data, std::size_t size, std::size_t half, std::size_t shift) {
        const std::size_t distance = half - shift;
        if constexpr (Forward) {
            fold(data, size, 2 * half, half, half + shift, distance);
        }
        fold(data, size, 2 * half, shift, half, distance);
        if constexpr (!Forward) {
            fold(data, size, 2 * half, half, half + shift, distance);
        }
    }

    // In every block, adds to each element of [begin, end) the one `distance` later.
    static void fold(T* data, std::size_t size, std::size_t block, std::size_t begin,
                     std::size_t end, std::size_t distance) {
        const std::size_t period = block > lanes ? block : lanes;
        const std::size_t first = begin / lanes * lanes;
        const std::size_t last = (end - 1) / lanes * lanes;
        const Vector first_mask = range_mask(first, block, begin, end);
        const Vector last_mask = range_mask(last, block, begin, end);
        const auto add = [distance](T* target, Vector mask) {
            Lanes::store(target, Lanes::load(target) ^ (Lanes::load(target + distance) & mask));
        };
        for (T* start = data; start != data + size; start += period) {
            add(start + first, first_mask);
            for (std::size_t i = first + lanes; i < last; i += lanes) {
                add(start + i, ~Vector{});
            }
            if (last != first) {
                add(start + last, last_mask);
            }
        }
    }

    // The lanes of the vector at `offset` whose place in their block lies in [begin, end).
    static Vector range_mask(std::size_t offset, std::size_t block, std::size_t begin,
                             std::size_t end) {
        const Vector place =
            (lane_numbers(std::make_index_sequence<lanes>{}) + static_cast<T>(offset)) &
            static_cast<T>(block - 1);
        return Vector((place >= static_cast<T>(begin)) & (place <= static_cast<T>(end - 1)));
    }

    template <std::size_t... Lane>
    static Vector lane_numbers(std::index_sequence<Lane...> /*lanes*/) {
        return Vector{static_cast<T>(Lane)...};
    }
};

} // namespace rslist::detail
