// Matrices of small displacement rank, as in section 3.1 of the paper. Z shifts a vector down one
// place, and a vector is read as a polynomial, so Z multiplies by X.
#pragma once

#include "algebra/polynomial.hpp"
#include "approximation/structured/dense.hpp"

namespace rslist::detail {

/// The matrix A with A - Z A Z^T = sum of left[k] * right[k]^T. The paper calls the two lists the
/// generator (V, W), and their common size its length alpha.
template <class F>
struct ToeplitzLike {
    std::size_t rows = 0;
    std::size_t columns = 0;
    Vectors<F> left{};  ///< Of length `rows`.
    Vectors<F> right{}; ///< Of length `columns`.
};

/// targets[k] += c * Z^shift * sources[k], for each k.
template <class F>
void add_each(const F& field, Vectors<F>& targets, const Vectors<F>& sources, Element<F> c,
              std::size_t shift = 0) {
    for (std::size_t k = 0; k < targets.size(); ++k) {
        add_scaled(field, targets[k], sources[k], c, shift);
    }
}

template <class F>
ToeplitzLike<F> transposed(ToeplitzLike<F> a) {
    return {a.columns, a.rows, std::move(a.right), std::move(a.left)};
}

/// The square of that size at the top left.
template <class F>
ToeplitzLike<F> leading_block(const ToeplitzLike<F>& a, std::size_t size) {
    return {size, size, slices(a.left, {0, size}), slices(a.right, {0, size})};
}

/// Those rows of A times each vector, in O(alpha^(omega - 1) M(n)) operations for alpha vectors.
template <class F>
Vectors<F> times(const F& field, const ToeplitzLike<F>& a, const Vectors<F>& vectors,
                 Window rows = {});

/// The same matrix by a shortest generator, which is empty just when the matrix is zero.
template <class F>
ToeplitzLike<F> compressed(const F& field, const ToeplitzLike<F>& a);

/// [A | extra], where `extra` lists further columns.
template <class F>
DenseMatrix<F> to_dense(const F& field, const ToeplitzLike<F>& a, const Vectors<F>& extra = {});

/// U * A, for the upper triangular Toeplitz matrix U with that first row of a.rows entries.
/// The generator grows by 2.
template <class F>
ToeplitzLike<F> upper_triangular_times(const F& field, const Poly<F>& first_row,
                                       const ToeplitzLike<F>& a);

} // namespace rslist::detail
