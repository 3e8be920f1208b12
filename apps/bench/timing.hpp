#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <vector>

namespace rslist::bench {

/// Adds up the time of the parts of a job that count.
class Stopwatch {
public:
    explicit Stopwatch(clockid_t clock = CLOCK_MONOTONIC) noexcept : clock_{clock} {}

    template <class Work>
    void time(Work work) {
        const double start = now();
        work();
        add(now() - start);
    }
    /// Counts time that another clock measured.
    void add(double seconds) noexcept { seconds_ += seconds; }
    [[nodiscard]] double seconds() const noexcept { return seconds_; }

private:
    [[nodiscard]] double now() const noexcept;

    clockid_t clock_;
    double seconds_ = 0;
};

/// Does `count` operations on the stopwatch. It makes their inputs and checks their results off
/// the stopwatch, and throws std::runtime_error for a wrong result.
using Job = std::function<void(std::size_t count, Stopwatch& stopwatch)>;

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

} // namespace rslist::bench
