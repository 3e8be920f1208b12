// Arithmetic on soft values that becomes vector code and gives the same bits on every CPU.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <type_traits>

namespace rslist::detail {

/// exp(-|x|) to float precision, but never below 1e-35.
inline float decay(float x) {
    constexpr auto largest = std::bit_cast<std::int32_t>(80.0F);
    constexpr std::int32_t magnitude_bits = 0x7fffffff;
    constexpr float log2_e = 1.44269504F;
    constexpr float ln2_high = 0.693359375F; // Exact when multiplied by a small integer.
    constexpr float ln2_low = -2.12194440e-4F;
    constexpr float rounder =
        12582912.0F; // Adding it leaves a float's integer part in its low bits.
    constexpr unsigned mantissa_bits = 23;
    constexpr int taylor_terms = 7;

    const auto size =
        std::bit_cast<float>(std::min(std::bit_cast<std::int32_t>(x) & magnitude_bits, largest));
    const float rounded = size * log2_e + rounder;
    const float halvings = rounded - rounder;
    const float rest = halvings * ln2_high - size + halvings * ln2_low;
    float series = 1;
    for (int term = taylor_terms; term > 0; --term) {
        series = 1 + series * rest * (1.0F / static_cast<float>(term));
    }
    return std::bit_cast<float>(std::bit_cast<std::uint32_t>(series) -
                                (std::bit_cast<std::uint32_t>(rounded) << mantissa_bits));
}

/// The natural logarithm of a finite number's size, to its type's precision. A float 0 gives about
/// -88.
template <class Real>
Real natural_log(Real x) {
    constexpr bool narrow = std::is_same_v<Real, float>;
    using Bits = std::conditional_t<narrow, std::int32_t, std::int64_t>;
    constexpr int mantissa_bits = std::numeric_limits<Real>::digits - 1;
    constexpr int last_power = narrow ? 9 : 19;
    constexpr auto root_half = std::bit_cast<Bits>(std::numbers::sqrt2_v<Real> / 2);

    const Bits size = std::bit_cast<Bits>(x) & std::numeric_limits<Bits>::max();
    const Bits exponent = (size - root_half) >> mantissa_bits;
    const auto rest = std::bit_cast<Real>(size - (exponent << mantissa_bits));
    const Real ratio = (rest - 1) / (rest + 1);
    Real series = 0;
    for (int power = last_power; power > 0; power -= 2) {
        series = series * (ratio * ratio) + 2 / static_cast<Real>(power);
    }
    return static_cast<Real>(exponent) * std::numbers::ln2_v<Real> + ratio * series;
}

/// The logarithm of the gamma function of a positive number, to 1e-9, by Stirling's series.
inline double natural_log_gamma(double x) {
    constexpr double large_enough = 8;
    constexpr double half_log_two_pi = 0.91893853320467274;
    double shifts = 1;
    for (; x < large_enough; ++x) {
        shifts *= x;
    }
    const double square = 1 / (x * x);
    const double series = (1.0 / 12 - square * (1.0 / 360 - square / 1260)) / x;
    return (x - 0.5) * natural_log(x) - x + half_log_two_pi + series - natural_log(shifts);
}

/// Picks bits through a mask, as a branch would keep a loop from becoming vector code.
inline float select_float(bool condition, float if_true, float if_false) {
    const std::uint32_t mask = 0U - static_cast<std::uint32_t>(condition);
    return std::bit_cast<float>((std::bit_cast<std::uint32_t>(if_true) & mask) |
                                (std::bit_cast<std::uint32_t>(if_false) & ~mask));
}
inline float at_most(float x, float limit) {
    return select_float(x < limit, x, limit);
}
inline float at_least(float x, float limit) {
    return select_float(x > limit, x, limit);
}

/// exp(-z^2 / 2), but never so small that a product with it leaves the normal floats.
inline float bell_curve(float z) {
    constexpr float least = 1e-22F;
    return decay(z * z / 2) + least;
}

/// The chance that a standard normal variable exceeds z (Abramowitz and Stegun, 26.2.17).
inline float upper_tail(float z) {
    const float t = 1 / (1 + 0.2316419F * std::abs(z));
    const float series =
        t * (0.3193815F + t * (-0.3565638F + t * (1.781478F + t * (-1.821256F + t * 1.330274F))));
    const float beyond = series * bell_curve(z) * 0.39894228F;
    const auto negative = static_cast<float>(std::bit_cast<std::uint32_t>(z) >> 31U);
    return negative + std::copysign(beyond, z);
}

/// Where `is_below` turns from true to false between `low` and `high`, by bisection.
template <class Real, class Predicate>
Real turning_point(Real low, Real high, int steps, Predicate is_below) {
    for (int step = 0; step < steps; ++step) {
        const Real middle = (low + high) / 2;
        (is_below(middle) ? low : high) = middle;
    }
    return (low + high) / 2;
}

} // namespace rslist::detail
