#include "decoder/planning/interpolation_parameters.hpp"

#include "decoder/planning/last_where.hpp"

#include <rslist/limits.hpp>

#include <algorithm>
#include <functional>

namespace rslist::detail {
namespace {

constexpr auto most_monomials = static_cast<std::int64_t>(limits::monomials);
constexpr auto largest_multiplicity = static_cast<std::int64_t>(limits::multiplicity);

} // namespace

std::int64_t count_monomials(std::int64_t variables, std::int64_t degree) {
    std::int64_t count = 1;
    for (std::int64_t v = 1; v <= variables && count <= most_monomials; ++v) {
        count = count * (degree + v) / v;
    }
    return count;
}

std::optional<InterpolationParameters> least_parameters(const InterpolationGoal& goal,
                                                        std::uint64_t longest_list) {
    const std::int64_t s = goal.variables;
    const auto is_allowed = [&](std::int64_t l) { return count_monomials(s, l) <= most_monomials; };
    const auto longest = static_cast<std::int64_t>(
        last_where(0, std::min<std::uint64_t>(longest_list, limits::monomials), is_allowed)
            .value());
    for (std::int64_t m = 1; m <= std::min(longest, largest_multiplicity); ++m) {
        const std::int64_t bound = m * goal.agreement;
        // Both sides are times s + 1. The monomials' mean degree is l * s / (s + 1).
        const std::int64_t equations = goal.points * m * count_monomials(s, m);
        const auto suffices = [&](std::int64_t l) {
            return count_monomials(s, l) * ((s + 1) * bound - s * l * goal.weight) > equations;
        };
        const std::int64_t high =
            goal.weight == 0 ? longest : std::min(longest, (bound - 1) / goal.weight);
        if (high >= m && suffices(high)) {
            const auto too_short = last_where(m, high, std::not_fn(suffices));
            return InterpolationParameters{m, too_short ? static_cast<std::int64_t>(*too_short) + 1
                                                        : m};
        }
    }
    return std::nullopt;
}

} // namespace rslist::detail
