#pragma once

#include <cstdint>

namespace rslist::simulate {

/// I0(x) * exp(-damping) for 0 <= x <= damping, to seven digits. std::cyl_bessel_i overflows at
/// high Eb/N0, and is too slow to call for every tone.
[[nodiscard]] double damped_bessel_i0(double x, double damping) noexcept;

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

} // namespace rslist::simulate
