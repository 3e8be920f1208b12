#pragma once

#include "algebra/product_tree.hpp"
#include "support/lazy.hpp"

namespace rslist::detail {

/// Evaluation and interpolation on fixed points, in quasi-linear time. Tables are built on first
/// use, and threads may share the set. The field must outlive it.
template <class F>
class PointSet {
public:
    PointSet(const F& field, Elements<F> points) : field_{field}, points_{std::move(points)} {}

    [[nodiscard]] const Elements<F>& points() const noexcept { return points_; }
    [[nodiscard]] std::size_t size() const noexcept { return points_.size(); }

    /// G, the product of X - x over the points.
    [[nodiscard]] const Poly<F>& vanishing() const { return tree().product(); }
    /// 1 / G'(x) at each point. The points must be distinct.
    [[nodiscard]] const Elements<F>& lagrange_weights() const;

    /// The value at each point.
    [[nodiscard]] Elements<F> evaluate(View<F> polynomial) const;
    /// The polynomial of degree below size() with those values. The points must be distinct.
    [[nodiscard]] Poly<F> interpolate(View<F> values) const;
    /// The sums of weights[i] * points[i]^j for each j < count.
    [[nodiscard]] Elements<F> power_sums(View<F> weights, std::size_t count) const;

private:
    [[nodiscard]] const ProductTree<F>& tree() const;
    [[nodiscard]] const Modulus<F>& modulus() const;
    [[nodiscard]] bool is_direct(std::size_t terms) const noexcept;
    void evaluate_below(const ProductTree<F>& node, const Poly<F>& scaled, Element<F>* out) const;
    [[nodiscard]] Poly<F> numerator(const ProductTree<F>& node, Element<F>* weights) const;

    const F& field_;
    Elements<F> points_;
    Lazy<ProductTree<F>> tree_;
    Lazy<Modulus<F>> modulus_;
    Lazy<Elements<F>> weights_;
};

} // namespace rslist::detail
