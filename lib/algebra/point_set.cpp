#include "algebra/point_set.hpp"

namespace rslist::detail {
namespace {

// Up to this many points or terms, Horner's rule on the kernels beats the tree.
template <class F>
constexpr std::size_t direct_size = sizeof(Element<F>) == 1   ? 512
                                    : sizeof(Element<F>) == 8 ? 60
                                                              : 240;

template <class F>
constexpr std::size_t leaf_size = sizeof(Element<F>) == 1 ? direct_size<F> : direct_size<F> / 4;

} // namespace

template <class F>
const ProductTree<F>& PointSet<F>::tree() const {
    return tree_.get([this] { return ProductTree<F>{field_, points_, leaf_size<F>}; });
}

template <class F>
const Modulus<F>& PointSet<F>::modulus() const {
    return modulus_.get([this] { return Modulus<F>{field_, vanishing(), size()}; });
}

template <class F>
bool PointSet<F>::is_direct(std::size_t terms) const noexcept {
    return std::min(size(), terms) <= direct_size<F>;
}

template <class F>
const Elements<F>& PointSet<F>::lagrange_weights() const {
    return weights_.get([this] {
        Poly<F> derivative(size());
        differentiate(field_, derivative.data(), vanishing());
        Elements<F> weights = evaluate(derivative);
        invert_each(field_, weights);
        return weights;
    });
}

template <class F>
Elements<F> PointSet<F>::evaluate(View<F> polynomial) const {
    Elements<F> values(size());
    if (is_direct(polynomial.size())) {
        field_.evaluate(values.data(), points_.data(), size(), polynomial.data(),
                        polynomial.size());
    } else {
        const Poly<F> remainder = modulus().reduce({polynomial.begin(), polynomial.end()});
        evaluate_below(tree(), multiply(field_, remainder, modulus().reciprocal(), {size() - 1}),
                       values.data());
    }
    return values;
}

template <class F>
void PointSet<F>::evaluate_below(const ProductTree<F>& node, const Poly<F>& scaled,
                                 Element<F>* out) const {
    if (node.is_leaf()) {
        const Poly<F> remainder = multiply(field_, scaled, node.product(), {node.size()});
        field_.evaluate(out, node.roots().data(), node.size(), remainder.data(), remainder.size());
        return;
    }
    for (const ProductTree<F>* part : {&node.left(), &node.right()}) {
        evaluate_below(*part, node.descend(field_, {&scaled, 1}, *part).front(), out);
        out += part->size();
    }
}

// The numerator of the sum of weights[i] / (X - x_i) over a node. It overwrites the weights.
template <class F>
Poly<F> PointSet<F>::numerator(const ProductTree<F>& node, Element<F>* weights) const {
    if (node.is_leaf()) {
        Elements<F> sums(node.size());
        field_.power_sums(sums.data(), sums.size(), weights, node.roots().data(), node.size());
        return multiply(field_, reversed(sums, node.size()), node.product(), {node.size()});
    }
    Poly<F> sum = multiply(field_, numerator(node.left(), weights), node.right().product());
    const Poly<F> right = numerator(node.right(), weights + node.left().size());
    add_scaled(field_, sum, multiply(field_, right, node.left().product()), 1);
    trim(sum);
    return sum;
}

template <class F>
Poly<F> PointSet<F>::interpolate(View<F> values) const {
    return numerator(tree(), pointwise_product(field_, values, lagrange_weights()).data());
}

template <class F>
Elements<F> PointSet<F>::power_sums(View<F> weights, std::size_t count) const {
    Elements<F> terms(weights.begin(), weights.end());
    Elements<F> sums;
    if (is_direct(count)) {
        sums.resize(count);
        field_.power_sums(sums.data(), count, terms.data(), points_.data(), size());
    } else {
        const Poly<F> top = reversed(numerator(tree(), terms.data()), size());
        sums = count <= size()
                   ? multiply(field_, top, reversed(modulus().reciprocal(), size()), {0, count})
                   : divide_series(field_, top, reversed(vanishing(), size() + 1), count);
        sums.resize(count);
    }
    return sums;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, PointSet)

} // namespace rslist::detail
