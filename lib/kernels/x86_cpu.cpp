#include "kernels/x86_cpu.hpp"

#include <cpuid.h>

namespace rslist::detail {
namespace {

// Whether the CPU has all these bits of CPUID leaf 7, and the system saves these registers (XCR0).
// __builtin_cpu_supports finds nothing on a vendor that it does not know, such as Hygon.
bool cpu_has(unsigned ebx_bits, unsigned ecx_bits, unsigned registers) {
    constexpr unsigned leaf_1_bits = bit_OSXSAVE | bit_AVX | bit_POPCNT;
    unsigned eax = 0, ebx = 0, ecx = 0, edx = 0; // NOLINT(readability-isolate-declaration)
    if (__get_cpuid(1, &eax, &ebx, &ecx, &edx) == 0 || (ecx & leaf_1_bits) != leaf_1_bits) {
        return false;
    }
    __asm__ volatile("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
    return (eax & registers) == registers && __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) != 0 &&
           (ebx & ebx_bits) == ebx_bits && (ecx & ecx_bits) == ecx_bits;
}

template <unsigned Ebx, unsigned Ecx, unsigned Registers>
bool cpu_test() {
    static const bool passes = cpu_has(Ebx, Ecx, Registers); // A virtual machine traps CPUID.
    return passes;
}

constexpr unsigned ymm_registers = 0x06;
constexpr unsigned zmm_registers = 0xe6;
constexpr unsigned avx2_bits = bit_AVX2 | bit_BMI | bit_BMI2;
constexpr unsigned avx512_bits = bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | bit_AVX512VL;

} // namespace

bool cpu_runs_avx2() {
    return cpu_test<avx2_bits, 0, ymm_registers>();
}

bool cpu_runs_gfni256() {
    return cpu_test<avx2_bits, bit_GFNI, ymm_registers>();
}

bool cpu_runs_gfni() {
    return cpu_test<avx2_bits | avx512_bits, bit_AVX512VBMI | bit_AVX512VBMI2 | bit_GFNI,
                    zmm_registers>();
}

} // namespace rslist::detail
