#include "roots/folded_roots.hpp"

#include "algebra/polynomial.hpp"

namespace rslist::detail {
namespace {

// The coefficient of X^t in the equation is B(alpha^t) * f_t plus terms in f_0 .. f_(t-1), where
// B(Z) is the sum of A_i(0) * Z^(i-1). B is not zero, so fewer than s of the f_t are free.
template <class F>
class TriangularSystem {
public:
    TriangularSystem(const F& field, std::span<const Poly<F>> factors, View<F> powers)
        : field_{field}, factors_{factors}, powers_{powers}, inverse_diagonal_(powers.size()),
          twisted_(factors.size(), Elements<F>(powers.size())) {
        Poly<F> b;
        for (const Poly<F>& factor : factors) {
            b.push_back(factor.empty() ? 0 : factor.front());
        }
        field.evaluate(inverse_diagonal_.data(), powers.data(), powers.size(), b.data(), b.size());
        invert_each(field, inverse_diagonal_);
    }

    [[nodiscard]] bool is_free(std::size_t t) const { return inverse_diagonal_[t] == 0; }

    // The solution for that A_0 whose free coefficients are all 0, but for a 1 at `unit`. The
    // equations at free coefficients are left out, which can only add solutions.
    Elements<F> solve(Poly<F> constant, std::optional<std::size_t> unit) {
        residue_ = std::move(constant);
        residue_.resize(powers_.size());
        unit_ = unit;
        solve_range(0, powers_.size());
        return twisted_.front();
    }

private:
    // Up to this many terms, substitution on the kernels beats products of polynomials.
    static constexpr std::size_t direct_terms = 512;

    void solve_range(std::size_t begin, std::size_t end) {
        if (end - begin <= direct_terms) {
            for (std::size_t t = begin; t < end; ++t) {
                substitute(t, end);
            }
            return;
        }
        const std::size_t half = (end - begin) / 2;
        solve_range(begin, begin + half);
        for (std::size_t i = 0; i < factors_.size(); ++i) {
            const View<F> solved = View<F>{twisted_[i]}.subspan(begin, half);
            add_scaled(field_, residue_, multiply(field_, factors_[i], solved, {half, end - begin}),
                       1, begin + half);
        }
        solve_range(begin + half, end);
    }

    // Finds f_t, and adds its terms to the equations below `end`.
    void substitute(std::size_t t, std::size_t end) {
        Element<F> term =
            t == unit_ ? 1 : field_.negate(field_.multiply(residue_[t], inverse_diagonal_[t]));
        for (std::size_t i = 0; i < factors_.size(); ++i) {
            twisted_[i][t] = term;
            field_.axpy(&residue_[t], factors_[i].data(), term,
                        std::min(factors_[i].size(), end - t));
            term = field_.multiply(term, powers_[t]);
        }
    }

    const F& field_;
    std::span<const Poly<F>> factors_; // A_1 .. A_s.
    View<F> powers_;
    Elements<F> inverse_diagonal_;     // 0 where the coefficient is free.
    std::vector<Elements<F>> twisted_; // f(X), f(alpha X), ...
    Elements<F> residue_;              // The left side, with the terms found so far.
    std::optional<std::size_t> unit_;
};

} // namespace

template <class F>
std::optional<AffineSpace<F>> folded_roots(const F& field, std::vector<Poly<F>> equation,
                                           View<F> powers) {
    const std::span<const Poly<F>> factors = std::span{equation}.subspan(1);
    const std::size_t common = order_at_zero<F>(factors);
    if (order_at_zero<F>(equation) < common) {
        return std::nullopt;
    }
    for (Poly<F>& polynomial : equation) {
        polynomial = slice(polynomial, {common, common + powers.size()});
    }
    TriangularSystem<F> system{field, factors, powers};
    AffineSpace<F> space{system.solve(equation.front(), std::nullopt), {}};
    for (std::size_t t = 0; t < powers.size(); ++t) {
        if (system.is_free(t)) {
            space.directions.push_back(system.solve({}, t));
        }
    }
    return space;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, folded_roots)

} // namespace rslist::detail
