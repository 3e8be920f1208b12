// Advanced SIMD, which every aarch64 CPU has: a linear map is a table of 16 entries for each
// nibble, and a product of two vectors is carry-less.
#include "kernels/kernel_set.hpp"
#include "kernels/nibble_maps.hpp"

#include <arm_neon.h>

namespace rslist::detail {
namespace {

struct Neon : PlainIsa<Neon, 16> {
    using Residues = VectorOf<std::uint32_t, bytes>::Type;
    using Products = VectorOf<std::uint64_t, bytes>::Type;
    using ByteMap = NibbleByteMap<Neon, bytes>;
    using WordMap = NibbleWordMap<Neon, bytes>;
    static constexpr bool multiplies_carryless = true;
    /// Not measured: twice those of avx2, but for the additive FFT, whose products are cheaper.
    static constexpr KernelTimings timings{0.032, 0.2, 0.24, 0.14, 0.14, 0.25, 0.35};

    static Bytes table(const std::uint8_t* sixteen) { return Bytes(vld1q_u8(sixteen)); }
    static Bytes look_up(Bytes table, Bytes indices) {
        return Bytes(vqtbl1q_u8(uint8x16_t(table), uint8x16_t(indices)));
    }

    struct Window {
        static constexpr std::size_t bytes = part_bytes;
        static Bytes pick(Bytes window, Bytes indices) { return look_up(window, indices); }
    };

    template <std::size_t Half>
    static Bytes multiply_carryless(Bytes a, Bytes b) {
        return Bytes(Half == 0 ? vmull_p8(vget_low_p8(poly8x16_t(a)), vget_low_p8(poly8x16_t(b)))
                               : vmull_high_p8(poly8x16_t(a), poly8x16_t(b)));
    }

    // No instruction gathers a bit from each lane, but a narrowing shift gathers four a byte.
    template <class T>
    static constexpr std::size_t mask_stride = 4 * sizeof(T);
    template <class T, class Vector>
    static std::uint64_t zero_mask(Vector value) {
        constexpr std::uint64_t first_bits = ~0ULL / ((1ULL << mask_stride<T>)-1);
        return vget_lane_u64(uint64x1_t(vshrn_n_u16(uint16x8_t(value == 0), 4)), 0) & first_bits;
    }

    /// Each byte has only the bit of its place, so that sums of neighbours gather them.
    template <class Vector>
    static uint8x16_t zip_masks(Vector even, Vector odd) {
        constexpr uint8x16_t places = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
        return vtrn1q_u8(uint8x16_t(even), uint8x16_t(odd)) & places;
    }
    static std::uint64_t join_masks(const uint8x16_t (&masks)[4]) {
        const uint8x16_t fours =
            vpaddq_u8(vpaddq_u8(masks[0], masks[1]), vpaddq_u8(masks[2], masks[3]));
        return vgetq_lane_u64(uint64x2_t(vpaddq_u8(fours, fours)), 0);
    }

    static Products multiply_even(Residues a, Residues b) {
        return Products(vmull_u32(vmovn_u64(uint64x2_t(a)), vmovn_u64(uint64x2_t(b))));
    }
    static Residues multiply_high(Residues a, Residues b) {
        const uint64x2_t first =
            vmull_u32(vget_low_u32(uint32x4_t(a)), vget_low_u32(uint32x4_t(b)));
        const uint64x2_t second = vmull_high_u32(uint32x4_t(a), uint32x4_t(b));
        return Residues(vuzp2q_u32(uint32x4_t(first), uint32x4_t(second)));
    }
};

} // namespace

const KernelSet& neon_kernels() {
    static constexpr KernelSet set = make_kernel_set<Neon>();
    return set;
}

} // namespace rslist::detail
