#pragma once

#include "algebra/polynomial_matrix.hpp"

#include <algorithm>

namespace rslist::detail {

/// out = a window of a * b, for row-major matrices of `rows` x `inner` and `inner` x `columns`.
/// Each result arrives as zeros, with room for every coefficient that can be non-zero.
template <class F>
struct ProductTask {
    std::size_t rows;
    std::size_t inner;
    std::size_t columns;
    std::span<const View<F>> a;
    std::span<const View<F>> b;
    std::size_t longest_a; ///< At least 1.
    std::size_t longest_b; ///< At least 1.
    Window window;         ///< Not empty, and within the longest product.
    std::span<Poly<F>> out;
};

/// The estimated time of multiply_classical, in nanoseconds.
template <class F>
double classical_cost(const F& field, const ProductTask<F>& task);

template <class F>
void multiply_classical(const F& field, const ProductTask<F>& task);

/// Does the task by transforms, unless that is estimated to take `cost_to_beat` nanoseconds or
/// more. Returns whether it did.
template <class F>
bool multiply_by_transforms(const F& field, const ProductTask<F>& task, double cost_to_beat);

} // namespace rslist::detail
