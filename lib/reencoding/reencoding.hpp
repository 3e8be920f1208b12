#pragma once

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
    Reencoding(const F& field, const WeightedPoints<F>& anchors);

    /// What is left of the problem on the anchors and the `others`. The unknowns are powers_of_y.
    [[nodiscard]] Interpolation<F> pose(WeightedPoints<F> others,
                                        std::vector<Unknown> unknowns) const;

    /// From a solution of that problem, the equation in Z = Y / G, where G vanishes on the anchors.
    /// Its coefficients are far shorter than Q's, as the known factors cancel.
    [[nodiscard]] std::vector<Poly<F>> reduced_equation(std::vector<Poly<F>> solution) const;

    /// The root of Q, in the caller's coordinates, for the root Z = leading_terms / X^k + ...
    [[nodiscard]] Poly<F> restore(View<F> leading_terms) const;

private:
    const F& field_;
    KnownZeros<F> known_;
    Poly<F> vanishing_;
    Poly<F> shift_;
};

} // namespace rslist::detail
