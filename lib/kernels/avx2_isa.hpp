// The operations on 256-bit registers that the x86 kernels share.
#pragma once

#include "kernels/registers.hpp"

#include <immintrin.h>

namespace rslist::detail {

template <class Isa>
struct Avx2Isa : PlainIsa<Isa, 32> {
    using Bytes = VectorOf<std::uint8_t, 32>::Type;
    using Residues = VectorOf<std::uint32_t, 32>::Type;
    using Products = VectorOf<std::uint64_t, 32>::Type;

    static __m128i load_16_bytes(const std::uint8_t* source) {
        return _mm_loadu_si128(reinterpret_cast<const __m128i*>(source));
    }
    static void store_16_bytes(std::uint8_t* target, __m128i value) {
        _mm_storeu_si128(reinterpret_cast<__m128i*>(target), value);
    }

    static Bytes load_parts(const std::uint8_t* first, std::size_t stride) {
        return Bytes(_mm256_inserti128_si256(_mm256_castsi128_si256(load_16_bytes(first)),
                                             load_16_bytes(first + stride), 1));
    }
    static void store_parts(std::uint8_t* first, std::size_t stride, Bytes value) {
        store_16_bytes(first, _mm256_castsi256_si128(__m256i(value)));
        store_16_bytes(first + stride, _mm256_extracti128_si256(__m256i(value), 1));
    }

    static Bytes table(const std::uint8_t* sixteen) {
        return Bytes(_mm256_broadcastsi128_si256(load_16_bytes(sixteen)));
    }
    static Bytes look_up(Bytes table, Bytes indices) {
        return Bytes(_mm256_shuffle_epi8(__m256i(table), __m256i(indices)));
    }

    struct Window {
        static constexpr std::size_t bytes = part_bytes;
        using Part = VectorOf<std::uint8_t, bytes>::Type;
        static Part pick(Part window, Part indices) {
            return Part(_mm_shuffle_epi8(__m128i(window), __m128i(indices)));
        }
    };

    template <class T>
    static constexpr std::size_t mask_stride = sizeof(T);
    template <class T, class Vector>
    static std::uint64_t zero_mask(Vector value) {
        constexpr std::uint32_t first_bytes = ~0U / ((1U << sizeof(T)) - 1);
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(__m256i(value == 0))) & first_bytes;
    }

    template <class Vector>
    static std::uint32_t zip_masks(Vector even, Vector odd) {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(
            _mm256_blendv_epi8(__m256i(odd), __m256i(even), _mm256_set1_epi16(0xff))));
    }

    static Products multiply_even(Residues a, Residues b) {
        return Products(_mm256_mul_epu32(__m256i(a), __m256i(b)));
    }
    static Residues multiply_high(Residues a, Residues b) {
        const auto odd_lanes = [](__m256i value) { return _mm256_shuffle_epi32(value, 0xf5); };
        const __m256i even = _mm256_mul_epu32(__m256i(a), __m256i(b));
        const __m256i odd = _mm256_mul_epu32(odd_lanes(__m256i(a)), odd_lanes(__m256i(b)));
        return Residues(_mm256_blend_epi32(odd_lanes(even), odd, 0xaa));
    }
};

} // namespace rslist::detail
