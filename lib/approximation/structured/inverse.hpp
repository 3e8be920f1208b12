// The divide and conquer of Morf and of Bitmead and Anderson, on generators.
//
// Let G and H be the running sums of a generator: (I - Z)^-1 times its left and right vectors. Then
// M A - A N = G H^T, with M = Z (I - Z)^-1 lower and N = -(I - Z^T)^-1 upper triangular. For such
// an operator the Schur complement of A_11 has the generator
//   G_2 - A_21 A_11^-1 G_1,   H_2 - A_12^T A_11^-T H_1,
// and A^-1 has the generator A^-1 G, A^-T H. So no step here makes a generator longer.
#pragma once

#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {

/// The inverse of a leading block A_11 of some matrix. It belongs to that matrix's generator.
template <class F>
struct LeadingInverse {
    std::size_t size = 0;
    Vectors<F> left{};  ///< A_11^-1 G_1.
    Vectors<F> right{}; ///< A_11^-T H_1.
};

/// Matrices up to this size are written out and eliminated with pivoting. That is the faster way
/// there, and it takes only a constant times the memory of a generator of that length.
template <class F>
std::size_t dense_leaf_size(std::size_t generator_length) {
    constexpr std::size_t least = std::max<std::size_t>(512 / sizeof(Element<F>), 128);
    constexpr std::size_t per_vector = 8;
    return std::max(least, per_vector * generator_length);
}

/// Where to cut a block of that size in two.
std::size_t first_half(std::size_t size);

/// Inverts the leading block of that size. If it meets a singular leading block on the way, it
/// stops early with a smaller one, which is empty only if the first entry of A is 0.
template <class F>
LeadingInverse<F> invert_leading(const F& field, const ToeplitzLike<F>& a, std::size_t size);

/// A_22 - A_21 A_11^-1 A_12.
template <class F>
ToeplitzLike<F> schur_complement(const F& field, const ToeplitzLike<F>& a,
                                 const LeadingInverse<F>& inverse);

/// For each vector v, the vector (-A_11^-1 A_12 v, v): the one that ends in v and that the first
/// rows of A send to zero.
template <class F>
Vectors<F> back_substitute(const F& field, const ToeplitzLike<F>& a,
                           const LeadingInverse<F>& inverse, const Vectors<F>& tails);

} // namespace rslist::detail
