// The rules on parameters that every family of codes shares. Each throws Error, naming its rule.
#pragma once

#include "algebra/fields.hpp"
#include "algebra/number_theory.hpp"
#include "support/fail.hpp"

#include <optional>

namespace rslist::detail {

/// 1 <= k <= n <= limits::length.
void require_dimensions(std::size_t n, std::size_t k);

/// The points are distinct elements of the field.
void require_points(const Field& field, std::span<const Symbol> points);

/// `value`, which the message calls `what`, is a non-zero element of the field.
void require_unit(const Field& field, Symbol value, std::string_view what);

/// `alpha`, which must be a non-zero element; by default x or the least primitive root.
template <class F>
Element<F> alpha_of(const F& field, std::optional<Symbol> alpha) {
    if (alpha) {
        require_unit(field.description(), *alpha, "alpha");
        return static_cast<Element<F>>(*alpha);
    }
    return F::is_binary ? 2 : least_generator<Element<F>>(field, field.size());
}

/// The first n powers of `generator`, which must be distinct. The message calls it `what`.
template <class F>
Elements<F> distinct_powers(const F& field, Element<F> generator, std::size_t n,
                            std::string_view what) {
    if (const std::uint64_t order = order_of(field, generator); n > order) {
        fail(ErrorKind::argument, "n = ", n, " is too long: it can be at most ", order,
             ", the order of ", what, " in ", field.description().name());
    }
    Elements<F> powers(n, 1);
    for (std::size_t i = 1; i < n; ++i) {
        powers[i] = field.multiply(powers[i - 1], generator);
    }
    return powers;
}

} // namespace rslist::detail
