#include "approximation/by_definition.hpp"
#include "approximation/hankel.hpp"
#include "approximation/toeplitz.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(generators)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

// The first terms of the reversal of F over the reversal of P, by long division.
template <class F>
Poly<F> key_series(const F& field, const Poly<F>& entry, const Poly<F>& modulus,
                   std::size_t terms) {
    Poly<F> series = reversed(entry, modulus.size() - 1);
    const Poly<F> divisor = reversed(modulus, modulus.size());
    series.resize(terms + divisor.size());
    for (std::size_t i = 0; i < terms; ++i) {
        add_scaled(field, series, View<F>{divisor}.subspan(1), field.negate(series[i]), i + 1);
    }
    return series;
}

template <class F>
Columns<F> mosaic_hankel_matrix(const F& field, const Approximation<F>& problem) {
    Columns<F> columns;
    for (std::size_t j = 0; j < problem.bounds.size(); ++j) {
        Columns<F> block(problem.bounds[j]);
        for (std::size_t i = 0; i < problem.congruences.size(); ++i) {
            const std::size_t height = problem.congruences[i].degree();
            const Poly<F> series = key_series(
                field, problem.matrix(j, i), problem.congruences[i].modulus, height + block.size());
            for (std::size_t v = 0; v < block.size(); ++v) {
                block[v].insert(block[v].end(), &series[v], &series[v + height]);
            }
        }
        columns.insert(columns.end(), block.begin(), block.end());
    }
    return columns;
}

// A, less A moved one place down and `sideways` places to the right.
template <class F>
Columns<F> displaced(const F& field, const Columns<F>& a, std::ptrdiff_t sideways) {
    Columns<F> result = a;
    for (std::size_t j = 0; j < a.size(); ++j) {
        for (std::size_t i = 1; j - sideways < a.size() && i < a[j].size(); ++i) {
            result[j][i] = field.subtract(a[j][i], a[j - sideways][i - 1]);
        }
    }
    return result;
}

template <class Check>
void for_random_problems(Check check) {
    for_each_paper_field([&]<class F>(const F& field) {
        Random random{field.size()};
        for (int trial = 0; trial < 60; ++trial) {
            const std::size_t most = trial % 10 == 0 ? 400 : 12;
            BOOST_TEST_CONTEXT(field.description().name() << ", trial " << trial) {
                check(field, random_approximation(field, random,
                                                  {random.between(1, most), random.between(1, most),
                                                   random.between(1, 5), random.between(1, 5)}));
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(algorithm_2_generates_the_mosaic_hankel_matrix) {
    for_random_problems([]<class F>(const F& field, const Approximation<F>& problem) {
        const ToeplitzLike<F> system = hankel_system(field, problem);
        BOOST_TEST(system.left.size() == problem.congruences.size() + problem.bounds.size());
        Columns<F> product = displacement_of(field, system);
        std::reverse(product.begin(), product.end());
        BOOST_CHECK(product == displaced(field, mosaic_hankel_matrix(field, problem), -1));
    });
}

BOOST_AUTO_TEST_CASE(algorithm_3_generates_the_matrix_of_remainders) {
    for_random_problems([]<class F>(const F& field, const Approximation<F>& problem) {
        const ToeplitzLike<F> system = toeplitz_system(field, problem);
        BOOST_TEST(system.left.size() == problem.congruences.size() + problem.bounds.size());
        BOOST_CHECK(displacement_of(field, system) ==
                    displaced(field, remainder_matrix(field, problem), 1));
    });
}

BOOST_AUTO_TEST_SUITE_END()
