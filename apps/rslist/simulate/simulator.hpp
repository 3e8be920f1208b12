#pragma once

#include "simulate/cluster.hpp"
#include "simulate/experiment.hpp"
#include "simulate/runner.hpp"

#include <rslist/threads.hpp>

#include <functional>
#include <memory>
#include <vector>

namespace rslist::apps::simulate {

/// Runs the points of an experiment on threads and ranks.
///
/// Frames are run in rounds, whose sizes follow the speed of each rank. Their outcomes are then
/// counted in the order of their numbers, up to the exact frame that ends the point, and the rest
/// are dropped. So the counts do not depend on who ran which frame, or how fast.
class Simulator {
public:
    using Observer = std::function<void(const PointResult&)>;

    /// `experiment` and `cluster` must outlive it.
    Simulator(const Experiment& experiment, const Cluster& cluster, std::size_t threads);

    /// Runs a point to its end or to an interruption. `observe` sees the counts after each round.
    [[nodiscard]] PointResult run(const Conditions& conditions, const Observer& observe = {});

    /// Whether some rank was interrupted. All ranks agree on it.
    [[nodiscard]] bool interrupted() const noexcept { return interrupted_; }

private:
    [[nodiscard]] std::vector<Outcome> run_round(std::uint64_t first);
    void count(std::span<const Outcome> outcomes, PointResult& result);
    [[nodiscard]] bool is_over(const PointResult& result) const;

    const Experiment* experiment_;
    const Cluster* cluster_;
    ThreadPool pool_;
    std::vector<std::unique_ptr<Runner>> runners_; ///< One a thread.
    std::uint64_t share_ = 0; ///< The frames that this rank asks for in the next round.
    bool interrupted_ = false;
};

} // namespace rslist::apps::simulate
