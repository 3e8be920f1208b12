#pragma once

#include "algebra/polynomial.hpp"

namespace rslist::detail {

/// Replaces `a` by its remainder and returns the quotient, in quadratic time. The divisor's last
/// coefficient is not 0.
template <class F>
Poly<F> long_divide(const F& field, Poly<F>& a, View<F> divisor) {
    trim(a);
    Poly<F> quotient(a.size() < divisor.size() ? 0 : a.size() - divisor.size() + 1);
    const Element<F> inverse = field.inverse(divisor.back());
    for (std::size_t i = quotient.size(); i-- > 0;) {
        quotient[i] = field.multiply(a[i + divisor.size() - 1], inverse);
        field.axpy(a.data() + i, divisor.data(), field.negate(quotient[i]), divisor.size());
    }
    trim(a);
    return quotient;
}

/// Whether a monic polynomial of degree at least 1 is irreducible.
template <class F>
bool is_irreducible(const F& field, const Poly<F>& polynomial);

/// The default E of a Parvaresh-Vardy code. It is part of the format, and must never change:
/// docs/folded-codes.md gives the rule.
template <class F>
Poly<F> default_irreducible(const F& field, std::size_t degree);

} // namespace rslist::detail
