#include "approximation/structured/inverse.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

// (I - Z)^-1 times each vector.
template <class F>
Vectors<F> running_sums(const F& field, Vectors<F> vectors, std::size_t length) {
    for (Poly<F>& vector : vectors) {
        vector.resize(length);
        std::partial_sum(vector.begin(), vector.end(), vector.begin(),
                         [&](Element<F> a, Element<F> b) { return field.add(a, b); });
    }
    return vectors;
}

// (I - Z) times each vector.
template <class F>
Vectors<F> differences(const F& field, Vectors<F> vectors, std::size_t length) {
    if (length > 1) {
        add_each(field, vectors, slices(vectors, {0, length - 1}), field.negate(1), 1);
    }
    return vectors;
}

// The reversal J times each vector.
template <class F>
Vectors<F> reversals(Vectors<F> vectors, std::size_t length) {
    for (Poly<F>& vector : vectors) {
        vector = reversed(vector, length);
    }
    return vectors;
}

template <class F>
LeadingInverse<F> transposed(LeadingInverse<F> inverse) {
    return {inverse.size, std::move(inverse.right), std::move(inverse.left)};
}

// A_11^-1 times each vector. It is J A_11^-1 J that is Toeplitz-like for our operator.
template <class F>
Vectors<F> inverse_times(const F& field, const LeadingInverse<F>& inverse, Vectors<F> vectors) {
    const std::size_t size = inverse.size;
    const ToeplitzLike<F> mirrored{size, size,
                                   differences(field, reversals<F>(inverse.left, size), size),
                                   differences(field, reversals<F>(inverse.right, size), size)};
    return reversals<F>(times(field, mirrored, reversals<F>(std::move(vectors), size)), size);
}

// [A | G], reduced, and the rank of A. If A is invertible that is [I | A^-1 G].
template <class F>
std::pair<DenseMatrix<F>, std::size_t> eliminate_leaf(const F& field, const ToeplitzLike<F>& a) {
    DenseMatrix<F> system = to_dense(field, a, running_sums(field, a.left, a.rows));
    const std::size_t rank = system.reduce(a.columns).size();
    return {std::move(system), rank};
}

template <class F>
LeadingInverse<F> invert_leaf(const F& field, const ToeplitzLike<F>& a, std::size_t size) {
    while (true) {
        const ToeplitzLike<F> block = leading_block(a, size);
        const auto [system, rank] = eliminate_leaf(field, block);
        if (rank == size) {
            return {size, system.last_columns(size),
                    eliminate_leaf(field, transposed(block)).first.last_columns(size)};
        }
        size = rank;
    }
}

// The left half of the Schur complement's generator.
template <class F>
Vectors<F> schur_left(const F& field, const ToeplitzLike<F>& a, std::size_t size,
                      const Vectors<F>& solved) {
    const Window below{size, a.rows};
    Vectors<F> sums = slices(running_sums(field, a.left, a.rows), below);
    add_each(field, sums, times(field, a, solved, below), field.negate(1));
    return differences(field, std::move(sums), a.rows - size);
}

// A^-1 G, from the same for A_11 and for its Schur complement.
template <class F>
Vectors<F> joined_left(const F& field, const ToeplitzLike<F>& a, const LeadingInverse<F>& first,
                       const Vectors<F>& second) {
    Vectors<F> solved = back_substitute(field, a, first, second);
    add_each(field, solved, first.left, 1);
    return solved;
}

} // namespace

// Whole vectors and whole pieces in the products waste the least.
std::size_t first_half(std::size_t size) {
    constexpr std::size_t unit = 32;
    return (size / 2 + unit - 1) / unit * unit;
}

template <class F>
LeadingInverse<F> invert_leading(const F& field, const ToeplitzLike<F>& a, std::size_t size) {
    if (size <= dense_leaf_size<F>(a.left.size())) {
        return invert_leaf(field, a, size);
    }
    const std::size_t half = first_half(size);
    LeadingInverse<F> first = invert_leading(field, a, half);
    if (first.size < half) {
        return first;
    }
    const ToeplitzLike<F> block = leading_block(a, size);
    const LeadingInverse<F> second =
        invert_leading(field, schur_complement(field, block, first), size - half);
    return {half + second.size, joined_left(field, block, first, second.left),
            joined_left(field, transposed(block), transposed(first), second.right)};
}

template <class F>
ToeplitzLike<F> schur_complement(const F& field, const ToeplitzLike<F>& a,
                                 const LeadingInverse<F>& inverse) {
    return {a.rows - inverse.size, a.columns - inverse.size,
            schur_left(field, a, inverse.size, inverse.left),
            schur_left(field, transposed(a), inverse.size, inverse.right)};
}

template <class F>
Vectors<F> back_substitute(const F& field, const ToeplitzLike<F>& a,
                           const LeadingInverse<F>& inverse, const Vectors<F>& tails) {
    Vectors<F> vectors(tails.size());
    add_each(field, vectors, tails, 1, inverse.size);
    add_each(field, vectors,
             inverse_times(field, inverse, times(field, a, vectors, {0, inverse.size})),
             field.negate(1));
    return vectors;
}

RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, invert_leading)
RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, schur_complement)
RSLIST_FOR_EACH_FIELD_OR_EXTENSION(RSLIST_INSTANTIATE_FUNCTION, back_substitute)

} // namespace rslist::detail
