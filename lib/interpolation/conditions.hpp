// The two forms that the vanishing conditions take for a solver.
#pragma once

#include "approximation/koetter.hpp"
#include "interpolation/problem.hpp"

namespace rslist::detail {

/// The unknowns that are left to find, with the bounds on their quotients by the known factors.
struct OpenUnknowns {
    std::vector<const Unknown*> unknowns;
    std::vector<std::size_t> bounds;
};

/// Every list of `variables` exponents whose sum is below `bound`, in order of that sum.
std::vector<Exponents> exponents_below(std::size_t variables, std::size_t bound);

/// The sum of the exponents.
std::size_t total_degree(const Exponents& exponents);

/// The conditions at a point: C(variables + multiplicity, variables + 1).
std::size_t conditions_at_point(std::size_t variables, std::size_t multiplicity);

/// Binomial coefficients in the field, for Hasse derivatives.
template <class F>
class Binomials {
public:
    /// Holds C(top, bottom) for top < tops and bottom < bottoms.
    Binomials(const F& field, std::size_t tops, std::size_t bottoms)
        : field_{field}, tops_{tops}, table_(tops * bottoms) {
        std::fill_n(table_.begin(), tops, 1);
        for (std::size_t bottom = 1; bottom < bottoms; ++bottom) {
            Element<F>* const row = &table_[bottom * tops];
            for (std::size_t top = bottom; top < tops; ++top) {
                row[top] = field.add(row[top - 1], (row - tops)[top - 1]);
            }
        }
    }

    /// C(top, bottom) for every top.
    [[nodiscard]] View<F> choose(std::size_t bottom) const {
        return View<F>{table_}.subspan(bottom * tops_, tops_);
    }

    /// The factor in the derivative of order `bottom` of Y^top. It is 0 unless bottom <= top.
    [[nodiscard]] Element<F> operator()(const Exponents& top, const Exponents& bottom) const {
        Element<F> product = 1;
        for (std::size_t v = 0; v < top.size(); ++v) {
            product = field_.multiply(product, choose(bottom[v])[top[v]]);
        }
        return product;
    }

private:
    const F& field_;
    std::size_t tops_;
    Elements<F> table_;
};

/// One more than the largest exponent of any variable.
std::size_t exponent_bound(const OpenUnknowns& open);

/// Algorithm 1, with the known factors of Algorithm 4 and the repeated x of section 4.4.
template <class F>
Approximation<F> reduce_to_approximation(const F& field, const Interpolation<F>& problem,
                                         const OpenUnknowns& open);

/// Every Hasse derivative at every point, as a table for Koetter's algorithm.
template <class F>
KoetterTable<F> tabulate_derivatives(const F& field, const Interpolation<F>& problem,
                                     const OpenUnknowns& open, std::size_t equations);

} // namespace rslist::detail
