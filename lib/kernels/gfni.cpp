// AVX-512 with GFNI: a linear map on bytes is one affine instruction.
#include "kernels/kernel_set.hpp"

#include <immintrin.h>

namespace rslist::detail {
namespace {

/// The affine instruction's matrix for eight images, taking the byte at bit `shift` of each.
template <class T>
void encode_matrix(std::uint8_t* matrix, const T* images, unsigned shift) {
    for (unsigned out = 0; out < 8; ++out) {
        unsigned row = 0;
        for (unsigned in = 0; in < 8; ++in) {
            row |= (images[in] >> (shift + out) & 1U) << in;
        }
        matrix[7 - out] = static_cast<std::uint8_t>(row);
    }
}

// The masked forms of intrinsics are used where g++ 12 wrongly warns about the plain ones.
__m512i broadcast_16_bytes(__m128i value) {
    return _mm512_maskz_broadcast_i32x4(0xffff, value);
}

/// Applies an 8x8 bit matrix to each byte.
__m512i affine(__m512i value, __m512i matrices) {
#ifdef __clang__
    // Before version 20, clang misencodes the address of a matrix that this instruction broadcasts
    // from memory, so it must see only a register.
    __asm__("" : "+v"(matrices));
#endif
    return _mm512_gf2p8affine_epi64_epi8(value, matrices, 0);
}

struct Gfni {
    static constexpr std::size_t bytes = 64;
    using Bytes = VectorOf<std::uint8_t, bytes>::Type;
    using Words = VectorOf<std::uint16_t, bytes>::Type;
    using Residues = VectorOf<std::uint32_t, bytes>::Type;
    using Products = VectorOf<std::uint64_t, bytes>::Type;
    static constexpr bool multiplies_bytes = true;
    static constexpr KernelTimings timings{0.005, 0.02, 0.06, 0.035, 0.04, 0.05, 0.02};

    static Bytes load_part(const void* source, std::size_t count) {
        return Bytes(_mm512_maskz_loadu_epi8(_bzhi_u64(~0ULL, count), source));
    }
    static void store_part(void* target, Bytes value, std::size_t count) {
        _mm512_mask_storeu_epi8(target, _bzhi_u64(~0ULL, count), __m512i(value));
    }

    template <class T>
    static constexpr std::size_t mask_stride = 1;
    template <class T, class Vector>
    static std::uint64_t zero_mask(Vector vector) {
        const auto value = __m512i(vector);
        if constexpr (sizeof(T) == 1) {
            return _mm512_testn_epi8_mask(value, value);
        } else if constexpr (sizeof(T) == 2) {
            return _mm512_testn_epi16_mask(value, value);
        } else {
            return _mm512_testn_epi32_mask(value, value);
        }
    }

    static Bytes multiply_0x11b(Bytes a, Bytes b) {
        return Bytes(_mm512_gf2p8mul_epi8(__m512i(a), __m512i(b)));
    }

    template <class Vector>
    static std::uint32_t zip_masks(Vector even, Vector odd) {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(
            _mm256_blendv_epi8(__m256i(odd), __m256i(even), _mm256_set1_epi16(0xff))));
    }

    static Products multiply_even(Residues a, Residues b) {
        return Products(_mm512_maskz_mul_epu32(0xff, __m512i(a), __m512i(b)));
    }
    static Residues multiply_high(Residues a, Residues b) {
        const auto odd_lanes = [](Residues value) {
            return _mm512_maskz_shuffle_epi32(0xffff, __m512i(value), _MM_PERM_DDBB);
        };
        const __m512i even = _mm512_maskz_mul_epu32(0xff, __m512i(a), __m512i(b));
        const __m512i odd = _mm512_maskz_mul_epu32(0xff, odd_lanes(a), odd_lanes(b));
        return Residues(_mm512_mask_shuffle_epi32(odd, 0x5555, even, _MM_PERM_DDBB));
    }

    struct ByteMap {
        static constexpr std::size_t size = 8;
        __m512i matrix;

        static void encode(std::uint8_t* map, const std::uint8_t* images) {
            encode_matrix(map, images, 0);
        }
        static ByteMap load(const std::uint8_t* map) {
            long long matrix = 0;
            __builtin_memcpy(&matrix, map, size);
            return {_mm512_set1_epi64(matrix)};
        }
        [[nodiscard]] Bytes apply(Bytes value) const {
            return Bytes(affine(__m512i(value), matrix));
        }
    };

    /// Four 8x8 blocks. The instruction takes one matrix for each eight bytes, so the low and the
    /// high bytes of eight words are gathered first.
    struct WordMap {
        static constexpr std::size_t size = 32;
        __m512i straight; ///< Low to low, high to high.
        __m512i crossed;  ///< High to low, low to high.

        static void encode(std::uint8_t* map, const std::uint16_t* images) {
            encode_matrix(map, images, 0);
            encode_matrix(map + 8, images + 8, 8);
            encode_matrix(map + 16, images + 8, 0);
            encode_matrix(map + 24, images, 8);
        }
        static WordMap load(const std::uint8_t* map) {
            const auto* halves = reinterpret_cast<const __m128i*>(map);
            return {broadcast_16_bytes(_mm_loadu_si128(halves)),
                    broadcast_16_bytes(_mm_loadu_si128(halves + 1))};
        }
        void add(const WordMap& other) {
            straight ^= other.straight;
            crossed ^= other.crossed;
        }
        [[nodiscard]] Words apply(Words value) const {
            const auto reorder = [](__m512i data, __m128i order) {
                return _mm512_shuffle_epi8(data, broadcast_16_bytes(order));
            };
            const __m512i low_first =
                reorder(__m512i(value),
                        _mm_setr_epi8(0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15));
            const __m512i high_first =
                reorder(__m512i(value),
                        _mm_setr_epi8(1, 3, 5, 7, 9, 11, 13, 15, 0, 2, 4, 6, 8, 10, 12, 14));
            const __m512i planes = affine(low_first, straight) ^ affine(high_first, crossed);
            return Words(reorder(
                planes, _mm_setr_epi8(0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15)));
        }
    };
};

} // namespace

const KernelSet& gfni_kernels() {
    static constexpr KernelSet set = make_kernel_set<Gfni>();
    return set;
}

} // namespace rslist::detail
