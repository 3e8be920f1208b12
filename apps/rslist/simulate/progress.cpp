#include "simulate/progress.hpp"

#include <fmt/core.h>

#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace rslist::simulate {
namespace {

/// A point that ends sooner shows no progress, and an earlier estimate would be wild.
constexpr double quiet_seconds = 0.1;

std::string rough_time(double seconds) {
    constexpr double minute = 60;
    constexpr double hour = 60 * minute;
    if (seconds < 2 * minute) {
        return fmt::format("{:.0f} s", seconds);
    }
    return seconds < 2 * hour ? fmt::format("{:.0f} min", seconds / minute)
                              : fmt::format("{:.3g} h", seconds / hour);
}

/// The part of a point that is done, judged by the decoder with the fewest errors.
double part_done(const Experiment& experiment, const Tally& best) {
    const auto part = [](std::uint64_t count, std::uint64_t limit) {
        return limit == 0 ? 0 : static_cast<double>(count) / static_cast<double>(limit);
    };
    return std::max(part(best.frames, experiment.max_frames),
                    part(best.frame_errors, experiment.max_errors));
}

} // namespace

PointProgress::PointProgress(const Experiment& experiment, std::size_t index) noexcept
    : experiment_{&experiment}, index_{index}, on_terminal_{isatty(STDERR_FILENO) != 0} {}

PointProgress::~PointProgress() {
    if (columns_ > 0) {
        constexpr int echoed_ctrl_c = 2;
        std::fprintf(stderr, "\r%*s\r", static_cast<int>(columns_) + echoed_ctrl_c, "");
    }
}

void PointProgress::show(const PointResult& point) {
    const double elapsed = std::chrono::duration<double>{Clock::now() - start_}.count();
    const Tally best = std::ranges::min(point.tallies, {}, &Tally::frame_errors);
    if (!on_terminal_ || elapsed < quiet_seconds || best.frames == 0) {
        return;
    }
    const double done = part_done(*experiment_, best);
    const std::string line =
        fmt::format("point {} of {}: {:.0f}%, {} frames, {} errors, about {} left", index_ + 1,
                    experiment_->points.size(), 100 * done, best.frames, best.frame_errors,
                    rough_time(elapsed / done - elapsed));
    columns_ = std::max(columns_, line.size());
    std::fprintf(stderr, "\r%-*s", static_cast<int>(columns_), line.c_str());
}

} // namespace rslist::simulate
