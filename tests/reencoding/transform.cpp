#include "common/random.hpp"
#include "reencoding/reencoding.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(transform)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

using F = NarrowPrimeField;

// Q(X, Y + shift)
std::vector<Poly<F>> shifted(const F& field, std::vector<Poly<F>> q, const Poly<F>& shift) {
    for (std::size_t done = 0; done < q.size(); ++done) {
        for (std::size_t j = q.size() - 1; j > done; --j) {
            add_scaled(field, q[j - 1], multiply(field, q[j], shift), 1);
        }
    }
    return q;
}

// The least total degree of a monomial of Q(X + x, Y + y).
std::size_t multiplicity_at(const F& field, const std::vector<Poly<F>>& q, std::uint32_t x,
                            std::uint32_t y) {
    std::size_t least = std::numeric_limits<std::size_t>::max();
    const Modulus<F> linear{field, {field.negate(x), 1}, 64};
    std::size_t j = 0;
    for (Poly<F> coefficient : shifted(field, q, {y})) {
        trim(coefficient);
        for (std::size_t order = 0; !coefficient.empty(); ++order) {
            if (value_at(field, coefficient, x) != 0) {
                least = std::min(least, order + j);
                break;
            }
            coefficient = multiply(field, coefficient, linear.reciprocal(), {64});
        }
        ++j;
    }
    return least;
}

BOOST_AUTO_TEST_CASE(undoing_it_solves_the_original_problem) {
    const F field{Field::prime(101)};
    Random random{1};
    for (const Solver solver : {Solver::koetter, Solver::approximant}) {
        // An anchor of multiplicity 0, and other points above two of the anchors.
        const WeightedPoints<F> anchors{{0, 5, 9}, random.elements(field, 3), {3, 0, 2}};
        WeightedPoints<F> others{{1, 2, 2, 0, 9}, {4, 8, 15, 0, 0}, {3, 2, 1, 2, 3}};
        others.y[3] = field.add(anchors.y[0], 1);
        others.y[4] = field.add(anchors.y[2], 7);

        const Reencoding<F> reencoding{field, anchors};
        const auto problem = reencoding.pose(others, powers_of_y(4, 2, 10));
        auto q = solve(field, problem, {solver}).value();
        const auto factors = problem.known.factors(
            [](const Poly<F>& group) { return group; },
            [&](const Poly<F>& a, const Poly<F>& b) { return multiply(field, a, b); });
        for (std::size_t j = 0; j < factors.size(); ++j) {
            q[j] = multiply(field, q[j], factors[j]);
        }
        q = shifted(field, q, scaled(field, reencoding.restore({}), field.negate(1)));

        BOOST_TEST(multiplicity_at(field, q, 50, 50) < 10U); // so Q is not 0
        for (const WeightedPoints<F>& points : {anchors, others}) {
            for (std::size_t i = 0; i < points.x.size(); ++i) {
                BOOST_TEST(multiplicity_at(field, q, points.x[i], points.y[i]) >=
                           points.multiplicities[i]);
            }
        }
        for (std::size_t j = 0; j < q.size(); ++j) {
            BOOST_TEST(slice(q[j], {}).size() + 2 * j <= 10U);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
