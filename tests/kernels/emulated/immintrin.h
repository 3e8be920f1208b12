// Stands in for the compiler's header: SIMDe builds each instruction from those that the CPU has.
#ifdef RSLIST_INSIDE_SIMDE
#include_next <immintrin.h>
#else
#define RSLIST_INSIDE_SIMDE
#define SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_NO_INLINE
#include <simde/x86/avx512.h>
#include <simde/x86/gfni.h>

// SIMDe 0.7 lacks the rest. Like the instructions, they touch no memory outside their masks.
namespace {

template <class T>
using Lanes512 [[gnu::vector_size(64)]] = T;

[[gnu::noinline]] __m512i emulated_load(std::uint64_t mask, const void* source) {
    Lanes512<std::uint8_t> value{};
    for (; mask != 0; mask &= mask - 1) {
        const int lane = __builtin_ctzll(mask);
        value[lane] = static_cast<const std::uint8_t*>(source)[lane];
    }
    return __m512i(value);
}

[[gnu::noinline]] void emulated_store(void* target, std::uint64_t mask, __m512i value) {
    for (; mask != 0; mask &= mask - 1) {
        const int lane = __builtin_ctzll(mask);
        static_cast<std::uint8_t*>(target)[lane] = Lanes512<std::uint8_t>(value)[lane];
    }
}

template <class T>
[[gnu::noinline]] std::uint64_t emulated_testn(__m512i a, __m512i b) {
    const auto common = Lanes512<T>(a & b);
    std::uint64_t mask = 0;
    for (unsigned lane = 0; lane < 64 / sizeof(T); ++lane) {
        mask |= std::uint64_t{common[lane] == 0} << lane;
    }
    return mask;
}

[[gnu::noinline]] __m512i emulated_shuffle(__m512i kept, unsigned mask, __m512i from, int order) {
    auto value = Lanes512<std::uint32_t>(kept);
    for (unsigned lane = 0; lane < 16; ++lane) {
        if ((mask >> lane & 1U) != 0) {
            value[lane] = Lanes512<std::uint32_t>(from)[lane / 4 * 4 + (order >> lane % 4 * 2 & 3)];
        }
    }
    return __m512i(value);
}

[[gnu::noinline]] __m512i emulated_compress(__m512i kept, std::uint64_t mask, __m512i from) {
    auto value = Lanes512<std::uint8_t>(kept);
    for (unsigned lane = 0; mask != 0; mask &= mask - 1) {
        value[lane++] = Lanes512<std::uint8_t>(from)[__builtin_ctzll(mask)];
    }
    return __m512i(value);
}

[[gnu::noinline]] __m512i emulated_widen(unsigned mask, __m128i from) {
    using Bytes [[gnu::vector_size(16)]] = std::uint8_t;
    Lanes512<std::uint32_t> value{};
    for (; mask != 0; mask &= mask - 1) {
        value[__builtin_ctz(mask)] = Bytes(from)[__builtin_ctz(mask)];
    }
    return __m512i(value);
}

} // namespace

#undef _mm512_mask_shuffle_epi32
#undef _mm512_maskz_shuffle_epi32
#define _mm512_mask_compress_epi8 emulated_compress
#define _mm512_maskz_cvtepu8_epi32 emulated_widen
#define _mm512_maskz_loadu_epi8 emulated_load
#define _mm512_mask_storeu_epi8 emulated_store
#define _mm512_testn_epi8_mask emulated_testn<std::uint8_t>
#define _mm512_testn_epi16_mask emulated_testn<std::uint16_t>
#define _mm512_testn_epi32_mask emulated_testn<std::uint32_t>
#define _mm512_mask_shuffle_epi32 emulated_shuffle
#define _mm512_maskz_shuffle_epi32(...) emulated_shuffle(__m512i{}, __VA_ARGS__)
#endif
