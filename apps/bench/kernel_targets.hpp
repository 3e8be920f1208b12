#pragma once

#include "row.hpp"

#include <string_view>

namespace rslist::apps::bench {

/// The targets that depend on the kernel. The first three are the drop-in's speed over libfec's.
struct KernelTargets {
    std::string_view kernel;
    std::optional<Target> ccsds_clean;
    std::optional<Target> ccsds_with_errors;
    std::optional<Target> other_codes;
    std::optional<Target> slowdown; ///< Of list decoding, against the fastest kernel.
    std::optional<Target> settled;  ///< A soft frame that hard decoding settles, in U.
    double search_allowance;        ///< On the costs of a soft search; 0 if they have no target.
};

[[nodiscard]] inline KernelTargets targets_of(Kernel kernel) {
    constexpr std::array<KernelTargets, 2> table{{
        {"gfni", at_least(20), at_least(25), at_least(10), {}, at_most(0.4), 1},
        {"avx2", at_least(8), at_least(8), {}, at_most(4), at_most(0.6), 3},
    }};
    for (const KernelTargets& targets : table) {
        if (targets.kernel == name(kernel)) {
            return targets;
        }
    }
    return {name(kernel), at_least(1), at_least(1), {}, {}, {}, 0};
}

} // namespace rslist::apps::bench
