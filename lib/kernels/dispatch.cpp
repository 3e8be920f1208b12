// The registry of kernels, and the choice among them at run time.
#include "kernels/registry.hpp"
#include "kernels/x86_cpu.hpp"
#include "support/fail.hpp"

#include <array>
#include <cstdlib>

#ifdef __x86_64__
#define RSLIST_X86(function) detail::function
#else
#define RSLIST_X86(function) nullptr
#endif
#ifdef __aarch64__
#define RSLIST_AARCH64(function) function
#else
#define RSLIST_AARCH64(function) nullptr
#endif

namespace rslist {
namespace {

bool any_cpu() {
    return true;
}

constexpr auto registry = std::to_array<detail::KernelRow>({
    {"portable", any_cpu, detail::portable_kernels, false, true},
    {"avx2", RSLIST_X86(cpu_runs_avx2), RSLIST_X86(avx2_kernels), false, false},
    {"gfni", RSLIST_X86(cpu_runs_gfni), RSLIST_X86(gfni_kernels), true, false},
    {"gfni256", RSLIST_X86(cpu_runs_gfni256), RSLIST_X86(gfni256_kernels), true, false},
    {"neon", RSLIST_AARCH64(any_cpu), RSLIST_AARCH64(detail::neon_kernels), false, false},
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
