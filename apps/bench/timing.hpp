#pragma once

#include "apps/common/clock.hpp"

#include <cstddef>
#include <functional>
#include <vector>

namespace rslist::apps::bench {

/// Adds up the time of the parts of a job that count.
class JobTimer {
public:
    explicit JobTimer(clockid_t clock = CLOCK_MONOTONIC) noexcept : clock_{clock} {}

    template <class Work>
    void time(Work work) {
        add(seconds_of(work, clock_));
    }
    /// Counts time that another clock measured.
    void add(double seconds) noexcept { seconds_ += seconds; }
    [[nodiscard]] clockid_t clock() const noexcept { return clock_; }
    [[nodiscard]] double seconds() const noexcept { return seconds_; }

private:
    clockid_t clock_;
    double seconds_ = 0;
};

/// Does `count` operations on the timer. It makes their inputs and checks their results off
/// the timer, and throws std::runtime_error for a wrong result.
using Job = std::function<void(std::size_t count, JobTimer& timer)>;

/// Seconds for one operation. A sample of a fast job is the mean of a batch.
struct Timing {
    double median = 0;
    double high = 0; ///< The 95th percentile.
    std::size_t samples = 0;
};

/// The timing of at least one sample.
[[nodiscard]] Timing summarise(std::vector<double> samples);

struct TimingOptions {
    double seconds = 0.2; ///< The least time to give each job.
    clockid_t clock = CLOCK_MONOTONIC;
};

/// Times the jobs in short turns, so that a change in the machine's speed falls on all alike.
/// Google Benchmark runs one job to its end before the next, which lets ratios drift.
[[nodiscard]] std::vector<Timing> time_in_turns(const std::vector<Job>& jobs,
                                                const TimingOptions& options);

} // namespace rslist::apps::bench
