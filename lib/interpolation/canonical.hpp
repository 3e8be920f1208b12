#pragma once

#include "algebra/polynomial.hpp"

#include <rslist/interpolation.hpp>

namespace rslist::detail {

/// A solution as callers get it: trimmed, and scaled so that the first polynomial that is not zero
/// is monic.
template <class F>
std::vector<Polynomial> canonical(const F& field, std::vector<Poly<F>> solution) {
    std::vector<Polynomial> result;
    Element<F> scale = 0;
    for (Poly<F>& polynomial : solution) {
        trim(polynomial);
        if (scale == 0 && !polynomial.empty()) {
            scale = field.inverse(polynomial.back());
        }
        field.scale(polynomial.data(), polynomial.data(), scale, polynomial.size());
        result.emplace_back(polynomial.begin(), polynomial.end());
    }
    return result;
}

} // namespace rslist::detail
