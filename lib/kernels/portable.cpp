// Any CPU. Long rows over GF(2^8) and GF(2^16) go to GF-Complete. It serves no other field and is
// slow to start on a short row, so the rest is the compiler's own 16-byte vectors.
#include "kernels/kernel_set.hpp"

extern "C" {
#include <gf_complete.h>
}

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <climits>

namespace rslist::detail {
namespace {

struct Portable : PlainIsa<Portable, 16> {
    using Residues = VectorOf<std::uint32_t, bytes>::Type;
    using Products = VectorOf<std::uint64_t, bytes>::Type;
    static constexpr KernelTimings timings{0.16, 0.6, 0.5, 0.3, 0.15, 0.8, 1.5};

    template <class Vector>
    static std::uint32_t zip_masks(Vector even, Vector odd) {
        const Vector value = (even & 0xff) | (odd & ~0xff);
#ifdef __SSE2__
        return static_cast<std::uint32_t>(_mm_movemask_epi8(__m128i(value)));
#else
        // The product gathers eight top bits in its highest byte.
        const Products gathered =
            (Products(value) & 0x8080808080808080U) * 0x0002040810204081U >> 56U;
        return static_cast<std::uint32_t>(gathered[0] | gathered[1] << 8U);
#endif
    }

    static Products multiply_even(Residues a, Residues b) {
#ifdef __SSE2__ // Part of every x86-64, but g++ 12 does not find this instruction by itself.
        return Products(_mm_mul_epu32(__m128i(a), __m128i(b)));
#else
        return Products{std::uint64_t{a[0]} * b[0], std::uint64_t{a[2]} * b[2]};
#endif
    }
    static Residues multiply_high(Residues a, Residues b) {
        const Products odd =
            multiply_even(Residues(Products(a) >> 32U), Residues(Products(b) >> 32U));
        return Residues(multiply_even(a, b) >> 32U | (odd & 0xffffffff00000000U));
    }

    /// The image of each bit, added where the bit is set.
    template <class T>
    struct BitMap {
        using Lanes = Registers<Portable, T>;
        using Vector = typename VectorOf<T, bytes>::Type;
        static constexpr std::size_t bits = 8 * sizeof(T);
        static constexpr std::size_t size = bits * bytes;
        Vector images[bits];

        static void encode(std::uint8_t* map, const T* images) {
            for (std::size_t bit = 0; bit < bits; ++bit) {
                const Vector image = Lanes::splat(images[bit]);
                __builtin_memcpy(map + bit * bytes, &image, bytes);
            }
        }
        static BitMap load(const std::uint8_t* map) {
            BitMap loaded;
#pragma GCC unroll 16
            for (std::size_t bit = 0; bit < bits; ++bit) {
                __builtin_memcpy(&loaded.images[bit], map + bit * bytes, bytes);
            }
            return loaded;
        }
        void add(const BitMap& other) {
            for (std::size_t bit = 0; bit < bits; ++bit) {
                images[bit] ^= other.images[bit];
            }
        }
        [[nodiscard]] Vector apply(Vector value) const {
            Vector sum{};
#pragma GCC unroll 16
            for (std::size_t bit = 1; bit <= bits; ++bit) {
                sum ^= images[bits - bit] & Lanes::sign_mask(value);
                value += value;
            }
            return sum;
        }
    };
    using ByteMap = BitMap<std::uint8_t>;
    using WordMap = BitMap<std::uint16_t>;
};

template <class T>
struct RegionRoutines {
    using Lanes = BinaryLanes<Portable, T>;
    /// Below this many elements GF-Complete's set-up costs more than it saves.
    static constexpr std::size_t shortest_region = 256;

    static void axpy(const FieldConstants& field, T* out, const T* in, T c, std::size_t n) {
        // GF-Complete aborts unless both arrays have the same alignment, and can overrun an
        // unaligned end. So it gets only whole aligned vectors.
        const auto source = reinterpret_cast<std::uintptr_t>(in);
        const auto target = reinterpret_cast<std::uintptr_t>(out);
        const std::uintptr_t gap = source > target ? source - target : target - source;
        if (field.gf_complete != nullptr && n >= shortest_region && n <= INT_MAX / sizeof(T) &&
            (source | target) % Portable::bytes == 0 && gap >= n * sizeof(T)) {
            const std::size_t whole = n - n % Lanes::lanes;
            field.gf_complete->multiply_region.w32(field.gf_complete, const_cast<T*>(in), out, c,
                                                   static_cast<int>(whole * sizeof(T)), 1);
            SpanRoutines<Lanes>::axpy(field, out + whole, in + whole, c, n - whole);
        } else {
            SpanRoutines<Lanes>::axpy(field, out, in, c, n);
        }
    }

    static void eliminate(const FieldConstants& field, T* const* rows, const T* c,
                          std::size_t count, const T* pivot, std::size_t begin, std::size_t end) {
        for (std::size_t i = 0; i < count; ++i) {
            axpy(field, rows[i] + begin, pivot + begin, c[i], end - begin);
        }
    }

    static void step_conditions(const FieldConstants& field, const KoetterStep<T>& step,
                                const T* nodes, std::size_t node_stride, const T* links,
                                std::size_t n) {
        if (field.gf_complete == nullptr || n < shortest_region) {
            KoetterRoutines<Lanes>::step_conditions(field, step, nodes, node_stride, links, n);
            return;
        }
        T* const pivot = step.rows + step.pivot * step.stride;
        for (std::size_t j = 0; j < step.count; ++j) {
            if (j != step.pivot) {
                axpy(field, step.rows + j * step.stride, pivot, step.factors[j], n);
            }
        }
        KoetterRoutines<Lanes>::step_conditions(field, {pivot, 0, 1, 0, step.factors + step.pivot},
                                                nodes, node_stride, links, n);
    }

    static constexpr void install(FieldKernels<T>& kernels) {
        kernels.axpy = axpy;
        kernels.eliminate = eliminate;
        kernels.step_conditions = step_conditions;
    }
};

constexpr KernelSet make_portable_set() {
    KernelSet set = make_kernel_set<Portable>();
    RegionRoutines<std::uint8_t>::install(set.bytes);
    RegionRoutines<std::uint16_t>::install(set.words);
    return set;
}

} // namespace

const KernelSet& portable_kernels() {
    static constexpr KernelSet set = make_portable_set();
    return set;
}

} // namespace rslist::detail
