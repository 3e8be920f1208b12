#include "machine.hpp"

#include <fmt/core.h>

#include <malloc.h>
#include <unistd.h>

#include <fstream>
#include <stdexcept>

namespace rslist::apps::bench {
namespace {

/// The value in the first line "key : value" of a file, or "".
std::string field(const std::string& file, std::string_view key) {
    std::ifstream lines{file};
    for (std::string line; std::getline(lines, line);) {
        const std::size_t value = line.find_first_not_of(" \t", key.size());
        if (line.starts_with(key) && value != std::string::npos && line[value] == ':') {
            return line.erase(0, line.find_first_not_of(": \t", value));
        }
    }
    return "";
}

} // namespace

std::string processor_name() {
    const auto fact = [](std::string_view key) { return field("/proc/cpuinfo", key); };
    if (fact("model name").empty()) {
        return "an unnamed processor";
    }
    return fmt::format("{} (family {}, model {})", fact("model name"), fact("cpu family"),
                       fact("model"));
}

void keep_heap_warm() {
    constexpr int largest_mmap_threshold = 32 << 20; // mallopt(3)
    mallopt(M_MMAP_THRESHOLD, largest_mmap_threshold);
    mallopt(M_TRIM_THRESHOLD, -1);
}

double peak_memory(pid_t process) {
    const std::string kibibytes = field(fmt::format("/proc/{}/status", process), "VmHWM");
    return kibibytes.empty() ? 0 : std::stod(kibibytes) * 1024;
}

MemoryUse watch_memory(const std::function<void()>& work) {
    constexpr char reset_peak = '5'; // proc(5)
    malloc_trim(0);
    if (!(std::ofstream{"/proc/self/clear_refs"} << reset_peak << std::flush)) {
        throw std::runtime_error{"this system cannot reset the peak of resident memory"};
    }
    const double start = peak_memory(getpid());
    work();
    const double peak = peak_memory(getpid());
    return {peak, peak - start};
}

} // namespace rslist::apps::bench
