#include "algebra/irreducible.hpp"

#include "support/checkpoint.hpp"

#include <random>

namespace rslist::detail {
namespace {

template <class F>
bool are_coprime(const F& field, Poly<F> a, Poly<F> b) {
    for (trim(b); !b.empty(); std::swap(a, b)) {
        long_divide(field, a, b);
    }
    return a.size() == 1;
}

} // namespace

// Ben-Or's test: X^(q^i) - X is the product of the irreducibles whose degree divides i. Most
// polynomials have a small factor, and leave early.
template <class F>
bool is_irreducible(const F& field, const Poly<F>& polynomial) {
    const Modulus<F> modulus{field, polynomial, polynomial.size()};
    const Poly<F> x{0, 1};
    Poly<F> frobenius = x;
    for (std::size_t degree = 1; 2 * degree < polynomial.size(); ++degree) {
        checkpoint();
        frobenius = modulus.power(frobenius, field.size());
        Poly<F> difference = frobenius;
        add_scaled(field, difference, x, field.negate(1));
        if (!are_coprime(field, polynomial, std::move(difference))) {
            return false;
        }
    }
    return true;
}

// About one scattered candidate in `degree` is irreducible. Lexicographic order has no such
// promise: it starts with q binomials, which can all be reducible.
template <class F>
Poly<F> default_irreducible(const F& field, std::size_t degree) {
    std::minstd_rand sequence{1};
    Poly<F> candidate(degree + 1, 1);
    do {
        std::generate_n(candidate.begin(), degree,
                        [&] { return static_cast<Element<F>>(sequence() % field.size()); });
    } while (!is_irreducible(field, candidate));
    return candidate;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, is_irreducible)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, default_irreducible)

} // namespace rslist::detail
