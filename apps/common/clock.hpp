#pragma once

#include <ctime>

namespace rslist::apps {

/// Seconds on `clock`, from an arbitrary start. A signal handler may call it.
[[nodiscard]] inline double clock_seconds(clockid_t clock = CLOCK_MONOTONIC) noexcept {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

/// Calls `work`, and returns the seconds that it took.
template <class Work>
double seconds_of(Work work, clockid_t clock = CLOCK_MONOTONIC) {
    const double start = clock_seconds(clock);
    work();
    return clock_seconds(clock) - start;
}

} // namespace rslist::apps
