// Lemma 12. Multiplying by X modulo each P_i is the block companion matrix C = Z - V W^T, and
// A' - C A' Z^T = V' W'^T is zero but for the first column of each block. So A' has the generator
// Y = [-V V'] and Z = [W^T A' Z^T; W'^T], where W^T A' lists the last row of each block.
#include "approximation/toeplitz.hpp"

#include "approximation/linear_system.hpp"

namespace rslist::detail {
namespace {

// X^n F modulo P. The quotient is the reversal of the first n terms of F / P in 1 / X.
template <class F>
Poly<F> shifted_remainder(const F& field, const Poly<F>& entry, const Congruence<F>& congruence,
                          const Poly<F>& series, std::size_t n) {
    const std::size_t degree = congruence.degree();
    Poly<F> remainder =
        scaled(field, multiply(field, reversed(series, n), congruence.modulus, {0, degree}),
               field.negate(1));
    add_scaled(field, remainder, slice(entry, {0, degree - std::min(degree, n)}), 1, n);
    return remainder;
}

} // namespace

template <class F>
ToeplitzLike<F> toeplitz_system(const F& field, const Approximation<F>& problem) {
    const std::vector<std::size_t>& bounds = problem.bounds;
    const std::size_t mu = problem.congruences.size();
    const Element<F> minus_one = field.negate(1);
    ToeplitzLike<F> system = blank_system(problem);
    Vectors<F>& y = system.left;
    Vectors<F>& z = system.right;

    for (std::size_t i = 0, r = 0; i < mu; r += problem.congruences[i++].degree()) {
        const Congruence<F>& congruence = problem.congruences[i];
        // Step 1: V_i holds P_i. Its leading 1 falls in the next block, if there is one.
        add_scaled(field, y[i], slice(congruence.modulus, {0, system.rows - r}), minus_one, r);
        // Lemma 13: the top coefficient of X^h F modulo P is term h of F / P in 1 / X.
        const std::vector<Poly<F>> series = expand_fractions(field, problem, i);
        for (std::size_t j = 0, c = 0; j < bounds.size(); c += bounds[j++]) {
            const Poly<F>& entry = problem.matrix(j, i);
            // Steps 3 and 4: V'_j is the first column of block j, less the one after block j - 1.
            add_scaled(field, y[mu + j], slice(entry, {0, congruence.degree()}), 1, r);
            if (j + 1 < bounds.size()) {
                add_scaled(field, y[mu + j + 1],
                           shifted_remainder(field, entry, congruence, series[j], bounds[j]),
                           minus_one, r);
            }
            // Steps 5 and 6: the block's last row, moved one place to the right.
            std::copy_n(series[j].data(), std::min(bounds[j], system.columns - c - 1),
                        z[i].data() + c + 1);
        }
    }
    for (std::size_t j = 0, c = 0; j < bounds.size(); c += bounds[j++]) {
        z[mu + j][c] = 1; // Step 2: W'_j.
    }
    return system;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, toeplitz_system)

} // namespace rslist::detail
