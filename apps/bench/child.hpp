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

/// Whether this build has the Python package.
[[nodiscard]] bool has_python();

/// What starts Python with `arguments`, where it finds that package.
[[nodiscard]] std::vector<std::string> python_line(std::vector<std::string> arguments);

} // namespace rslist::apps::bench
