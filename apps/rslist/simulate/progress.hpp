#pragma once

#include "simulate/experiment.hpp"

#include <chrono>
#include <cstddef>
#include <string>

namespace rslist::simulate {

/// The progress of one point, as a line of standard error that rewrites itself and is gone at the
/// end. It shows only on a terminal.
class PointProgress {
public:
    /// For experiment.points[index]. `experiment` must outlive it.
    PointProgress(const Experiment& experiment, std::size_t index) noexcept;
    PointProgress(const PointProgress&) = delete;
    PointProgress& operator=(const PointProgress&) = delete;
    ~PointProgress();

    void show(const PointResult& point);

private:
    using Clock = std::chrono::steady_clock;

    const Experiment* experiment_;
    std::size_t index_;
    bool on_terminal_;
    Clock::time_point start_ = Clock::now();
    std::size_t columns_ = 0; ///< Of the longest line so far.
};

} // namespace rslist::simulate
