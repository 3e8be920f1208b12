#include "simulate/simulator.hpp"

#include "simulate/interruption.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <numeric>

namespace rslist::simulate {
namespace {

/// Long enough to hide the waits between rounds, and short enough for a lively progress line.
constexpr double round_seconds = 0.2;
/// Rounds start small and grow by at most this factor, so that few frames are run and dropped.
constexpr double round_growth = 2;
/// Below this a round is mostly the starting of its threads, so it grows faster.
constexpr double shortest_round_seconds = 0.02;
constexpr double short_round_growth = 32;
/// Outcomes of one rank in a round, which bounds the memory.
constexpr double max_outcomes = 1 << 18;
/// A thread takes this fraction of its part of a round at a time.
constexpr std::uint64_t helpings = 256;

} // namespace

Simulator::Simulator(const Experiment& experiment, const Cluster& cluster, std::size_t threads)
    : experiment_{&experiment}, cluster_{&cluster} {
    while (links_.size() < std::min<std::uint64_t>(threads, experiment.max_frames)) {
        links_.emplace_back(experiment);
    }
}

PointResult Simulator::run(const Conditions& conditions, const Observer& observe) {
    for (Link& link : links_) {
        link.tune(conditions);
    }
    share_ = links_.size();
    PointResult result{conditions, std::vector<Tally>(experiment_->decoders.size())};
    while (!interrupted_ && !is_over(result.tallies)) {
        count(run_round(result.tallies.front().frames), result.tallies);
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

    const auto start = std::chrono::steady_clock::now();
    std::vector<Outcome> outcomes = run_frames(first + begin, end - begin);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    const double allowed =
        std::clamp(shortest_round_seconds / elapsed.count(), round_growth, short_round_growth);
    const double growth = std::min(allowed, round_seconds / elapsed.count());
    const double share = std::min(growth * static_cast<double>(share_),
                                  max_outcomes / static_cast<double>(experiment_->decoders.size()));
    share_ = std::max<std::uint64_t>(static_cast<std::uint64_t>(share), links_.size());
    return cluster_->gather(std::move(outcomes));
}

std::vector<Outcome> Simulator::run_frames(std::uint64_t first, std::uint64_t count) {
    const std::size_t decoders = experiment_->decoders.size();
    const std::uint64_t helping = 1 + count / (helpings * links_.size());
    std::vector<Outcome> outcomes(count * decoders);
    std::atomic<std::uint64_t> taken{0};
    const auto work = [&](Link& link) {
        for (std::uint64_t begin = 0; (begin = taken.fetch_add(helping)) < count;) {
            const std::uint64_t end = std::min(begin + helping, count);
            for (std::uint64_t i = begin; i < end && interruption() == 0; ++i) {
                link.run(first + i, std::span{outcomes}.subspan(i * decoders, decoders));
            }
        }
    };
    std::vector<std::future<void>> helpers;
    for (Link& link : std::span{links_}.subspan(1)) {
        helpers.push_back(std::async(std::launch::async, work, std::ref(link)));
    }
    work(links_.front());
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
    return outcomes;
}

void Simulator::count(std::span<const Outcome> outcomes, std::vector<Tally>& tallies) {
    for (auto outcome = outcomes.begin(); outcome != outcomes.end() && !is_over(tallies);) {
        if (outcome->verdict == Verdict::not_run) {
            interrupted_ = true;
            return;
        }
        for (Tally& tally : tallies) {
            const auto [verdict, seconds] = *outcome++;
            ++tally.frames;
            tally.frame_errors += verdict == Verdict::right ? 0 : 1;
            tally.undetected += verdict == Verdict::undetected ? 1 : 0;
            tally.seconds += seconds;
            tally.worst_seconds = std::max<double>(tally.worst_seconds, seconds);
        }
    }
}

bool Simulator::is_over(const std::vector<Tally>& tallies) const {
    const std::uint64_t fewest = std::ranges::min(tallies, {}, &Tally::frame_errors).frame_errors;
    return tallies.front().frames >= experiment_->max_frames ||
           (experiment_->max_errors > 0 && fewest >= experiment_->max_errors);
}

} // namespace rslist::simulate
