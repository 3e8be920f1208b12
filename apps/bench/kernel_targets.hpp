#pragma once

#include "row.hpp"
#include "workload.hpp"

#include <string_view>

namespace rslist::apps::bench {

/// Times libfec's speed, on one thread.
struct BatchTargets {
    std::optional<Target> ccsds_with_errors{};
    std::optional<Target> clean{};
    std::optional<Target> encode{};
    std::optional<Target> dvb{};
    std::optional<Target> kp4{};
    std::optional<Target> command{}; ///< On ccsds with errors, reading and writing included.
};

/// The targets that depend on the kernel. The first three are the drop-in's speed over libfec's.
struct KernelTargets {
    std::string_view kernel;
    std::optional<Target> ccsds_clean{};
    std::optional<Target> ccsds_with_errors{};
    std::optional<Target> other_codes{};
    std::optional<Target> settled{}; ///< A soft frame that hard decoding settles, in U.
    double search_allowance = 0;     ///< On the costs of a soft search; 0 if they have no target.
    /// The receiver's speed over libfec's at 4 dB, at 1.75 dB and on noise.
    std::optional<Target> link_strong{};
    std::optional<Target> link_weak{};
    std::optional<Target> link_noise{};
    BatchTargets batch{};
    /// The most that automatic decoding may take from W1 on, in each one's unit; 0 for no target.
    std::array<double, workloads.size()> budgets{};
};

[[nodiscard]] inline KernelTargets targets_of(Kernel kernel) {
    constexpr std::array<KernelTargets, 3> table{{
        {.kernel = "gfni",
         .ccsds_clean = at_least(20),
         .ccsds_with_errors = at_least(25),
         .other_codes = at_least(10),
         .settled = at_most(0.4),
         .search_allowance = 1,
         .link_strong = at_least(15),
         .link_weak = at_least(0.8),
         .link_noise = at_least(10),
         .batch = {at_least(200), at_least(300), at_least(150), at_least(150), at_least(40),
                   at_least(100)},
         .budgets = {6, 14, 300, 11, 1, 7, 5, 7, 5}},
        {.kernel = "gfni256",
         .ccsds_clean = at_least(8),
         .ccsds_with_errors = at_least(8),
         .batch = {at_least(100), at_least(150), at_least(80)},
         .budgets = {12, 28, 600, 22}},
        {.kernel = "avx2",
         .ccsds_clean = at_least(8),
         .ccsds_with_errors = at_least(8),
         .settled = at_most(0.6),
         .search_allowance = 3,
         .link_strong = at_least(8),
         .link_weak = at_least(0.4),
         .link_noise = at_least(8),
         .batch = {at_least(50), at_least(90), at_least(50), at_least(40), at_least(12),
                   at_least(35)},
         .budgets = {12.8, 38, 620, 33}},
    }};
    for (const KernelTargets& targets : table) {
        if (targets.kernel == name(kernel)) {
            return targets;
        }
    }
    return {name(kernel), at_least(1), at_least(1)};
}

} // namespace rslist::apps::bench
