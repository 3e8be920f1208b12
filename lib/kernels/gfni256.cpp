// AVX2 with GFNI, and no AVX-512: a linear map on bytes is one affine instruction.
#include "kernels/affine_maps.hpp"
#include "kernels/avx2_isa.hpp"
#include "kernels/kernel_set.hpp"

namespace rslist::detail {
namespace {

struct Gfni256 : Avx2Isa<Gfni256> {
    using ByteMap = AffineByteMap<Gfni256, bytes>;
    using WordMap = AffineWordMap<Gfni256, bytes>;
    static constexpr bool multiplies_bytes = true;
    /// Not measured: twice those of gfni in binary fields, and those of avx2 in prime fields.
    static constexpr KernelTimings timings{0.01, 0.04, 0.12, 0.07, 0.07, 0.1, 0.04};

    static Bytes affine(Bytes value, Bytes matrices) {
        return Bytes(_mm256_gf2p8affine_epi64_epi8(__m256i(value), __m256i(matrices), 0));
    }
    static Bytes invert_0x11b(Bytes value) {
        const auto identity = Registers<Gfni256, std::uint64_t>::splat(identity_matrix);
        return Bytes(_mm256_gf2p8affineinv_epi64_epi8(__m256i(value), __m256i(identity), 0));
    }
    static Bytes multiply_0x11b(Bytes a, Bytes b) {
        return Bytes(_mm256_gf2p8mul_epi8(__m256i(a), __m256i(b)));
    }
};

} // namespace

const KernelSet& gfni256_kernels() {
    static constexpr KernelSet set = make_kernel_set<Gfni256>();
    return set;
}

} // namespace rslist::detail
