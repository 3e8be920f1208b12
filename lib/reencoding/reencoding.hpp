#pragma once

#include "algebra/point_set.hpp"
#include "interpolation/problem.hpp"

namespace rslist::detail {

/// Points (x, y), each with the multiplicity that Q must have there.
template <class F>
struct WeightedPoints {
    Elements<F> x;
    Elements<F> y;
    std::vector<std::size_t> multiplicities;

    void add(Element<F> point_x, Element<F> point_y, std::size_t multiplicity) {
        x.push_back(point_x);
        y.push_back(point_y);
        multiplicities.push_back(multiplicity);
    }
};

/// The re-encoding transform (section 4.2 and Algorithm 4). Subtracting the polynomial through k
/// points, the *anchors*, moves them to y = 0, where their conditions need no solver.
template <class F>
class Reencoding {
public:
    /// The anchors have distinct x. Their multiplicities may be 0. The field must outlive this.
    Reencoding(const F& field, const WeightedPoints<F>& anchors)
        : field_{field}, known_{field, anchors.x, anchors.multiplicities} {
        const PointSet<F> points{field, anchors.x};
        vanishing_ = points.vanishing();
        shift_ = points.interpolate(anchors.y);
    }

    /// What is left of the problem on the anchors and the `others`. The unknowns are powers_of_y.
    [[nodiscard]] Interpolation<F> pose(WeightedPoints<F> others,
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

    /// From a solution of that problem, the equation in Z = Y / G, where G vanishes on the anchors.
    /// Its coefficients are far shorter than Q's, as the known factors cancel.
    [[nodiscard]] std::vector<Poly<F>> reduced_equation(std::vector<Poly<F>> solution) const {
        // Q(X, G Z) / W_0 has coefficients Q_j / W_j times the product of (X - x)^(j - m), m < j.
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

    /// The root of Q, in the caller's coordinates, for the root Z = leading_terms / X^k + ...
    [[nodiscard]] Poly<F> restore(View<F> leading_terms) const {
        Poly<F> root = multiply(field_, leading_terms, vanishing_, {vanishing_.size() - 1});
        add_scaled(field_, root, shift_, 1);
        trim(root);
        return root;
    }

private:
    const F& field_;
    KnownZeros<F> known_;
    Poly<F> vanishing_;
    Poly<F> shift_;
};

} // namespace rslist::detail
