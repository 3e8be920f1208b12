#include "child.hpp"

#include "machine.hpp"

#include "apps/common/clock.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <thread>

namespace rslist::apps::bench {
namespace {

double user_seconds_of_ended_children() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec) +
           1e-6 * static_cast<double>(usage.ru_utime.tv_usec);
}

} // namespace

Usage run_child(const std::vector<std::string>& arguments, ScratchFile& input,
                ScratchFile& output) {
    ScratchFile errors;
    Usage usage;
    const double before = user_seconds_of_ended_children();
    usage.seconds = seconds_of([&] {
        Process process{arguments, input, output, errors};
        // The peak that wait4 reports would include this program's, from before the exec.
        while (process.running()) {
            usage.peak_bytes = std::max(usage.peak_bytes, peak_memory(process.id()));
            std::this_thread::sleep_for(std::chrono::milliseconds{2});
        }
        if (!process.succeeded()) {
            throw std::runtime_error{arguments.front() + " failed: " + errors.contents()};
        }
    });
    usage.user_seconds = user_seconds_of_ended_children() - before;
    return usage;
}

bool has_python() {
    return !std::string_view{RSLIST_PYTHON}.empty();
}

std::vector<std::string> python_line(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"env", "PYTHONPATH=" RSLIST_PYTHON_PATH, RSLIST_PYTHON});
    return arguments;
}

} // namespace rslist::apps::bench
