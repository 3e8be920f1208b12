#include "reencoding/reencoding.hpp"

#include "algebra/point_set.hpp"

namespace rslist::detail {

template <class F>
Reencoding<F>::Reencoding(const F& field, const WeightedPoints<F>& anchors)
    : field_{field}, known_{field, anchors.x, anchors.multiplicities} {
    const PointSet<F> points{field, anchors.x};
    vanishing_ = points.vanishing();
    shift_ = points.interpolate(anchors.y);
}

template <class F>
Interpolation<F> Reencoding<F>::pose(WeightedPoints<F> others,
                                     std::vector<Unknown> unknowns) const {
    const Elements<F> offsets = PointSet<F>{field_, others.x}.evaluate(shift_);
    field_.axpy(others.y.data(), offsets.data(), field_.negate(1), offsets.size());
    Interpolation<F> problem{.x = std::move(others.x),
                             .y = {std::move(others.y)},
                             .multiplicities = std::move(others.multiplicities),
                             .known = known_};
    problem.unknowns.swap(unknowns);
    return problem;
}

// Q(X, G Z) / W_0 has coefficients Q_j / W_j times the product of (X - x)^(j - m) over m < j.
template <class F>
std::vector<Poly<F>> Reencoding<F>::reduced_equation(std::vector<Poly<F>> solution) const {
    Poly<F> below{1};
    Poly<F> tail{1};
    for (std::size_t j = 1; j < solution.size(); ++j) {
        if (j <= known_.groups().size()) {
            below = multiply(field_, below, known_.groups()[j - 1]);
        }
        tail = multiply(field_, tail, below);
        solution[j] = multiply(field_, solution[j], tail);
    }
    return solution;
}

template <class F>
Poly<F> Reencoding<F>::restore(View<F> leading_terms) const {
    Poly<F> root = multiply(field_, leading_terms, vanishing_, {vanishing_.size() - 1});
    add_scaled(field_, root, shift_, 1);
    trim(root);
    return root;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, Reencoding)

} // namespace rslist::detail
