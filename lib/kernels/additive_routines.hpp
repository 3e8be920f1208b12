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
                        std::size_t filled, const T* twiddles) {
        change_basis<true>(data, filled, __builtin_ctzll(filled), 1);
        TransformRoutines<Lanes>::forward(constants, data, size, filled, twiddles);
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
        if constexpr (lanes >= 16) {
            if (bits == 4 && stride == 1) {
                change_basis_in_registers<Forward>(data, size);
                return;
            }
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

    // The same for 16 neighbours. Through memory, each step would wait for the last one's stores.
    template <bool Forward>
    static void change_basis_in_registers(T* data, std::size_t size) {
        for (T* at = data; at != data + size; at += lanes) {
            Vector value = Lanes::load(at);
            if constexpr (Forward) {
                value = divided<true, 4, 1>(divided<true, 8, 2>(value));
            }
            value = divided<Forward, 2, 1>(divided<Forward, 8, 4>(value));
            if constexpr (!Forward) {
                value = divided<false, 8, 2>(divided<false, 4, 1>(value));
            }
            Lanes::store(at, value);
        }
    }

    /// The terms that `fold` adds, with zeros from the second vector.
    template <std::size_t Block, std::size_t Begin, std::size_t End, std::size_t Distance>
    struct Folded {
        static constexpr std::size_t from(std::size_t i) {
            return i % Block >= Begin && i % Block < End ? i + Distance : lanes + i;
        }
    };

    template <bool Forward, std::size_t Half, std::size_t Shift>
    [[gnu::always_inline]] static Vector divided(Vector value) {
        using Quotient = Folded<2 * Half, Half, Half + Shift, Half - Shift>;
        using Remainder = Folded<2 * Half, Shift, Half, Half - Shift>;
        value ^= Lanes::template shuffle<std::conditional_t<Forward, Quotient, Remainder>>(
            value, Vector{});
        return value ^ Lanes::template shuffle<std::conditional_t<Forward, Remainder, Quotient>>(
                           value, Vector{});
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
