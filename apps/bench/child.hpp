// Measuring a whole run of another program.
#pragma once

#include "apps/common/process.hpp"

#include <string>
#include <vector>

namespace rslist::apps::bench {

struct Usage {
    double seconds = 0;
    double user_seconds = 0; ///< CPU time of all its threads, outside the system.
    double peak_bytes = 0;   ///< Resident. It is sampled, so the last 2 ms may be missed.
};

/// Runs arguments[0]. Throws std::runtime_error unless it exits with status 0.
[[nodiscard]] Usage run_child(const std::vector<std::string>& arguments, ScratchFile& input,
                              ScratchFile& output);

} // namespace rslist::apps::bench
