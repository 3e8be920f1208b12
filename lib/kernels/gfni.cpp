// AVX-512 with GFNI: a linear map on bytes is one affine instruction.
#include "kernels/affine_maps.hpp"
#include "kernels/avx2_isa.hpp"
#include "kernels/kernel_set.hpp"

namespace rslist::detail {
namespace {

// The masked forms of intrinsics are used where g++ 12 wrongly warns about the plain ones.
struct Gfni : PlainIsa<Gfni, 64> {
    using Half = Avx2Isa<Gfni>;
    using Residues = VectorOf<std::uint32_t, bytes>::Type;
    using Products = VectorOf<std::uint64_t, bytes>::Type;
    using ByteMap = AffineByteMap<Gfni, bytes>;
    using WordMap = AffineWordMap<Gfni, bytes>;
    static constexpr bool multiplies_bytes = true;
    static constexpr KernelTimings timings{0.005, 0.02, 0.06, 0.035, 0.04, 0.05, 0.02};

    static Bytes load_part(const void* source, std::size_t count) {
        return Bytes(_mm512_maskz_loadu_epi8(_bzhi_u64(~0ULL, count), source));
    }
    static void store_part(void* target, Bytes value, std::size_t count) {
        _mm512_mask_storeu_epi8(target, _bzhi_u64(~0ULL, count), __m512i(value));
    }

    static Bytes load_parts(const std::uint8_t* first, std::size_t stride) {
        __m512i value = _mm512_castsi128_si512(Half::load_16_bytes(first));
        value = _mm512_inserti32x4(value, Half::load_16_bytes(first + stride), 1);
        value = _mm512_inserti32x4(value, Half::load_16_bytes(first + 2 * stride), 2);
        return Bytes(_mm512_inserti32x4(value, Half::load_16_bytes(first + 3 * stride), 3));
    }
    static void store_parts(std::uint8_t* first, std::size_t stride, Bytes parts) {
        const auto value = __m512i(parts);
        Half::store_16_bytes(first, _mm512_maskz_extracti32x4_epi32(0xff, value, 0));
        Half::store_16_bytes(first + stride, _mm512_maskz_extracti32x4_epi32(0xff, value, 1));
        Half::store_16_bytes(first + 2 * stride, _mm512_maskz_extracti32x4_epi32(0xff, value, 2));
        Half::store_16_bytes(first + 3 * stride, _mm512_maskz_extracti32x4_epi32(0xff, value, 3));
    }

    static Bytes table(const std::uint8_t* sixteen) {
        return Bytes(_mm512_maskz_broadcast_i32x4(0xffff, Half::load_16_bytes(sixteen)));
    }
    static Bytes look_up(Bytes table, Bytes indices) {
        return Bytes(_mm512_shuffle_epi8(__m512i(table), __m512i(indices)));
    }

    struct Window {
        static constexpr std::size_t bytes = Gfni::bytes;
        static Bytes pick(Bytes window, Bytes indices) {
            return Bytes(_mm512_maskz_permutexvar_epi8(zero_mask<std::uint8_t>(indices & no_byte),
                                                       __m512i(indices), __m512i(window)));
        }
    };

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

    static void list_bits(std::uint32_t* indices, std::uint64_t bits, std::uint32_t first) {
        constexpr Bytes lanes = []<std::size_t... Lane>(std::index_sequence<Lane...> /*lanes*/) {
            return Bytes{Lane...};
        }
        (std::make_index_sequence<bytes>{});
        // On Zen the zeroing form waits for the old value of its target.
        auto listed = Residues(_mm512_mask_compress_epi8(__m512i(lanes), bits, __m512i(lanes)));
        using R = Registers<Gfni, std::uint32_t>;
        for (int left = __builtin_popcountll(bits);; left -= R::lanes, indices += R::lanes) {
            const __m128i sixteen = _mm512_maskz_extracti32x4_epi32(0xff, __m512i(listed), 0);
            R::store(indices, Residues(_mm512_maskz_cvtepu8_epi32(0xffff, sixteen)) + first);
            if (left <= int{R::lanes}) {
                return;
            }
            listed = R::shuffle<R::Shift<4>>(listed, listed);
        }
    }

    static Bytes affine(Bytes value, Bytes matrices) {
        return Bytes(_mm512_gf2p8affine_epi64_epi8(__m512i(value), __m512i(matrices), 0));
    }
    static Bytes invert_0x11b(Bytes value) {
        const auto identity = Registers<Gfni, std::uint64_t>::splat(identity_matrix);
        return Bytes(_mm512_gf2p8affineinv_epi64_epi8(
            __m512i(value), __m512i(ByteMap::in_register(Bytes(identity))), 0));
    }
    static Bytes multiply_0x11b(Bytes a, Bytes b) {
        return Bytes(_mm512_gf2p8mul_epi8(__m512i(a), __m512i(b)));
    }

    template <class Vector>
    static std::uint32_t zip_masks(Vector even, Vector odd) {
        return Half::zip_masks(even, odd);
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
};

} // namespace

const KernelSet& gfni_kernels() {
    static constexpr KernelSet set = make_kernel_set<Gfni>();
    return set;
}

} // namespace rslist::detail
