// A Toeplitz-like matrix times a block of vectors, through products of polynomial matrices, after
// Bostan, Jeannerod and Schost.
//
// With g = left and h = right, A b is the sum over k of g_k(X) * [h_k(1 / X) * b(X)], where the
// brackets drop negative powers. Cut h_k and b into pieces of s coefficients. Piece p of h_k times
// piece q of b is dropped whole if p > q and kept whole if p < q, so there the sum over k can be
// taken first, for all vectors at once. Only p = q needs the brackets, on short polynomials:
//
//   A b = sum_q b_q * S_q + sum_k E_k * g_k,   S_q = sum_(p < q) X^((q - p) s) * T_p,
//   E_k = [sum_p h_kp(1 / X) * b_p],           T_p = sum_k h_kp(1 / X) * g_k.
//
// That is three products of matrices of about alpha x alpha with entries of degree n / alpha.
#include "approximation/structured/toeplitz_like.hpp"

#include <bit>
#include <cmath>

namespace rslist::detail {
namespace {

// Long pieces make E dear, and short ones T and S. A power of two fits a transform.
template <class F>
std::size_t piece_size(std::size_t rows, std::size_t columns, std::size_t pairs) {
    constexpr std::size_t shortest = sizeof(Element<F>) == 1 ? 64 : 32;
    const auto balanced = static_cast<std::size_t>(std::sqrt(
        static_cast<double>(rows) * static_cast<double>(columns) / static_cast<double>(pairs)));
    return std::min(std::max(std::bit_ceil(balanced), shortest), columns);
}

// Entry (j, q) is piece q of vector j.
template <class F>
PolyMatrix<F> pieces_of(const Vectors<F>& vectors, std::size_t pieces, std::size_t size) {
    PolyMatrix<F> matrix{vectors.size(), pieces};
    for (std::size_t j = 0; j < vectors.size(); ++j) {
        for (std::size_t q = 0; q < pieces; ++q) {
            matrix(j, q) = slice(vectors[j], {q * size, (q + 1) * size});
        }
    }
    return matrix;
}

// Entry (p, k) is X^(size - 1) * h_kp(1 / X).
template <class F>
PolyMatrix<F> reversed_pieces_of(const Vectors<F>& h, std::size_t pieces, std::size_t size) {
    PolyMatrix<F> matrix{pieces, h.size()};
    for (std::size_t p = 0; p < pieces; ++p) {
        for (std::size_t k = 0; k < h.size(); ++k) {
            matrix(p, k) = reversed(slice(h[k], {p * size, (p + 1) * size}), size);
        }
    }
    return matrix;
}

template <class F>
PolyMatrix<F> side_by_side(PolyMatrix<F> left, PolyMatrix<F> right) {
    PolyMatrix<F> both{left.rows(), left.columns() + right.columns()};
    auto target = both.entries().begin();
    for (std::size_t i = 0; i < both.rows(); ++i) {
        for (PolyMatrix<F>* part : {&left, &right}) {
            const auto row = part->entries().subspan(i * part->columns(), part->columns());
            target = std::move(row.begin(), row.end(), target);
        }
    }
    return both;
}

// The column of every S_q and then every g_k, modulo X^end.
template <class F>
PolyMatrix<F> long_factors(const F& field, const Vectors<F>& left, const PolyMatrix<F>& h,
                           std::size_t size, std::size_t end) {
    PolyMatrix<F> g{slices(left, {0, end})};
    const std::size_t pieces = h.rows();
    PolyMatrix<F> column{pieces + left.size(), 1};
    if (pieces > 1) {
        PolyMatrix<F> t = multiply(field, h, g, {0, end - 1});
        for (std::size_t q = 1; q < pieces; ++q) {
            Poly<F>& s = column(q, 0) = std::move(t(q - 1, 0));
            s.insert(s.begin(), 0);
            add_scaled(field, s, slice(column(q - 1, 0), {0, end - std::min(end, size)}), 1, size);
        }
    }
    std::move(g.entries().begin(), g.entries().end(), column.entries().begin() + pieces);
    return column;
}

} // namespace

template <class F>
Vectors<F> times(const F& field, const ToeplitzLike<F>& a, const Vectors<F>& vectors, Window rows) {
    rows.end = std::min(rows.end, a.rows);
    std::size_t columns = 0;
    for (const Poly<F>& vector : vectors) {
        columns = std::max(columns, vector.size());
    }
    if (rows.begin >= rows.end || columns == 0 || a.left.empty()) {
        return Vectors<F>(vectors.size());
    }
    const std::size_t size = piece_size<F>(rows.end, columns, a.left.size() * vectors.size());
    const std::size_t pieces = (columns + size - 1) / size;
    const PolyMatrix<F> h = reversed_pieces_of<F>(a.right, pieces, size);
    PolyMatrix<F> b = pieces_of<F>(vectors, pieces, size);
    PolyMatrix<F> e = multiply(field, b, h, {size - 1, 2 * size - 1});
    PolyMatrix<F> product = multiply(field, side_by_side(std::move(b), std::move(e)),
                                     long_factors(field, a.left, h, size, rows.end), rows);
    return std::move(product).take_entries();
}

RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, times)

} // namespace rslist::detail
