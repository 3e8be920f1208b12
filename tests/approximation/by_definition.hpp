// Problem 2 by its definition and plain Gaussian elimination, with none of the solvers' code.
#pragma once

#include "approximation/problem.hpp"
#include "approximation/structured/toeplitz_like.hpp"
#include "common/effort.hpp"
#include "common/random.hpp"

namespace rslist::testing {

using detail::Approximation;
using detail::Elements;
using detail::Poly;

/// Each element width, and the fields that are too small for a random preconditioner.
inline std::vector<Field> paper_fields() {
    return {Field::prime(2),          Field::prime(3),
            Field::binary(3),         Field::binary(8),
            Field::binary(16),        Field::prime(65537),
            Field::prime(2147483647), Field::prime(largest_prime)};
}

/// Calls check(field) with each of paper_fields().
template <class Check>
void for_each_paper_field(Check check) {
    for (const Field& field : paper_fields()) {
        detail::with_field(field, check);
    }
}

/// The same for large problems. Under AddressSanitizer, only one field of each element width.
template <class Check>
void for_each_field_at_scale(Check check) {
    const std::vector widths{Field::binary(8), Field::binary(16), Field::prime(65537),
                             Field::prime(largest_prime)};
    for (const Field& field : sanitized ? widths : paper_fields()) {
        detail::with_field(field, check);
    }
}

/// A dense matrix, column by column.
template <class F>
using Columns = std::vector<Elements<F>>;

template <class F>
struct Elimination {
    std::size_t rank = 0;
    /// The null vector whose last non-zero entry comes first, up to that entry, which is 1.
    Elements<F> first_dependency{};
};

template <class F>
Elimination<F> eliminate(const F& field, const Columns<F>& columns) {
    Elimination<F> result;
    std::vector<std::pair<std::size_t, Elements<F>>> pivots;
    for (std::size_t j = 0; j < columns.size(); ++j) {
        Elements<F> column = columns[j]; // The combination that it stands for follows it.
        const std::size_t rows = column.size();
        column.resize(rows + j + 1);
        column.back() = 1;
        for (const auto& [row, pivot] : pivots) {
            field.axpy(&column[row], &pivot[row], field.negate(column[row]), pivot.size() - row);
        }
        const std::size_t row =
            std::find_if(column.begin(), column.end(), std::identity{}) - column.begin();
        if (row < rows) {
            pivots.emplace_back(row, detail::scaled(field, column, field.inverse(column[row])));
        } else if (result.first_dependency.empty()) {
            result.first_dependency.assign(column.begin() + rows, column.end());
        }
    }
    result.rank = pivots.size();
    return result;
}

template <class F>
Elements<F> dense_times(const F& field, const Columns<F>& columns, const Elements<F>& vector) {
    Elements<F> product(columns.front().size());
    for (std::size_t j = 0; j < vector.size(); ++j) {
        field.axpy(product.data(), columns.at(j).data(), vector[j], product.size());
    }
    return product;
}

/// The sum of left[k] * right[k]^T.
template <class F>
Columns<F> displacement_of(const F& field, const detail::ToeplitzLike<F>& a) {
    Columns<F> columns(a.columns, Elements<F>(a.rows));
    for (std::size_t k = 0; k < a.left.size(); ++k) {
        for (std::size_t j = 0; j < a.right[k].size(); ++j) {
            detail::add_scaled(field, columns.at(j), a.left[k], a.right[k][j]);
        }
    }
    return columns;
}

/// Column (j, d) stacks the remainders of X^d * F_ij modulo each P_i.
template <class F>
Columns<F> remainder_matrix(const F& field, const Approximation<F>& problem) {
    Columns<F> columns;
    for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
        const std::size_t first = columns.size();
        columns.resize(first + problem.bounds[j]);
        for (std::size_t i = 0; i < problem.congruences.size(); ++i) {
            const Poly<F>& modulus = problem.congruences[i].modulus;
            Poly<F> remainder = problem.matrix(j, i);
            for (std::size_t column = first; column < columns.size(); ++column) {
                remainder.resize(modulus.size() - 1);
                columns[column].insert(columns[column].end(), remainder.begin(), remainder.end());
                remainder.insert(remainder.begin(), 0);
                detail::add_scaled(field, remainder, modulus, field.negate(remainder.back()));
            }
        }
    }
    return columns;
}

/// Trims a solution and makes its first non-zero polynomial monic.
template <class F>
detail::Solution<F> normalised(const F& field, detail::Solution<F> solution) {
    if (solution) {
        std::for_each(solution->begin(), solution->end(), detail::trim<detail::Element<F>>);
        const Poly<F> first = *std::find_if(solution->begin(), solution->end() - 1,
                                            [](const Poly<F>& entry) { return !entry.empty(); });
        for (Poly<F>& entry : *solution) {
            entry = detail::scaled(field, entry, field.inverse(first.at(first.size() - 1)));
        }
    }
    return solution;
}

/// The minimal solution, normalised, for the columns of one unknown after another.
template <class F>
detail::Solution<F> minimal_solution(const F& field, const Columns<F>& columns,
                                     const std::vector<std::size_t>& bounds) {
    std::vector<std::array<std::int64_t, 3>> monomials; // degree - bound, unknown, column
    for (std::size_t j = 0; j < bounds.size(); ++j) {
        for (auto key = -static_cast<std::int64_t>(bounds[j]); key < 0; ++key) {
            monomials.push_back(
                {key, static_cast<std::int64_t>(j), static_cast<std::int64_t>(monomials.size())});
        }
    }
    std::sort(monomials.begin(), monomials.end());
    Columns<F> ordered;
    for (const auto& monomial : monomials) {
        ordered.push_back(columns[monomial[2]]);
    }
    const Elements<F> dependency = eliminate(field, ordered).first_dependency;
    if (dependency.empty()) {
        return std::nullopt;
    }
    std::vector<Poly<F>> solution(bounds.size());
    for (std::size_t i = 0; i < dependency.size(); ++i) {
        solution[monomials[i][1]].push_back(dependency[i]);
    }
    return normalised<F>(field, solution);
}

/// `parts` positive numbers with that sum.
inline std::vector<std::size_t> random_parts(Random& random, std::size_t sum, std::size_t parts) {
    std::vector<std::size_t> cuts = random.distinct(std::min(parts, sum) - 1, sum - 1);
    cuts.push_back(sum - 1);
    std::sort(cuts.begin(), cuts.end());
    std::adjacent_difference(cuts.begin(), cuts.end(), cuts.begin());
    ++cuts.front();
    return cuts;
}

struct ApproximationSize {
    std::size_t equations;
    std::size_t coefficients;
    std::size_t moduli;
    std::size_t unknowns;
};

/// About half of the moduli split, with repeated roots, and come with their roots.
template <class F>
Approximation<F> random_approximation(const F& field, Random& random, ApproximationSize size) {
    Approximation<F> problem{{}, {}, random_parts(random, size.coefficients, size.unknowns)};
    const std::vector<std::size_t> degrees = random_parts(random, size.equations, size.moduli);
    problem.matrix = {problem.bounds.size(), degrees.size()};
    for (std::size_t i = 0; i < degrees.size(); ++i) {
        auto& [modulus, roots] = problem.congruences.emplace_back();
        modulus = random.elements(field, degrees[i] + 1);
        modulus.back() = 1;
        if (random.below(2) == 0) {
            roots = random.symbols<detail::Element<F>>(
                degrees[i], random.between(1, std::min<std::uint64_t>(field.size(), degrees[i])));
            detail::expand_roots(field, modulus.data(), roots);
        }
        for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
            problem.matrix(j, i) = random.elements(field, degrees[i]);
        }
    }
    return problem;
}

} // namespace rslist::testing
