// Lemma 10. A - Z A Z is zero but for the first row and the last column of each block, so it is
// V W with V = [V' O^(V)] and W = [O^(W); W'], where the O are unit vectors that place those lines.
#include "approximation/hankel.hpp"

#include "approximation/linear_system.hpp"

namespace rslist::detail {

template <class F>
ToeplitzLike<F> hankel_system(const F& field, const Approximation<F>& problem) {
    const std::vector<std::size_t>& bounds = problem.bounds;
    const std::size_t nu = bounds.size();
    const Element<F> minus_one = field.negate(1);
    ToeplitzLike<F> system = blank_system(problem);
    Vectors<F>& v = system.left;
    Vectors<F>& w = system.right;

    Poly<F> row_above(system.columns); // The last row of the blocks above.
    for (std::size_t i = 0, r = 0; i < problem.congruences.size(); ++i) {
        const std::size_t height = problem.congruences[i].degree();
        const std::vector<Poly<F>> s = expand_fractions(field, problem, i);
        Poly<F>& first_row = w[nu + i];
        field.scale(first_row.data(), row_above.data() + 1, minus_one, system.columns - 1);
        for (std::size_t j = 0, c = 0; j < nu; c += bounds[j++]) {
            // w_ij: the block's first row, less the row above moved one place to the left.
            field.axpy(&first_row[c], s[j].data(), 1, bounds[j]);
            std::copy_n(&s[j][height - 1], bounds[j], &row_above[c]);
            // v_ij: the rest of its last column, less the next column moved one place down.
            Element<F>* const last_column = v[j].data() + r + 1;
            std::copy_n(s[j].data() + bounds[j], height - 1, last_column);
            if (j + 1 < nu) {
                field.axpy(last_column, s[j + 1].data(), minus_one, height - 1);
            }
        }
        v[nu + i][r] = 1;
        r += height;
    }
    for (std::size_t j = 0, c = 0; j < nu; ++j) {
        c += bounds[j];
        w[j][c - 1] = 1;
    }

    for (Poly<F>& row : w) { // (V, W J) generates A J.
        std::reverse(row.begin(), row.end());
    }
    return system;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, hankel_system)

} // namespace rslist::detail
