#pragma once

#include "algebra/fields.hpp"

#include <limits>
#include <span>
#include <vector>

namespace rslist::detail {

/// A polynomial in X: its coefficients from degree 0. Functions accept trailing zeros, and return
/// none unless they promise a length.
template <class F>
using Poly = Elements<F>;

/// Drops trailing zeros.
template <class T>
void trim(std::vector<T>& polynomial) {
    while (!polynomial.empty() && polynomial.back() == 0) {
        polynomial.pop_back();
    }
}

/// The coefficients of degrees begin .. end - 1, moved down to degree 0.
struct Window {
    std::size_t begin = 0;
    std::size_t end = std::numeric_limits<std::size_t>::max();
};

template <class F>
class PolyMatrix {
public:
    PolyMatrix() = default;
    PolyMatrix(std::size_t rows, std::size_t columns)
        : rows_{rows}, columns_{columns}, entries_(rows * columns) {}
    explicit PolyMatrix(std::vector<Poly<F>> column)
        : rows_{column.size()}, columns_{1}, entries_{std::move(column)} {}

    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
    [[nodiscard]] std::size_t columns() const noexcept { return columns_; }
    Poly<F>& operator()(std::size_t row, std::size_t column) noexcept {
        return entries_[row * columns_ + column];
    }
    const Poly<F>& operator()(std::size_t row, std::size_t column) const noexcept {
        return entries_[row * columns_ + column];
    }
    /// Row after row.
    [[nodiscard]] std::span<Poly<F>> entries() noexcept { return entries_; }
    [[nodiscard]] std::span<const Poly<F>> entries() const noexcept { return entries_; }
    [[nodiscard]] std::vector<Poly<F>> take_entries() && noexcept { return std::move(entries_); }

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::vector<Poly<F>> entries_;
};

/// A window of each entry of a * b. A long product transforms each entry once, multiplies
/// pointwise and transforms each result back once.
template <class F>
PolyMatrix<F> multiply(const F& field, const PolyMatrix<F>& a, const PolyMatrix<F>& b,
                       Window window = {});

/// A window of a * b.
template <class F>
Poly<F> multiply(const F& field, View<F> a, View<F> b, Window window = {});

/// A window of a * b for each polynomial of `b`, which transforms `a` only once.
template <class F>
std::vector<Poly<F>> multiply_each(const F& field, View<F> a, std::span<const Poly<F>> b,
                                   Window window = {});

} // namespace rslist::detail
