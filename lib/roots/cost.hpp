#pragma once

#include "approximation/cost.hpp"

#include <cmath>

namespace rslist::detail {

/// Seconds to find that many terms of the roots of a typical equation with that many coefficients.
inline double root_finding_seconds(const Field& field, double coefficients, double terms) {
    constexpr double overhead = 5e-6;
    constexpr double products_a_coefficient = 10;
    constexpr double typical_roots = 2;
    return overhead + typical_roots * coefficients *
                          (products_a_coefficient * product_seconds(field, terms) +
                           2 * std::log2(terms) * product_seconds(field, 1));
}

} // namespace rslist::detail
