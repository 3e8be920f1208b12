// Chooses a kernel at run time.
#include "kernels/table.hpp"
#include "support/fail.hpp"

#include <rslist/kernel.hpp>

#include <array>
#include <cstdlib>

namespace rslist {
namespace {

constexpr std::array all_kernels{Kernel::portable, Kernel::avx2, Kernel::gfni};

bool cpu_runs(Kernel kernel) {
#ifdef __x86_64__
    __builtin_cpu_init();
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    if (kernel == Kernel::avx2) {
        return avx2;
    }
    if (kernel == Kernel::gfni) {
        return avx2 && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vbmi") &&
               __builtin_cpu_supports("gfni");
    }
#endif
    return kernel == Kernel::portable;
}

} // namespace

std::vector<Kernel> available_kernels() {
    std::vector<Kernel> kernels;
    for (const Kernel kernel : all_kernels) {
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
    for (const Kernel kernel : all_kernels) {
        if (name(kernel) == forced) {
            detail::require_kernel(kernel);
            return kernel;
        }
    }
    detail::fail(ErrorKind::argument, "RSLIST_KERNEL is \"", forced,
                 "\": it must be portable, avx2 or gfni");
}

std::string_view name(Kernel kernel) noexcept {
    switch (kernel) {
    case Kernel::portable:
        return "portable";
    case Kernel::avx2:
        return "avx2";
    case Kernel::gfni:
        return "gfni";
    }
    return "unknown";
}

void detail::require_kernel(Kernel kernel) {
    if (!cpu_runs(kernel)) {
        fail(ErrorKind::unsupported, "this CPU cannot run the ", name(kernel), " kernel");
    }
}

const detail::KernelSet& detail::kernel_set([[maybe_unused]] Kernel kernel) {
#ifdef __x86_64__
    if (kernel == Kernel::gfni) {
        return gfni_kernels();
    }
    if (kernel == Kernel::avx2) {
        return avx2_kernels();
    }
#endif
    return portable_kernels();
}

} // namespace rslist
