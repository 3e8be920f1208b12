#pragma once

#include "algebra/polynomial.hpp"

#include <bit>
#include <memory>

namespace rslist::detail {

/// The product of X - root, in quasi-linear time.
template <class F>
Poly<F> from_roots(const F& field, View<F> roots) {
    constexpr std::size_t quadratic_roots = 64;
    if (roots.size() <= quadratic_roots) {
        Poly<F> product(roots.size() + 1);
        expand_roots(field, product.data(), roots);
        return product;
    }
    const std::size_t half = roots.size() / 2;
    return multiply(field, from_roots(field, roots.first(half)),
                    from_roots(field, roots.subspan(half)));
}

/// The products of X - root over a run of roots, over its two parts, and so on down to leaves.
///
/// Walking down, it carries the proper fraction f / product as a *scaled remainder*: the first
/// size() terms of its series in 1 / X, read as the polynomial (f * X^size) div product modulo
/// X^size (Bernstein, "Scaled remainder trees"). A step down is then one middle product.
template <class F>
class ProductTree {
public:
    /// `roots` must outlive the tree. Left parts hold leaf_size times a power of two roots, so a
    /// good leaf size makes their products just fit a transform.
    ProductTree(const F& field, View<F> roots, std::size_t leaf_size)
        : roots_{roots}, monomial_{std::ranges::all_of(roots, std::logical_not{})} {
        if (roots.size() > leaf_size) {
            const std::size_t leaves = (roots.size() + leaf_size - 1) / leaf_size;
            const std::size_t left = leaf_size * std::bit_floor(std::max(leaves * 2 / 3, 1UL));
            left_ = std::make_unique<ProductTree>(field, roots.first(left), leaf_size);
            right_ = std::make_unique<ProductTree>(field, roots.subspan(left), leaf_size);
        }
        if (monomial_) {
            product_ = unit_vector<F>(roots.size());
        } else if (is_leaf()) {
            product_ = from_roots(field, roots);
        } else {
            product_ = multiply(field, left_->product_, right_->product_);
        }
    }

    [[nodiscard]] View<F> roots() const noexcept { return roots_; }
    [[nodiscard]] std::size_t size() const noexcept { return roots_.size(); }
    [[nodiscard]] const Poly<F>& product() const noexcept { return product_; }
    /// Whether every root is 0, so that a scaled remainder is the remainder itself.
    [[nodiscard]] bool is_monomial() const noexcept { return monomial_; }
    [[nodiscard]] bool is_leaf() const noexcept { return left_ == nullptr; }
    [[nodiscard]] const ProductTree& left() const noexcept { return *left_; }
    [[nodiscard]] const ProductTree& right() const noexcept { return *right_; }

    /// The scaled remainders in `part`, which is left() or right(), from those here.
    [[nodiscard]] std::vector<Poly<F>> descend(const F& field, std::span<const Poly<F>> scaled,
                                               const ProductTree& part) const {
        const ProductTree& other = &part == left_.get() ? *right_ : *left_;
        if (!other.monomial_) {
            return multiply_each(field, other.product_, scaled, {other.size(), size()});
        }
        return slices(scaled, {0, part.size()});
    }

private:
    View<F> roots_;
    Poly<F> product_;
    bool monomial_;
    std::unique_ptr<ProductTree> left_;
    std::unique_ptr<ProductTree> right_;
};

} // namespace rslist::detail
