#include "timing.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::apps::bench {
namespace {

/// A batch lasts about this long, so that reading the clock costs nothing beside it.
constexpr double batch_seconds = 100e-6;
/// More words than this would leave the cache.
constexpr double max_batch = 256;
constexpr double turn_seconds = 5e-3;
constexpr std::size_t least_samples = 7;
/// A job that has run this long, and for the time that was asked, settles for fewer samples.
constexpr double patience_seconds = 2;
constexpr double high_quantile = 0.95;

class Sampler {
public:
    Sampler(const Job& job, const TimingOptions& options) : job_{job}, options_{options} {
        // The first run warms up, unless it is too long to repeat.
        sample();
        if (!exhausted()) {
            samples_.clear();
            sample();
            batch_ = std::clamp(batch_seconds / samples_.back(), 1.0, max_batch);
        }
        if (batch_ > 1) {
            samples_.clear();
        }
    }

    [[nodiscard]] bool satisfied() const {
        return exhausted() || (spent_ >= options_.seconds && samples_.size() >= least_samples);
    }

    void take_turn() {
        const double end = spent_ + turn_seconds;
        while (spent_ < end && !exhausted()) {
            sample();
        }
    }

    [[nodiscard]] Timing timing() const { return summarise(samples_); }

private:
    [[nodiscard]] bool exhausted() const {
        return !samples_.empty() && spent_ >= patience_seconds + options_.seconds;
    }

    void sample() {
        JobTimer counted{options_.clock};
        const double whole = seconds_of([&] { job_(batch_, counted); }, options_.clock);
        spent_ += std::max(whole, counted.seconds());
        samples_.push_back(counted.seconds() / static_cast<double>(batch_));
    }

    const Job& job_;
    TimingOptions options_;
    std::size_t batch_ = 1;
    double spent_ = 0;
    std::vector<double> samples_;
};

} // namespace

Timing summarise(std::vector<double> samples) {
    std::ranges::sort(samples);
    const std::size_t count = samples.size();
    const auto high_rank = static_cast<std::size_t>(std::ceil(high_quantile * count));
    return {(samples[(count - 1) / 2] + samples[count / 2]) / 2, samples[high_rank - 1], count};
}

std::vector<Timing> time_in_turns(const std::vector<Job>& jobs, const TimingOptions& options) {
    std::vector<Sampler> samplers;
    samplers.reserve(jobs.size());
    for (const Job& job : jobs) {
        samplers.emplace_back(job, options);
    }
    while (!std::ranges::all_of(samplers, &Sampler::satisfied)) {
        std::ranges::for_each(samplers, &Sampler::take_turn);
    }
    std::vector<Timing> timings(jobs.size());
    std::ranges::transform(samplers, timings.begin(), &Sampler::timing);
    return timings;
}

} // namespace rslist::apps::bench
