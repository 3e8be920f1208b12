#include "groups.hpp"
#include "kernel_targets.hpp"
#include "libfec.hpp"

#include <fmt/core.h>

#include <cstdlib>

namespace rslist::apps::bench {
namespace {

/// Makes new fields, and so new handles of the drop-in, use one kernel while it lives.
class KernelOverride {
public:
    explicit KernelOverride(Kernel kernel) { choose(kernel); }
    KernelOverride(const KernelOverride&) = delete;
    KernelOverride& operator=(const KernelOverride&) = delete;
    ~KernelOverride() { choose(previous_); }

private:
    static void choose(Kernel kernel) {
        setenv("RSLIST_KERNEL", std::string{name(kernel)}.c_str(), 1);
    }

    Kernel previous_ = default_kernel();
};

std::optional<Target> speedup_target(const FecTask& task, Kernel kernel) {
    const KernelTargets targets = targets_of(kernel);
    if (!task.preset.starts_with("ccsds")) {
        return targets.other_codes;
    }
    return task.errors.value_or(0) > 0 ? targets.ccsds_with_errors : targets.ccsds_clean;
}

void compare(Suite& suite, std::string_view label, FecTask task, Kernel kernel) {
    const std::size_t most_errors = task.errors.value_or(0);
    for (const auto& [operation, errors] :
         {std::pair<std::string, std::optional<std::size_t>>{"encode", std::nullopt},
          {"clean", 0},
          {fmt::format("{}-errors", most_errors), most_errors}}) {
        task.errors = errors;
        suite.row(fmt::format("{}/{}/{}", label, name(kernel), operation), [&] {
            const KernelOverride forced{kernel};
            return suite.speedup(fec_job(FecLibrary::drop_in, task, suite.seed()),
                                 fec_job(FecLibrary::original, task, suite.seed()), "x faster",
                                 speedup_target(task, kernel));
        });
    }
}

} // namespace

void drop_in_group(Suite& suite) {
    // These functions take no handle, so they keep the kernel of their first call.
    compare(suite, "rs_8", {"ccsds-conventional", "8", 16}, default_kernel());
    compare(suite, "rs_ccsds", {"ccsds", "ccsds", 16}, default_kernel());
    for (const Kernel kernel : available_kernels()) {
        compare(suite, "ccsds", {"ccsds-conventional", "char", 16}, kernel);
        compare(suite, "dvb", {"dvb", "char", 8}, kernel);
        compare(suite, "kp4", {"kp4", "int", 15}, kernel);
    }
}

} // namespace rslist::apps::bench
