#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {
namespace {

// Replaces `left` by a basis of its span. A basis in reduced echelon form shows each vector's
// coordinates at the pivots, and `right` takes up those coordinates.
template <class F>
ToeplitzLike<F> with_independent_left(const F& field, const ToeplitzLike<F>& a) {
    DenseMatrix<F> left{field, a.left, a.rows};
    const std::vector<std::size_t> pivots = left.reduce(a.rows);
    DenseMatrix<F> right{field, pivots.size(), a.columns};
    Elements<F> coordinates(pivots.size());
    for (std::size_t k = 0; k < a.left.size(); ++k) {
        std::transform(pivots.begin(), pivots.end(), coordinates.begin(), [&](std::size_t pivot) {
            return pivot < a.left[k].size() ? a.left[k][pivot] : 0;
        });
        right.add_outer_product(coordinates, a.right[k]);
    }
    return {a.rows, a.columns, left.top_rows(pivots.size()), right.top_rows(pivots.size())};
}

} // namespace

template <class F>
ToeplitzLike<F> compressed(const F& field, const ToeplitzLike<F>& a) {
    return transposed(with_independent_left(field, transposed(with_independent_left(field, a))));
}

template <class F>
DenseMatrix<F> to_dense(const F& field, const ToeplitzLike<F>& a, const Vectors<F>& extra) {
    DenseMatrix<F> dense{field, a.rows, a.columns + extra.size()};
    for (std::size_t k = 0; k < a.left.size(); ++k) {
        dense.add_outer_product(a.left[k], a.right[k]);
    }
    for (std::size_t i = 1; i < a.rows && a.columns > 1; ++i) {
        field.axpy(dense[i] + 1, dense[i - 1], 1, a.columns - 1);
    }
    for (std::size_t j = 0; j < extra.size(); ++j) {
        for (std::size_t i = 0; i < extra[j].size(); ++i) {
            dense[i][a.columns + j] = extra[j][i];
        }
    }
    return dense;
}

// The displacement of U A is U (A - Z A Z^T) + (U Z - Z U) A Z^T, and U Z - Z U is zero but for
// its first row and its last column.
template <class F>
ToeplitzLike<F> upper_triangular_times(const F& field, const Poly<F>& first_row,
                                       const ToeplitzLike<F>& a) {
    const std::size_t size = a.rows;
    const Poly<F> above_diagonal = slice(first_row, {1, size});
    ToeplitzLike<F> product{size, a.columns,
                            times<F>(field, {size, size, {{1}}, {first_row}}, a.left), a.right};
    product.left.push_back({1});
    product.left.push_back(scaled(field, reversed(above_diagonal, size), field.negate(1)));
    for (Poly<F>& row : times<F>(field, transposed(a), {above_diagonal, unit_vector<F>(size - 1)},
                                 {0, a.columns - 1})) {
        row.insert(row.begin(), 0);
        product.right.push_back(std::move(row));
    }
    return product;
}

RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, compressed)
RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, to_dense)
RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, upper_triangular_times)

} // namespace rslist::detail
