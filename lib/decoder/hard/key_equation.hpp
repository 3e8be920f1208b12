#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "support/aligned.hpp"

namespace rslist::detail {

/// The denominators of fractions whose series in 1 / X starts with N given terms.
///
/// They are a * first() + b * second(), and those of degree e have deg a = e - degree() and
/// deg b <= e - (N + 1 - degree()). The two are coprime, unless all N terms are 0.
/// Short sequences go through Berlekamp-Massey in vector registers, with no allocation.
template <class F>
class KeyEquation {
public:
    /// For sequences of up to `longest` terms. The field must outlive it.
    KeyEquation(const F& field, std::size_t longest);

    void solve(View<F> sequence);

    /// The least degree of a denominator.
    [[nodiscard]] std::size_t degree() const noexcept { return first_.size() - 1; }
    /// A denominator of that degree, not monic.
    [[nodiscard]] View<F> first() const noexcept { return first_; }
    [[nodiscard]] Poly<F> second() const;

private:
    void solve_by_halving(View<F> sequence);

    const F& field_;
    std::size_t terms_ = 0;
    Aligned<Element<F>> current_;
    Aligned<Element<F>> previous_;
    Poly<F> first_;
    Poly<F> second_;
};

} // namespace rslist::detail
