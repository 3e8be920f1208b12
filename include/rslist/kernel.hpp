/// @file
/// The vector routines in use, and the version.
#pragma once

#include <rslist/export.h>

#include <string_view>
#include <vector>

namespace rslist {

/// A set of vector routines for field arithmetic. It changes speed, never a result.
enum class Kernel {
    portable, ///< Any CPU.
    avx2,     ///< x86-64 with AVX2.
    gfni,     ///< x86-64 with AVX-512 and GFNI.
    gfni256,  ///< x86-64 with AVX2 and GFNI.
    neon,     ///< aarch64.
};

/// The kernels that this CPU runs, slowest first.
[[nodiscard]] RSLIST_API std::vector<Kernel> available_kernels();

/// The kernel that a new field gets: the one that the environment variable RSLIST_KERNEL names,
/// else the fastest available. Throws Error if the variable names none that this CPU runs.
[[nodiscard]] RSLIST_API Kernel default_kernel();

/// The enumerator's name, as RSLIST_KERNEL spells it. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Kernel kernel) noexcept;

/// The library's version, as "major.minor.patch". The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view version() noexcept;

} // namespace rslist
