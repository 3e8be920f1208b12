#include "simulate/statistics.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace rslist::simulate {
namespace {

/// From here on, four terms of the asymptotic series of I0 give seven digits.
constexpr double asymptotic_from = 40;
constexpr double series_precision = 1e-8;

/// 1 / j^2 from j = 1, for as many terms as the power series needs below asymptotic_from.
constexpr auto inverse_squares = [] {
    std::array<double, 48> values{};
    for (std::size_t j = 1; j <= values.size(); ++j) {
        values[j - 1] = 1 / static_cast<double>(j * j);
    }
    return values;
}();

} // namespace

double damped_bessel_i0(double x, double damping) noexcept {
    if (x >= asymptotic_from) {
        const double u = 1 / (8 * x);
        const double series = 1 + u * (1 + u * (9.0 / 2 + u * (225.0 / 6)));
        return std::exp(x - damping) * series / std::sqrt(2 * std::numbers::pi * x);
    }
    double term = 1;
    double sum = 1;
    for (const double inverse_square : inverse_squares) {
        term *= x * x / 4 * inverse_square;
        sum += term;
        if (term < series_precision * sum) {
            break;
        }
    }
    return sum * std::exp(-damping);
}

double binomial(std::uint64_t successes, std::uint64_t trials, double chance) {
    if (chance <= 0 || chance >= 1) {
        return successes == (chance <= 0 ? 0 : trials) ? 1 : 0;
    }
    const auto hits = static_cast<double>(successes);
    const auto misses = static_cast<double>(trials - successes);
    const double ways =
        std::lgamma(hits + misses + 1) - std::lgamma(hits + 1) - std::lgamma(misses + 1);
    return std::exp(ways + hits * std::log(chance) + misses * std::log1p(-chance));
}

double binomial_tail(std::uint64_t successes, std::uint64_t trials, double chance) {
    if (successes == 0 || successes > trials) {
        return successes == 0 ? 1 : 0;
    }
    // Sum the side that lies away from the mean, where the terms only shrink.
    const bool above = static_cast<double>(successes) > chance * static_cast<double>(trials);
    const std::uint64_t first = above ? successes : trials - successes + 1;
    const double p = above ? chance : 1 - chance;
    double sum = 0;
    double term = binomial(first, trials, p);
    for (std::uint64_t i = first; term > sum * std::numeric_limits<double>::epsilon(); ++i) {
        sum += term;
        term *= static_cast<double>(trials - i) / static_cast<double>(i + 1) * p / (1 - p);
    }
    return above ? sum : 1 - sum;
}

Interval confidence_interval(std::uint64_t successes, std::uint64_t trials) noexcept {
    constexpr double z = 1.959963984540054; // The normal quantile of 97.5%.
    const auto hits = static_cast<double>(successes);
    const auto count = static_cast<double>(trials);
    const double centre = (hits + z * z / 2) / (count + z * z);
    const double reach = z * std::sqrt(hits * (count - hits) / count + z * z / 4) / (count + z * z);
    return {successes == 0 ? 0 : centre - reach, successes == trials ? 1 : centre + reach};
}

} // namespace rslist::simulate
