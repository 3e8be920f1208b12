// The registry of kernels, and the choice among them at run time.
#include "kernels/registry.hpp"
#include "support/fail.hpp"

#include <array>
#include <cstdlib>

#ifdef __x86_64__
#include <cpuid.h>
#define RSLIST_X86(function) function
#else
#define RSLIST_X86(function) nullptr
#endif

namespace rslist {
namespace {

#ifdef __x86_64__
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
constexpr auto has_avx2 = cpu_test<avx2_bits, 0, ymm_registers>;
constexpr auto has_gfni256 = cpu_test<avx2_bits, bit_GFNI, ymm_registers>;
constexpr auto has_gfni =
    cpu_test<avx2_bits | avx512_bits, bit_AVX512VBMI | bit_GFNI, zmm_registers>;
#endif

constexpr auto registry = std::to_array<detail::KernelRow>({
    {"portable", [] { return true; }, detail::portable_kernels, false, true},
    {"avx2", RSLIST_X86(has_avx2), RSLIST_X86(detail::avx2_kernels), false, false},
    {"gfni", RSLIST_X86(has_gfni), RSLIST_X86(detail::gfni_kernels), true, false},
    {"gfni256", RSLIST_X86(has_gfni256), RSLIST_X86(detail::gfni256_kernels), true, false},
    {"neon", nullptr, nullptr, false, false},
});

constexpr std::array<Kernel, registry.size()> slowest_first = {
    Kernel::portable, Kernel::neon, Kernel::avx2, Kernel::gfni256, Kernel::gfni};

bool cpu_runs(Kernel kernel) {
    const auto index = static_cast<std::size_t>(kernel);
    return index < registry.size() && registry[index].cpu_runs != nullptr &&
           registry[index].cpu_runs();
}

} // namespace

std::vector<Kernel> available_kernels() {
    std::vector<Kernel> kernels;
    for (const Kernel kernel : slowest_first) {
        if (cpu_runs(kernel)) {
            kernels.push_back(kernel);
        }
    }
    return kernels;
}

Kernel default_kernel() {
    const char* const forced = std::getenv("RSLIST_KERNEL");
    if (forced == nullptr || *forced == '\0') {
        return available_kernels().back();
    }
    std::string names;
    for (std::size_t i = 0; i < registry.size(); ++i) {
        const auto kernel = static_cast<Kernel>(i);
        if (name(kernel) == forced && (cpu_runs(kernel) || !detail::ignore_bad_kernel_name)) {
            detail::require_kernel(kernel);
            return kernel;
        }
        names.append(i == 0 ? "" : i + 1 < registry.size() ? ", " : " or ").append(name(kernel));
    }
    if (!detail::ignore_bad_kernel_name) {
        detail::fail(ErrorKind::argument, "RSLIST_KERNEL is \"", forced, "\": it must be ", names);
    }
    return available_kernels().back();
}

std::string_view name(Kernel kernel) noexcept {
    const auto index = static_cast<std::size_t>(kernel);
    return index < registry.size() ? registry[index].name : "unknown";
}

std::span<const detail::KernelRow> detail::kernel_registry() noexcept {
    return registry;
}

void detail::require_kernel(Kernel kernel) {
    if (!cpu_runs(kernel)) {
        fail(ErrorKind::unsupported, "this CPU cannot run the ", name(kernel), " kernel");
    }
}

const detail::KernelSet& detail::kernel_set(Kernel kernel) {
    return kernel_row(kernel).table();
}

} // namespace rslist
