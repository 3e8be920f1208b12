#include "simulate/simulator.hpp"

#include "apps/common/clock.hpp"
#include "simulate/frame_runner.hpp"
#include "simulate/link_runner.hpp"

#include <algorithm>
#include <numeric>

namespace rslist::apps::simulate {
namespace {

/// Long enough to hide the waits between rounds, and short enough for a lively progress line.
constexpr double round_seconds = 0.2;
/// Rounds start small and grow by at most this factor, so that few frames are run and dropped.
constexpr double round_growth = 2;
/// Below this a round is mostly the waking of its threads, so it grows faster.
constexpr double shortest_round_seconds = 0.02;
constexpr double short_round_growth = 32;
/// Outcomes of one rank in a round, which bounds the memory.
constexpr double max_outcomes = 1 << 18;

} // namespace

Simulator::Simulator(const Experiment& experiment, const Cluster& cluster, std::size_t threads)
    : experiment_{&experiment}, cluster_{&cluster}, pool_{std::min<std::uint64_t>(
                                                        threads, experiment.max_frames)} {
    while (runners_.size() < pool_.size()) {
        if (experiment.link) {
            runners_.push_back(std::make_unique<LinkRunner>(experiment));
        } else {
            runners_.push_back(std::make_unique<FrameRunner>(experiment));
        }
    }
}

PointResult Simulator::run(const Conditions& conditions, const Observer& observe) {
    for (const std::unique_ptr<Runner>& runner : runners_) {
        runner->start_point(conditions);
    }
    share_ = runners_.size();
    PointResult result{conditions, std::vector<FrameCounts>(experiment_->decoders.size())};
    while (!interrupted_ && !is_over(result)) {
        count(run_round(result.counts.front().frames), result);
        if (observe) {
            observe(result);
        }
    }
    return result;
}

std::vector<Outcome> Simulator::run_round(std::uint64_t first) {
    std::vector<std::uint64_t> bounds = cluster_->gather(std::vector{share_});
    bounds.insert(bounds.begin(), 0);
    std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
    const std::uint64_t frames = std::min(bounds.back(), experiment_->max_frames - first);
    const std::uint64_t begin = bounds[cluster_->rank()] * frames / bounds.back();
    const std::uint64_t end = bounds[cluster_->rank() + 1] * frames / bounds.back();

    const std::size_t decoders = experiment_->decoders.size();
    std::vector<Outcome> outcomes((end - begin) * decoders);
    const auto run_frames = [&](std::size_t thread, std::size_t from, std::size_t to) {
        runners_[thread]->run(first + begin + from,
                              std::span{outcomes}.subspan(from * decoders, (to - from) * decoders));
    };
    const double elapsed = seconds_of([&] { pool_.run(end - begin, run_frames); });
    const double allowed =
        std::clamp(shortest_round_seconds / elapsed, round_growth, short_round_growth);
    const double growth = std::min(allowed, round_seconds / elapsed);
    const double share = std::min(growth * static_cast<double>(share_),
                                  max_outcomes / static_cast<double>(decoders));
    share_ = std::max<std::uint64_t>(static_cast<std::uint64_t>(share), runners_.size());
    return cluster_->gather(std::move(outcomes));
}

void Simulator::count(std::span<const Outcome> outcomes, PointResult& result) {
    for (auto outcome = outcomes.begin(); outcome != outcomes.end() && !is_over(result);) {
        if (outcome->verdict == Outcome::Verdict::not_run) {
            interrupted_ = true;
            return;
        }
        for (FrameCounts& counts : result.counts) {
            const auto [verdict, seconds, seconds_alone, has_likelier_rival] = *outcome++;
            ++counts.frames;
            counts.frame_errors += verdict == Outcome::Verdict::right ? 0 : 1;
            counts.undetected += verdict == Outcome::Verdict::undetected ? 1 : 0;
            counts.ml_errors += has_likelier_rival ? 1 : 0;
            counts.seconds += seconds;
            counts.worst_seconds = std::max<double>({counts.worst_seconds, seconds, seconds_alone});
        }
    }
}

bool Simulator::is_over(const PointResult& result) const {
    const FrameCounts best = result.best();
    return best.frames >= experiment_->max_frames ||
           (experiment_->max_errors > 0 && best.frame_errors >= experiment_->max_errors);
}

} // namespace rslist::apps::simulate
