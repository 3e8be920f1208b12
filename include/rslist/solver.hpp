/// @file
/// The interpolation algorithms, and the default caps on their cost.
#pragma once

#include <rslist/export.h>

#include <cstdint>
#include <string_view>

namespace rslist {

/// An algorithm for the interpolation step. docs/paper.md describes each.
enum class Solver {
    automatic,   ///< The cheapest by the cost model.
    hankel,      ///< Algorithm 2: a mosaic-Hankel system.
    toeplitz,    ///< Algorithm 3: a Toeplitz-like system.
    approximant, ///< Divide and conquer on polynomial matrices.
    koetter,     ///< The iterative algorithm.
};

/// "auto", or the enumerator's name. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Solver solver) noexcept;

/// The default cap on the estimated time of one word or problem, in seconds.
inline constexpr double default_max_seconds = 600;
/// The default cap on its estimated memory, in bytes.
inline constexpr std::uint64_t default_max_memory = std::uint64_t{4} << 30U;

} // namespace rslist
