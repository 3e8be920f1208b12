#pragma once

#include "algebra/polynomial.hpp"

#include <bit>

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

/// The residues modulo a monic polynomial of degree at least 1. The field must outlive them.
template <class F>
class Residues {
public:
    Residues(const F& field, const Poly<F>& modulus) : modulus_{field, modulus, modulus.size()} {}

    [[nodiscard]] const Poly<F>& modulus() const noexcept { return modulus_.polynomial(); }

    /// base^exponent, for an exponent of at least 2.
    [[nodiscard]] Poly<F> power(View<F> base, std::uint64_t exponent) const {
        Poly<F> result(base.begin(), base.end());
        for (std::uint64_t bit = std::bit_floor(exponent) / 2; bit != 0; bit /= 2) {
            result = modulus_.product(result, result);
            if ((exponent & bit) != 0) {
                result = modulus_.product(result, base);
            }
        }
        return result;
    }

private:
    Modulus<F> modulus_;
};

/// Whether a monic polynomial of degree at least 1 is irreducible.
template <class F>
bool is_irreducible(const F& field, const Poly<F>& polynomial);

/// The default E of a Parvaresh-Vardy code. It is part of the format, and must never change:
/// docs/folded-codes.md gives the rule.
template <class F>
Poly<F> default_irreducible(const F& field, std::size_t degree);

} // namespace rslist::detail
