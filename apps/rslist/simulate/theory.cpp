#include "simulate/theory.hpp"

#include "apps/common/bessel.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rslist::apps::simulate {
namespace {

/// The chance of at least one success, accurate however small it is.
double any_of(double trials, double chance) {
    return -std::expm1(trials * std::log1p(-std::min(chance, 1.0)));
}

/// The chance that some Rayleigh envelope passes the Rice envelope of the sent tone. The closed
/// form is an alternating sum that cancels badly, so this integrates by the midpoint rule.
double tone_error_rate(double tones, double signal_to_noise) {
    constexpr int steps = 4000;
    constexpr double deviations = 10;
    const double amplitude = std::sqrt(2 * signal_to_noise);
    const double width = (amplitude + deviations) / steps;
    double sum = 0;
    for (int step = 0; step < steps; ++step) {
        const double r = (step + 0.5) * width;
        const double rice = r * std::exp(-(r - amplitude) * (r - amplitude) / 2) *
                            damped_bessel_i0(amplitude * r, amplitude * r);
        sum += rice * any_of(tones - 1, std::exp(-r * r / 2)) * width;
    }
    return sum;
}

} // namespace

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

double position_error_rate(const Code& code, const Conditions& conditions) {
    if (conditions.kind == ChannelKind::symbol) {
        return conditions.error_rate;
    }
    const double ratio = signal_to_noise(code, conditions);
    const auto symbols = static_cast<double>(code.block_size());
    const auto field_size = static_cast<double>(code.field().size());
    if (conditions.kind == ChannelKind::fsk) {
        return any_of(symbols, tone_error_rate(field_size, ratio));
    }
    return any_of(symbols * std::log2(field_size), std::erfc(std::sqrt(ratio)) / 2);
}

double bounded_distance_error_rate(const Code& code, const Conditions& conditions,
                                   std::size_t depth) {
    const std::size_t n = code.positions();
    const std::size_t d = code.distance();
    const double erasure_rate = conditions.erasure_rate;
    const double unless_erased =
        erasure_rate < 1 ? position_error_rate(code, conditions) / (1 - erasure_rate) : 0;
    double rate = binomial_tail(d, n, erasure_rate);
    for (std::size_t erasures = 0; erasures < d; ++erasures) {
        if (const double weight = binomial(erasures, n, erasure_rate); weight > 0) {
            rate += weight * binomial_tail((d - erasures + 1) / 2, n - erasures, unless_erased);
        }
    }
    return any_of(static_cast<double>(depth), rate);
}

} // namespace rslist::apps::simulate
