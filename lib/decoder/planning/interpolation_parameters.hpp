#pragma once

#include <cstdint>
#include <optional>

namespace rslist::detail {

struct InterpolationParameters {
    std::int64_t multiplicity;
    std::int64_t list_size;
};

/// A root must pass through `agreement` of the points, and each variable has the same weight.
struct InterpolationGoal {
    std::int64_t points;
    std::int64_t agreement;
    std::int64_t weight;
    std::int64_t variables = 1;
};

/// The monomials of at most that degree, or some number above limits::monomials.
std::int64_t count_monomials(std::int64_t variables, std::int64_t degree);

/// The least m, and then l >= m, with more unknowns than equations. Both keep to the limits, and
/// l is at most `longest_list`.
std::optional<InterpolationParameters> least_parameters(const InterpolationGoal& goal,
                                                        std::uint64_t longest_list);

} // namespace rslist::detail
