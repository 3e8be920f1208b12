// AVX2: a linear map is a table of 16 entries for each nibble.
#include "kernels/avx2_isa.hpp"
#include "kernels/kernel_set.hpp"
#include "kernels/nibble_maps.hpp"

namespace rslist::detail {
namespace {

struct Avx2 : Avx2Isa<Avx2> {
    using ByteMap = NibbleByteMap<Avx2, bytes>;
    using WordMap = NibbleWordMap<Avx2, bytes>;
    static constexpr KernelTimings timings{0.016, 0.1, 0.12, 0.07, 0.07, 0.3, 0.6};
};

} // namespace

const KernelSet& avx2_kernels() {
    static constexpr KernelSet set = make_kernel_set<Avx2>();
    return set;
}

} // namespace rslist::detail
