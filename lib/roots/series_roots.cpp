// Divide and conquer on the terms, after Alekhnovich: find the first half of a root, substitute it,
// and find the second half. For a simple root the substitution leaves a linear equation, which
// makes this Newton's iteration.
#include "roots/series_roots.hpp"

#include "algebra/polynomial.hpp"
#include "roots/field_roots.hpp"

namespace rslist::detail {
namespace {

template <class F>
using Equation = std::vector<Poly<F>>;

// Divides by the largest power of X that it can, and returns the equation at X = 0.
template <class F>
Poly<F> strip(Equation<F>& equation) {
    const std::size_t valuation = order_at_zero<F>(equation);
    Poly<F> at_zero;
    for (Poly<F>& coefficient : equation) {
        coefficient.erase(coefficient.begin(),
                          coefficient.begin() +
                              static_cast<std::ptrdiff_t>(std::min(valuation, coefficient.size())));
        at_zero.push_back(coefficient.empty() ? 0 : coefficient.front());
    }
    trim(at_zero);
    return at_zero;
}

template <class F>
Equation<F> truncated(const Equation<F>& equation, std::size_t precision) {
    Equation<F> result = slices(equation, {0, precision});
    while (!result.empty() && result.back().empty()) {
        result.pop_back();
    }
    return result;
}

// Q(X, prefix + X^shift Y) modulo X^precision, by Horner's rule for each power of Y in turn.
template <class F>
Equation<F> substitute(const F& field, Equation<F> equation, View<F> prefix, std::size_t shift,
                       std::size_t precision) {
    const std::size_t needed = std::min(equation.size(), (precision + shift - 1) / shift);
    for (std::size_t done = 0; done < needed; ++done) {
        const std::size_t left = precision - done * shift;
        for (std::size_t j = equation.size() - 1; j > done && !prefix.empty(); --j) {
            if (prefix.size() == 1) {
                add_scaled(field, equation[j - 1], equation[j], prefix[0]);
            } else {
                add_scaled(field, equation[j - 1], multiply(field, equation[j], prefix, {0, left}),
                           1);
            }
        }
        equation[done].resize(std::min(equation[done].size(), left));
        equation[done].insert(equation[done].begin(), done * shift, 0);
    }
    equation.resize(needed);
    return equation;
}

// `clustered` says that the equation is about one root's neighbourhood, not about all the roots.
template <class F>
std::vector<Poly<F>> descend(const F& field, Equation<F> equation, std::size_t terms,
                             bool clustered) {
    const Poly<F> at_zero = strip<F>(equation);
    std::vector<Poly<F>> roots;
    if (terms == 1 || at_zero.size() < 2) {
        for (const Element<F> root : field_roots(field, at_zero)) {
            roots.push_back(root == 0 ? Poly<F>{} : Poly<F>{root});
        }
        return roots;
    }
    // Each term strips at most this degree from the equation, which bounds the precision needed.
    const std::size_t precision = (at_zero.size() - 1) * (terms - 1) + 1;
    equation = truncated<F>(equation, precision);
    if (equation.size() == 2) {
        return {
            scaled(field, divide_series(field, equation[0], equation[1], terms), field.negate(1))};
    }
    // One term first parts the roots, so that each goes on at the precision of its own cluster.
    const std::size_t known = clustered ? (terms + 1) / 2 : 1;
    for (const Poly<F>& prefix : descend(field, equation, known, true)) {
        for (const Poly<F>& rest :
             descend(field, substitute(field, equation, prefix, known, precision), terms - known,
                     true)) {
            add_scaled(field, roots.emplace_back(prefix), rest, 1, known);
        }
    }
    return roots;
}

} // namespace

template <class F>
std::vector<Poly<F>> series_roots(const F& field, std::vector<Poly<F>> equation,
                                  std::size_t terms) {
    return descend(field, std::move(equation), terms, false);
}

template <class F>
std::vector<Poly<F>> roots_at_infinity(const F& field, std::vector<Poly<F>> equation,
                                       std::int64_t degree, std::size_t terms) {
    const auto weight = [degree](std::size_t j) { return degree * static_cast<std::int64_t>(j); };
    std::int64_t top = std::numeric_limits<std::int64_t>::min();
    for (std::size_t j = 0; j < equation.size(); ++j) {
        if (!equation[j].empty()) {
            top = std::max(top, static_cast<std::int64_t>(equation[j].size()) + weight(j));
        }
    }
    for (std::size_t j = 0; j < equation.size(); ++j) {
        if (!equation[j].empty()) {
            equation[j] = reversed(equation[j], static_cast<std::size_t>(top - weight(j)));
        }
    }
    std::vector<Poly<F>> roots = series_roots(field, std::move(equation), terms);
    for (Poly<F>& root : roots) {
        root = reversed(root, terms);
        trim(root);
    }
    return roots;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, series_roots)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, roots_at_infinity)

} // namespace rslist::detail
