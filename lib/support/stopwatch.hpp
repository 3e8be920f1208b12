#pragma once

#include <rslist/stage_times.hpp>

#include <chrono>

namespace rslist::detail {

/// Adds up the time of pipeline stages, or does nothing if it was given nowhere to put it.
class Stopwatch {
public:
    Stopwatch() = default;
    explicit Stopwatch(StageTimes* times) noexcept : times_{times} {}

    /// Runs `work` as part of `stage`, and returns its result.
    template <class Work>
    auto operator()(double StageTimes::*stage, Work work) const {
        const Lap lap{times_ == nullptr ? nullptr : &(times_->*stage)};
        return work();
    }

private:
    class Lap {
    public:
        explicit Lap(double* total) noexcept
            : total_{total}, start_{total == nullptr ? Clock::time_point{} : Clock::now()} {}
        Lap(const Lap&) = delete;
        Lap& operator=(const Lap&) = delete;
        ~Lap() {
            if (total_ != nullptr) {
                *total_ += std::chrono::duration<double>{Clock::now() - start_}.count();
            }
        }

    private:
        using Clock = std::chrono::steady_clock;
        double* total_;
        Clock::time_point start_;
    };

    StageTimes* times_ = nullptr;
};

} // namespace rslist::detail
