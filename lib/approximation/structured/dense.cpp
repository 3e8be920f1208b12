#include "approximation/structured/dense.hpp"

#include "support/checkpoint.hpp"

#include <utility>

namespace rslist::detail {

// One spare row follows the others.
template <class F>
DenseMatrix<F>::DenseMatrix(const F& field, std::size_t rows, std::size_t columns)
    : field_{&field}, columns_{columns}, storage_{(rows + 1) * field.padded(columns)}, rows_(rows),
      factors_(rows) {
    for (std::size_t i = 0; i < rows; ++i) {
        rows_[i] = storage_.data() + i * field.padded(columns);
    }
}

template <class F>
DenseMatrix<F>::DenseMatrix(const F& field, const Vectors<F>& rows, std::size_t columns)
    : DenseMatrix{field, rows.size(), columns} {
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::copy(rows[i].begin(), rows[i].end(), rows_[i]);
    }
}

template <class F>
Vectors<F> DenseMatrix<F>::top_rows(std::size_t end) const {
    Vectors<F> rows;
    for (std::size_t i = 0; i < end; ++i) {
        rows.emplace_back(rows_[i], rows_[i] + columns_);
    }
    return rows;
}

template <class F>
Vectors<F> DenseMatrix<F>::last_columns(std::size_t begin) const {
    Vectors<F> columns(columns_ - begin, Poly<F>(rows_.size()));
    for (std::size_t j = 0; j < columns.size(); ++j) {
        std::transform(rows_.begin(), rows_.end(), columns[j].begin(),
                       [at = begin + j](const T* row) { return row[at]; });
    }
    return columns;
}

template <class F>
void DenseMatrix<F>::add_outer_product(View<F> column, View<F> row) {
    T* const spare = storage_.data() + rows_.size() * field_->padded(columns_);
    const std::size_t end = field_->padded(row.size());
    std::fill(std::copy(row.begin(), row.end(), spare), spare + end, 0);
    field_->eliminate(rows_.data(), column.data(), column.size(), spare, 0, end);
}

// The pivot is 1, and the rest of its row is 0 before the column `from`.
template <class F>
void DenseMatrix<F>::clear_column(std::size_t pivot_row, std::size_t column, Window rows,
                                  std::size_t from) {
    T* const* const targets = rows_.data() + rows.begin;
    const std::size_t count = rows.end - rows.begin;
    for (std::size_t i = 0; i < count; ++i) {
        factors_[i] = field_->negate(std::exchange(targets[i][column], 0));
    }
    T* const pivot = rows_[pivot_row];
    pivot[column] = 0;
    field_->eliminate(targets, factors_.data(), count, pivot, from - from % field_->lanes(),
                      field_->padded(columns_));
    pivot[column] = 1;
}

template <class F>
std::vector<std::size_t> DenseMatrix<F>::reduce(std::size_t end) {
    std::vector<std::size_t> pivots;
    std::size_t leading_pivots = 0;
    for (std::size_t column = 0; column < end && pivots.size() < rows_.size(); ++column) {
        checkpoint();
        const std::size_t rank = pivots.size();
        const auto found = std::find_if(rows_.begin() + rank, rows_.end(),
                                        [&](const T* row) { return row[column] != 0; });
        if (found != rows_.end()) {
            std::swap(rows_[rank], *found);
            T* const rest = rows_[rank] + column;
            field_->scale(rest, rest, field_->inverse(*rest), columns_ - column);
            clear_column(rank, column, {rank + 1, rows_.size()}, column);
            pivots.push_back(column);
            leading_pivots += column == rank ? 1 : 0;
        }
    }
    for (std::size_t row = pivots.size(); row-- > 1;) {
        clear_column(row, pivots[row], {0, row}, std::max(pivots[row], leading_pivots));
    }
    return pivots;
}

RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_CLASS, DenseMatrix)

} // namespace rslist::detail
