#include "interpolation/conditions.hpp"

#include <numeric>

namespace rslist::detail {

std::vector<Exponents> exponents_below(std::size_t variables, std::size_t bound) {
    std::vector<Exponents> all;
    if (bound > 0) {
        all.emplace_back(variables, 0);
    }
    // Raising only variables up to the first that is present reaches each list once.
    for (std::size_t i = 0; i < all.size() && total_degree(all[i]) + 1 < bound; ++i) {
        for (std::size_t v = 0; v < variables && (v == 0 || all[i][v - 1] == 0); ++v) {
            Exponents raised = all[i];
            ++raised[v];
            all.push_back(std::move(raised));
        }
    }
    return all;
}

std::size_t total_degree(const Exponents& exponents) {
    return std::accumulate(exponents.begin(), exponents.end(), std::size_t{0});
}

std::size_t conditions_at_point(std::size_t variables, std::size_t multiplicity) {
    std::size_t count = 1;
    for (std::size_t i = 1; i <= variables + 1; ++i) {
        count = count * (multiplicity - 1 + i) / i;
    }
    return count;
}

std::size_t exponent_bound(const OpenUnknowns& open) {
    std::size_t largest = 0;
    for (const Unknown* unknown : open.unknowns) {
        largest = std::max(largest, std::ranges::max(unknown->exponents));
    }
    return largest + 1;
}

} // namespace rslist::detail
