// What the rest of the library may know about a kernel.
#pragma once

#include "kernels/table.hpp"

#include <atomic>
#include <span>

namespace rslist::detail {

struct KernelRow {
    std::string_view name;
    bool (*cpu_runs)();          ///< Null in a build for another architecture.
    const KernelSet& (*table)(); ///< Likewise.
    bool uses_product_maps;      ///< It reads FieldConstants::product_maps.
    bool uses_gf_complete;       ///< It reads FieldConstants::gf_complete.
};

/// A row for each enumerator of Kernel, at its value.
std::span<const KernelRow> kernel_registry() noexcept;

/// The row of a valid enumerator.
inline const KernelRow& kernel_row(Kernel kernel) noexcept {
    return kernel_registry()[static_cast<std::size_t>(kernel)];
}

/// Set by a library that cannot report errors. A bad RSLIST_KERNEL then means the fastest kernel.
inline std::atomic<bool> ignore_bad_kernel_name{false};

} // namespace rslist::detail
