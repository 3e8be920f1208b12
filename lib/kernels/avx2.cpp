// AVX2: a linear map is a table of 16 entries for each nibble.
#include "kernels/kernel_set.hpp"

#include <immintrin.h>

namespace rslist::detail {
namespace {

constexpr std::size_t table_size = 16;

/// The table for the four images of one nibble, taking the byte at bit `shift` of each.
template <class T>
void encode_table(std::uint8_t* table, const T* images, unsigned shift) {
    table[0] = 0;
    for (unsigned nibble = 1; nibble < table_size; ++nibble) {
        table[nibble] = static_cast<std::uint8_t>(table[nibble & (nibble - 1)] ^
                                                  (images[__builtin_ctz(nibble)] >> shift));
    }
}

struct Avx2 : PlainIsa<Avx2, 32> {
    using Words = VectorOf<std::uint16_t, bytes>::Type;
    using Residues = VectorOf<std::uint32_t, bytes>::Type;
    using Products = VectorOf<std::uint64_t, bytes>::Type;
    static constexpr bool multiplies_bytes = false;
    static constexpr KernelTimings timings{0.016, 0.1, 0.12, 0.07, 0.07, 0.3, 0.6};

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

    struct ByteMap {
        static constexpr std::size_t size = 2 * table_size;
        __m256i low;
        __m256i high;

        static void encode(std::uint8_t* map, const std::uint8_t* images) {
            encode_byte(map, images, 0);
        }
        template <class T>
        static void encode_byte(std::uint8_t* map, const T* images, unsigned shift) {
            encode_table(map, images, shift);
            encode_table(map + table_size, images + 4, shift);
        }
        static ByteMap load(const std::uint8_t* map) {
            const auto* tables = reinterpret_cast<const __m128i*>(map);
            return {_mm256_broadcastsi128_si256(_mm_loadu_si128(tables)),
                    _mm256_broadcastsi128_si256(_mm_loadu_si128(tables + 1))};
        }
        [[nodiscard]] Bytes apply(Bytes value) const {
            return Bytes(_mm256_shuffle_epi8(low, __m256i(value & 0x0fU)) ^
                         _mm256_shuffle_epi8(high, __m256i(value >> 4U)));
        }
    };

    struct WordMap {
        static constexpr std::size_t size = 4 * ByteMap::size;
        ByteMap blocks[4]; ///< Low to low, low to high, high to low, high to high.

        static void encode(std::uint8_t* map, const std::uint16_t* images) {
            for (std::size_t block = 0; block < 4; ++block) {
                ByteMap::encode_byte(map + block * ByteMap::size, images + block / 2 * 8,
                                     block % 2 * 8);
            }
        }
        static WordMap load(const std::uint8_t* map) {
            return {{ByteMap::load(map), ByteMap::load(map + ByteMap::size),
                     ByteMap::load(map + 2 * ByteMap::size),
                     ByteMap::load(map + 3 * ByteMap::size)}};
        }
        void add(const WordMap& other) {
            for (std::size_t block = 0; block < 4; ++block) {
                blocks[block].low ^= other.blocks[block].low;
                blocks[block].high ^= other.blocks[block].high;
            }
        }
        [[nodiscard]] Words apply(Words value) const {
            const auto image = [&](std::size_t block) {
                return Words(blocks[block].apply(Bytes(value)));
            };
            return (image(0) & 0x00ffU) ^ (image(1) << 8U) ^ (image(2) >> 8U) ^
                   (image(3) & 0xff00U);
        }
    };
};

} // namespace

const KernelSet& avx2_kernels() {
    static constexpr KernelSet set = make_kernel_set<Avx2>();
    return set;
}

} // namespace rslist::detail
