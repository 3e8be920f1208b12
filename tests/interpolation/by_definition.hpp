// Problem 1 by its definition, with none of the reduction's code.
#pragma once

#include "approximation/by_definition.hpp"
#include "interpolation/problem.hpp"

#include <map>

namespace rslist::testing {

using detail::Exponents;

/// Every list of that many exponents whose sum is at most `degree`, in lexicographic order.
inline std::vector<Exponents> exponents_up_to(std::size_t variables, std::size_t degree) {
    if (variables == 0) {
        return {Exponents{}};
    }
    std::vector<Exponents> all;
    for (std::size_t first = 0; first <= degree; ++first) {
        for (Exponents rest : exponents_up_to(variables - 1, degree - first)) {
            rest.insert(rest.begin(), first);
            all.push_back(std::move(rest));
        }
    }
    return all;
}

/// The coefficients of (T + shift)^exponent.
template <class F>
const Poly<F>& shifted_power(const F& field, std::vector<Poly<F>>& known, Symbol shift,
                             std::size_t exponent) {
    while (known.size() <= exponent) {
        Poly<F> next{1};
        if (!known.empty()) {
            next = detail::scaled(field, known.back(), static_cast<detail::Element<F>>(shift));
            detail::add_scaled(field, next, known.back(), 1, 1);
        }
        known.push_back(std::move(next));
    }
    return known[exponent];
}

/// For each monomial in X and Y, its terms of too low a degree once each point is moved to 0.
template <class F>
Columns<F> vanishing_matrix(const F& field, const InterpolationProblem& problem,
                            const std::vector<Exponents>& monomials) {
    Columns<F> columns(monomials.size());
    for (std::size_t i = 0; i < problem.points.size(); ++i) {
        const std::vector<Symbol>& point = problem.points[i];
        std::vector<std::vector<Poly<F>>> powers(point.size());
        for (const Exponents& term : exponents_up_to(point.size(), problem.multiplicities[i] - 1)) {
            for (std::size_t c = 0; c < monomials.size(); ++c) {
                detail::Element<F> value = 1;
                for (std::size_t v = 0; v < point.size(); ++v) {
                    const Poly<F>& power =
                        shifted_power(field, powers[v], point[v], monomials[c][v]);
                    value = field.multiply(value, term[v] < power.size() ? power[term[v]] : 0);
                }
                columns[c].push_back(value);
            }
        }
    }
    return columns;
}

/// The solution of least weighted degree, with ties broken by the exponents of Y.
template <class F>
std::optional<std::map<Exponents, Poly<F>>> least_interpolant(const F& field,
                                                              const InterpolationProblem& problem) {
    std::vector<Exponents> unknowns;
    std::vector<std::size_t> bounds;
    std::vector<Exponents> monomials;
    for (const Exponents& y : exponents_up_to(problem.weights.size(), problem.list_size)) {
        std::int64_t bound = problem.degree_bound;
        for (std::size_t v = 0; v < y.size(); ++v) {
            bound -= problem.weights[v] * static_cast<std::int64_t>(y[v]);
        }
        unknowns.push_back(y);
        bounds.push_back(std::max<std::int64_t>(bound, 0));
        for (std::size_t degree = 0; degree < bounds.back(); ++degree) {
            monomials.push_back(y);
            monomials.back().insert(monomials.back().begin(), degree);
        }
    }
    const auto solution =
        minimal_solution(field, vanishing_matrix(field, problem, monomials), bounds);
    if (!solution) {
        return std::nullopt;
    }
    std::map<Exponents, Poly<F>> terms;
    for (std::size_t j = 0; j < unknowns.size(); ++j) {
        if (!(*solution)[j].empty()) {
            terms[unknowns[j]] = (*solution)[j];
        }
    }
    return terms;
}

} // namespace rslist::testing
