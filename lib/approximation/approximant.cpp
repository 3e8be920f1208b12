// If B1 is a basis for some of the conditions and B2 one for the rest as they apply to B1's rows,
// then B2 * B1 is a basis for all (Beckermann and Labahn). The list of moduli is halved first, and
// then each modulus by its roots, so a basis never has more rows than there are unknowns.
#include "approximation/approximant.hpp"

#include "algebra/product_tree.hpp"
#include "approximation/koetter.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

using Slack = std::vector<std::size_t>;

// Takes the columns [begin, end) out of `matrix`.
template <class F>
PolyMatrix<F> take_columns(PolyMatrix<F>& matrix, std::size_t begin, std::size_t end) {
    PolyMatrix<F> part{matrix.rows(), end - begin};
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
        for (std::size_t j = begin; j < end; ++j) {
            part(i, j - begin) = std::move(matrix(i, j));
        }
    }
    return part;
}

template <class F>
Basis<F> compose(const F& field, Basis<F> second, const Basis<F>& first) {
    second.rows = multiply(field, second.rows, first.rows);
    return second;
}

// The coefficient of 1 / X in the fraction times (X - z_0) .. (X - z_(r-1)), for r from the last
// down, is a chain of conditions that vanish together just when the fraction is a polynomial.
// This writes those of one node, from condition `first` on.
template <class F>
void write_chain(const F& field, const ProductTree<F>& node, std::span<const Poly<F>> scaled,
                 KoetterTable<F>& table, std::size_t first) {
    if (!node.is_leaf()) {
        const ProductTree<F>& right = node.right();
        write_chain<F>(field, right, node.descend(field, scaled, right), table, first);
        write_chain<F>(field, node.left(), slices(scaled, {right.size(), node.size()}), table,
                       first + right.size());
        return;
    }
    const std::size_t unknowns = scaled.size();
    const std::size_t size = node.size();
    Aligned<Element<F>> terms{size * unknowns};
    for (std::size_t j = 0; j < unknowns; ++j) {
        for (std::size_t i = 0; i < scaled[j].size(); ++i) {
            terms[i * unknowns + j] = scaled[j][i];
        }
    }
    for (std::size_t r = 0; r + 1 < size && !node.is_monomial(); ++r) {
        field.axpy(terms.data(), terms.data() + unknowns, field.negate(node.roots()[r]),
                   (size - 1 - r) * unknowns);
    }
    for (std::size_t i = 0; i < size; ++i) {
        table.describe(first + i, node.roots()[size - 1 - i], true);
    }
    for (std::size_t j = 0; j < unknowns; ++j) {
        Element<F>* const row = table.discrepancies(j) + first;
        for (std::size_t i = 0; i < size; ++i) {
            row[i] = terms[i * unknowns + j];
        }
    }
}

// One modulus with known roots. `scaled` is a column of scaled remainders.
template <class F>
Basis<F> split_basis(const F& field, const ProductTree<F>& node, const PolyMatrix<F>& scaled,
                     const Slack& slack, Wanted wanted, std::size_t leaf_size) {
    if (node.size() <= leaf_size) {
        KoetterTable<F> table{field, slack, node.size(), wanted};
        write_chain<F>(field, node, scaled.entries(), table, 0);
        return table.solve();
    }
    Basis<F> first = split_basis(field, node.left(),
                                 PolyMatrix<F>(node.descend(field, scaled.entries(), node.left())),
                                 slack, Wanted::all_rows, leaf_size);
    if (first.slack.empty()) {
        return first;
    }
    // The first basis cancels the left denominator, so no division by the right one is needed.
    const PolyMatrix<F> residual =
        multiply(field, first.rows, scaled, {node.left().size(), node.size()});
    return compose(
        field, split_basis(field, node.right(), residual, first.slack, wanted, leaf_size), first);
}

// One modulus with unknown roots. Its quotient becomes one more unknown, and the equation is
// imposed to an order that makes it exact. The quotient never holds a solution's largest monomial.
template <class F>
Basis<F> quotient_basis(const F& field, const Poly<F>& modulus, std::span<const Poly<F>> column,
                        Slack slack, Wanted wanted, std::size_t leaf_size) {
    const std::size_t quotient_length = *std::max_element(slack.begin(), slack.end()) - 1;
    std::vector<Poly<F>> series(column.begin(), column.end());
    if (quotient_length > 0) {
        series.insert(series.begin(), modulus);
        slack.insert(slack.begin(), quotient_length);
    }
    Basis<F> basis = order_basis(field, std::move(series), modulus.size() - 1 + quotient_length,
                                 slack, wanted, leaf_size);
    basis.rows =
        take_columns(basis.rows, basis.rows.columns() - column.size(), basis.rows.columns());
    return basis;
}

template <class F>
class CongruenceSolver {
public:
    CongruenceSolver(const F& field, const Approximation<F>& problem, std::size_t leaf_size)
        : field_{field}, congruences_{problem.congruences}, leaf_size_{leaf_size} {
        // A small modulus still divides long polynomials, and should not need a step a coefficient.
        constexpr std::size_t long_quotient = 256;
        for (const Congruence<F>& congruence : congruences_) {
            moduli_.emplace_back(field, congruence.modulus,
                                 std::max(congruence.degree(), long_quotient));
            degree_before_.push_back(degree_before_.back() + congruence.degree());
        }
    }

    // The congruences from `begin` on, one for each column of `matrix`.
    [[nodiscard]] Basis<F> basis(std::size_t begin, PolyMatrix<F> matrix, Slack slack,
                                 Wanted wanted) const {
        const std::size_t count = matrix.columns();
        if (count == 1) {
            return single_basis(begin, matrix.entries(), std::move(slack), wanted);
        }
        const std::size_t half = balanced_half(begin, count);
        Basis<F> first =
            basis(begin, take_columns(matrix, 0, half), std::move(slack), Wanted::all_rows);
        if (first.slack.empty()) {
            return first;
        }
        PolyMatrix<F> residual = multiply(field_, first.rows, take_columns(matrix, half, count));
        for (std::size_t i = 0; i < residual.rows(); ++i) {
            for (std::size_t j = 0; j < residual.columns(); ++j) {
                residual(i, j) = moduli_[begin + half + j].reduce(std::move(residual(i, j)));
            }
        }
        return compose(field_, basis(begin + half, std::move(residual), first.slack, wanted),
                       first);
    }

private:
    [[nodiscard]] std::size_t balanced_half(std::size_t begin, std::size_t count) const {
        const std::size_t* const sums = &degree_before_[begin];
        const std::size_t middle = std::midpoint(sums[0], sums[count]);
        return static_cast<std::size_t>(std::lower_bound(sums + 1, sums + count - 1, middle) -
                                        sums);
    }

    [[nodiscard]] Basis<F> single_basis(std::size_t index, std::span<const Poly<F>> column,
                                        Slack slack, Wanted wanted) const {
        const Congruence<F>& congruence = congruences_[index];
        if (congruence.roots.empty()) {
            return quotient_basis(field_, congruence.modulus, column, std::move(slack), wanted,
                                  leaf_size_);
        }
        const Poly<F>& reciprocal = moduli_[index].reciprocal();
        // Writing a chain is quadratic too, and gains from one more division than solving it does.
        return split_basis(
            field_, ProductTree<F>{field_, congruence.roots, leaf_size_ - leaf_size_ / 2},
            PolyMatrix<F>(multiply_each(field_, reciprocal, column, {reciprocal.size() - 1})),
            slack, wanted, leaf_size_);
    }

    const F& field_;
    const std::vector<Congruence<F>>& congruences_;
    std::size_t leaf_size_;
    std::vector<Modulus<F>> moduli_;
    std::vector<std::size_t> degree_before_{0};
};

} // namespace

template <class F>
Solution<F> solve_by_basis(const F& field, const Approximation<F>& problem, std::size_t leaf_size) {
    return solution_of(CongruenceSolver<F>{field, problem, leaf_size}.basis(
        0, problem.matrix, problem.bounds, Wanted::minimal_row));
}

template <class F>
Basis<F> order_basis(const F& field, std::vector<Poly<F>> series, std::size_t order,
                     const std::vector<std::size_t>& slack, Wanted wanted, std::size_t leaf_size) {
    for (Poly<F>& entry : series) {
        entry.resize(std::min(entry.size(), order));
    }
    const Elements<F> zeros(order);
    return split_basis(field, ProductTree<F>{field, zeros, leaf_size},
                       PolyMatrix<F>(std::move(series)), slack, wanted, leaf_size);
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, solve_by_basis)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, order_basis)

} // namespace rslist::detail
