// Polynomials and power series. These are short, so they live in the header and work for any type
// that has the operations that they name.
#pragma once

#include "algebra/polynomial_matrix.hpp"

#include <algorithm>
#include <bit>

namespace rslist::detail {

/// A window of a polynomial.
template <class T>
std::vector<T> slice(const std::vector<T>& polynomial, Window window) {
    std::vector<T> part(polynomial.data() + std::min(window.begin, polynomial.size()),
                        polynomial.data() + std::min(window.end, polynomial.size()));
    trim(part);
    return part;
}

/// The same window of each.
template <class Polynomials>
auto slices(const Polynomials& polynomials, Window window) {
    std::vector<typename Polynomials::value_type> parts(polynomials.size());
    std::ranges::transform(polynomials, parts.begin(),
                           [&](const auto& polynomial) { return slice(polynomial, window); });
    return parts;
}

/// The values at those indices.
template <class T, class Indices>
std::vector<T> gather(const std::vector<T>& values, const Indices& indices) {
    std::vector<T> gathered(indices.size());
    std::ranges::transform(indices, gathered.begin(), [&](std::size_t i) { return values[i]; });
    return gathered;
}

/// The vector with one 1, at `index`.
template <class F>
Poly<F> unit_vector(std::size_t index) {
    Poly<F> vector(index + 1);
    vector.back() = 1;
    return vector;
}

/// The exponent of the largest power of X that divides them all; the largest size_t if all are 0.
template <class F>
std::size_t order_at_zero(std::span<const Poly<F>> polynomials) {
    std::size_t order = std::numeric_limits<std::size_t>::max();
    for (const Poly<F>& polynomial : polynomials) {
        const auto first = std::ranges::find_if(polynomial, [](auto c) { return c != 0; });
        if (first != polynomial.end()) {
            order = std::min<std::size_t>(order, first - polynomial.begin());
        }
    }
    return order;
}

/// Exactly `length` coefficients: those of X^(length - 1) * p(1 / X), for p modulo X^length.
template <class T>
std::vector<T> reversed(const std::vector<T>& polynomial, std::size_t length) {
    std::vector<T> result(length);
    std::copy_n(polynomial.begin(), std::min(polynomial.size(), length), result.rbegin());
    return result;
}

/// target += c * X^shift * source. The target grows as needed, and is not trimmed.
template <class F>
void add_scaled(const F& field, Poly<F>& target, View<F> source, Element<F> c,
                std::size_t shift = 0) {
    if (!source.empty()) {
        target.resize(std::max(target.size(), shift + source.size()));
        field.axpy(target.data() + shift, source.data(), c, source.size());
    }
}

/// c * p, with the length of p.
template <class F>
Poly<F> scaled(const F& field, View<F> polynomial, Element<F> c) {
    Poly<F> result(polynomial.size());
    field.scale(result.data(), polynomial.data(), c, polynomial.size());
    return result;
}

/// a * b pointwise, for vectors of one length.
template <class F>
Elements<F> pointwise_product(const F& field, View<F> a, View<F> b) {
    Elements<F> product(a.size());
    field.multiply_add(product.data(), a.data(), b.data(), a.size());
    return product;
}

/// Inverts every element that is not 0, with one division in all (Montgomery's trick).
template <class F>
void invert_each(const F& field, std::span<Element<F>> values) {
    if constexpr (F::is_binary) { // Its inverses are table look-ups.
        for (auto& value : values) {
            value = value == 0 ? 0 : field.inverse(value);
        }
    } else {
        Elements<F> before(values.size());
        Element<F> product = 1;
        for (std::size_t i = 0; i < values.size(); ++i) {
            before[i] = product;
            product = values[i] == 0 ? product : field.multiply(product, values[i]);
        }
        Element<F> inverse = field.inverse(product);
        for (std::size_t i = values.size(); i-- > 0;) {
            if (const Element<F> value = values[i]; value != 0) {
                values[i] = field.multiply(inverse, before[i]);
                inverse = field.multiply(inverse, value);
            }
        }
    }
}

template <class F>
Element<F> value_at(const F& field, View<F> polynomial, Element<F> x) {
    Element<F> value = 0;
    for (std::size_t i = polynomial.size(); i-- > 0;) {
        value = field.add(field.multiply(value, x), polynomial[i]);
    }
    return value;
}

/// Writes the size() - 1 coefficients of the derivative of a non-empty polynomial.
template <class F>
void differentiate(const F& field, Element<F>* out, View<F> polynomial) {
    for (std::size_t i = 1; i < polynomial.size(); ++i) {
        if constexpr (F::is_binary) {
            out[i - 1] = i % 2 == 0 ? 0 : polynomial[i];
        } else {
            out[i - 1] = field.multiply(polynomial[i], field.from_integer(i));
        }
    }
}

/// Writes the roots.size() + 1 coefficients of the product of X - root, in quadratic time.
template <class F>
void expand_roots(const F& field, Element<F>* out, View<F> roots) {
    std::fill_n(out, roots.size(), 0);
    out[roots.size()] = 1;
    for (std::size_t done = 0; done < roots.size(); ++done) {
        Element<F>* const low = out + roots.size() - done - 1;
        field.axpy(low, low + 1, field.negate(roots[done]), done + 1);
    }
}

/// 1 / a modulo X^terms, for a(0) != 0, by Newton's iteration.
template <class F>
Poly<F> inverse_series(const F& field, View<F> a, std::size_t terms) {
    if (terms <= 1) {
        return Poly<F>(terms, field.inverse(a[0]));
    }
    const std::size_t known = (terms + 1) / 2;
    Poly<F> inverse = inverse_series(field, a, known);
    const Poly<F> excess = multiply(field, a, inverse, {known, terms});
    add_scaled(field, inverse, multiply(field, excess, inverse, {0, terms - known}),
               field.negate(1), known);
    return inverse;
}

/// a / b modulo X^terms, for b(0) != 0.
template <class F>
Poly<F> divide_series(const F& field, View<F> a, View<F> b, std::size_t terms) {
    return multiply(field, a, inverse_series(field, b, terms), {0, terms});
}

/// A monic polynomial of degree at least 1, ready to divide by.
template <class F>
class Modulus {
public:
    /// Quotients of up to `quotient_length` coefficients take one step; longer ones take more.
    Modulus(const F& field, Poly<F> polynomial, std::size_t quotient_length)
        : field_{&field}, polynomial_{std::move(polynomial)}, precision_{std::max<std::size_t>(
                                                                  quotient_length, 1)},
          reciprocal_{
              reversed(inverse_series(field, reversed(polynomial_, polynomial_.size()), precision_),
                       precision_)} {}

    [[nodiscard]] const Poly<F>& polynomial() const noexcept { return polynomial_; }
    [[nodiscard]] std::size_t degree() const noexcept { return polynomial_.size() - 1; }
    /// The quotient of X^(degree + quotient_length - 1).
    [[nodiscard]] const Poly<F>& reciprocal() const noexcept { return reciprocal_; }

    [[nodiscard]] Poly<F> reduce(Poly<F> a) const {
        for (trim(a); a.size() > degree(); trim(a)) {
            const std::size_t length = std::min(precision_, a.size() - degree());
            const std::size_t shift = a.size() - degree() - length;
            const Poly<F> quotient =
                multiply(*field_, View<F>{a}.last(length), reciprocal_, {precision_ - 1});
            a.resize(shift + degree());
            add_scaled(*field_, a, multiply(*field_, quotient, polynomial_, {0, degree()}),
                       field_->negate(1), shift);
        }
        return a;
    }

    [[nodiscard]] Poly<F> product(View<F> a, View<F> b) const {
        return reduce(multiply(*field_, a, b));
    }

    /// base^exponent, for an exponent of at least 2.
    [[nodiscard]] Poly<F> power(View<F> base, std::uint64_t exponent) const {
        Poly<F> result(base.begin(), base.end());
        for (std::uint64_t bit = std::bit_floor(exponent) / 2; bit != 0; bit /= 2) {
            result = product(result, result);
            if ((exponent & bit) != 0) {
                result = product(result, base);
            }
        }
        return result;
    }

private:
    const F* field_;
    Poly<F> polynomial_;
    std::size_t precision_;
    Poly<F> reciprocal_;
};

} // namespace rslist::detail
