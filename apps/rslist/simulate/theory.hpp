// The statistics of counted frames, and the error rates of hard decisions from formulas.
#pragma once

#include "apps/common/channel.hpp"

#include <cstddef>
#include <cstdint>

namespace rslist::apps::simulate {

/// The chance of exactly `successes` in `trials`, each of which succeeds with `chance`.
[[nodiscard]] double binomial(std::uint64_t successes, std::uint64_t trials, double chance);

/// The chance of `successes` or more.
[[nodiscard]] double binomial_tail(std::uint64_t successes, std::uint64_t trials, double chance);

struct Interval {
    double low;
    double high;
};

/// Wilson's 95% confidence interval for a chance, from at least one trial.
[[nodiscard]] Interval confidence_interval(std::uint64_t successes, std::uint64_t trials) noexcept;

/// The chance that a position of the code arrives wrong.
[[nodiscard]] double position_error_rate(const Code& code, const Conditions& conditions);

/// The frame error rate of bounded-distance decoding: the chance that one of `depth` words has
/// 2 * errors + erasures >= d.
[[nodiscard]] double bounded_distance_error_rate(const Code& code, const Conditions& conditions,
                                                 std::size_t depth = 1);

} // namespace rslist::apps::simulate
