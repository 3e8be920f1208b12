#pragma once

namespace rslist::apps {

/// I0(x) * exp(-damping) for 0 <= x <= damping, to seven digits. std::cyl_bessel_i overflows at
/// high Eb/N0, and is too slow to call for every tone.
[[nodiscard]] double damped_bessel_i0(double x, double damping) noexcept;

} // namespace rslist::apps
