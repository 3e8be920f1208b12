#include "decoder/soft/osd_bits/window.hpp"

#include "kernels/bit_table.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr std::size_t most_window_bits = 30;
constexpr std::size_t most_check_bits = join_label_shift - join_check_shift;

/// A chance match costs as much as fifty sums, so one in this many probes is hardly felt.
constexpr double probes_per_chance_match = 1000;
/// Beyond those: what a list may spend to forgive wrong costs, and what it may spend if it must.
constexpr double spare_chance_matches = 64;
constexpr double most_chance_matches = 2048;
/// A check that passes more than this is not worth a table.
constexpr double weakest_check = 0.1;
/// Each set that is tried singly costs as much as a match.
constexpr std::size_t most_work_singly = 2048;

/// The errors that the check of a true pair may well have: three deviations above their mean.
/// Near the limit of decoding the dearest pivot costs about 4 nats, whatever the code. A pivot that
/// costs x times as much is then wrong with a chance near (1 - 2x / 3)^3 / 2.
unsigned likely_differences(std::span<const float> check_costs, float dearest) {
    double mean = 0;
    double variance = 0;
    for (const float cost : check_costs) {
        const double root = 1 - 2.0 / 3 * (dearest > 0 ? std::min(cost / dearest, 1.0F) : 0);
        const double chance = root * root * root / 2;
        mean += chance;
        variance += chance * (1 - chance);
    }
    return static_cast<unsigned>(mean + 3 * std::sqrt(variance));
}

/// The chance that at most `tolerance` of some random bits are set.
double chance_to_pass(std::size_t bits, unsigned tolerance) {
    double ways = 1;
    double passing = 1;
    for (std::size_t set = 1; set <= std::min<std::size_t>(tolerance, bits); ++set) {
        ways = ways * static_cast<double>(bits + 1 - set) / static_cast<double>(set);
        passing += ways;
    }
    return std::ldexp(passing, -static_cast<int>(bits));
}

} // namespace

MatchWindow choose_window(std::span<const float> pivot_costs, std::size_t work) {
    if (pivot_costs.empty() || work == 0) {
        return {};
    }
    // With more slots than 1.5 for each set, fewer sets are lost, but the window has more errors.
    const auto wanted_bits = static_cast<std::size_t>(std::bit_width(work + work / 2));
    const std::size_t bits = std::min({wanted_bits, most_window_bits, pivot_costs.size()});
    const std::span<const float> check =
        pivot_costs.subspan(bits, std::min(pivot_costs.size() - bits, most_check_bits));
    unsigned tolerance = likely_differences(check, pivot_costs.front());

    const auto allowed = [probes = static_cast<double>(work) / 2](double matches) {
        return 1 / probes_per_chance_match + matches / probes;
    };
    const double passing = chance_to_pass(check.size(), tolerance);
    if (passing > weakest_check && work <= most_work_singly) {
        return {.bits = 0, .tolerance = 0, .work = work};
    }
    if (passing > std::min(weakest_check, allowed(most_chance_matches))) {
        return choose_window(pivot_costs, work / 2);
    }
    while (tolerance < check.size() &&
           chance_to_pass(check.size(), tolerance + 1) <= allowed(spare_chance_matches)) {
        ++tolerance;
    }
    return {.bits = bits, .tolerance = tolerance, .work = work};
}

} // namespace rslist::detail
