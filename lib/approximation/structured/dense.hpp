// Gaussian elimination on the vector kernels, for leaves and for generators.
#pragma once

#include "algebra/extension_field.hpp"
#include "support/aligned.hpp"

namespace rslist::detail {

/// Vectors of one length. Each may leave out its trailing zeros.
template <class F>
using Vectors = std::vector<Poly<F>>;

template <class F>
class DenseMatrix {
public:
    using T = Element<F>;

    /// A matrix of zeros.
    DenseMatrix(const F& field, std::size_t rows, std::size_t columns);
    /// A matrix with those rows.
    DenseMatrix(const F& field, const Vectors<F>& rows, std::size_t columns);

    [[nodiscard]] T* operator[](std::size_t row) noexcept { return rows_[row]; }
    [[nodiscard]] const T* operator[](std::size_t row) const noexcept { return rows_[row]; }
    /// The rows before `end`.
    [[nodiscard]] Vectors<F> top_rows(std::size_t end) const;
    /// The columns from `begin` on.
    [[nodiscard]] Vectors<F> last_columns(std::size_t begin) const;

    /// Adds column * row^T.
    void add_outer_product(View<F> column, View<F> row);

    /// Brings it to reduced row echelon form, with pivots only in the columns before `end`.
    /// Returns the column of each row's pivot; their number is the rank of those columns.
    std::vector<std::size_t> reduce(std::size_t end);

private:
    void clear_column(std::size_t pivot_row, std::size_t column, Window rows, std::size_t from);

    const F* field_;
    std::size_t columns_;
    Aligned<T> storage_;
    std::vector<T*> rows_;
    Elements<F> factors_;
};

} // namespace rslist::detail
