// What Linux says about the processor and about memory.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>

namespace rslist::apps::bench {

inline constexpr double megabyte = 1e6;

/// The processor's model, as far as it is known.
[[nodiscard]] std::string processor_name();

/// Makes the allocator keep freed memory from now on. Otherwise a job may fault its scratch memory
/// in at every run, which is half of NTL's time, depending on what earlier rows left in the heap.
void keep_heap_warm();

/// The most bytes that a process has had resident, or 0 once it has ended.
[[nodiscard]] double peak_memory(pid_t process);

struct MemoryUse {
    double peak;   ///< The most bytes that this whole program had resident.
    double growth; ///< How far that was above its size at the start.
};

/// Runs `work` and watches the memory. Throws std::runtime_error where the system cannot.
[[nodiscard]] MemoryUse watch_memory(const std::function<void()>& work);

} // namespace rslist::apps::bench
