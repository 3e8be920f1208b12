// The steps after interpolation, on inputs that received words seldom lead to.
#include "blocks.hpp"
#include "decoder/folded/pruning.hpp"
#include "encoder/parameters.hpp"
#include "roots/extension_roots.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(block_roots)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

// Any A_1 .. A_s with A_0 chosen so that f is a root.
template <class F>
std::vector<Poly<F>> equation_with_root(const F& field, std::vector<Poly<F>> factors, Poly<F> f,
                                        View<F> powers) {
    Poly<F> constant;
    for (const Poly<F>& factor : factors) {
        add_scaled(field, constant, multiply(field, factor, f), field.negate(1));
        f = pointwise_product(field, f, powers);
    }
    factors.insert(factors.begin(), constant);
    return factors;
}

BOOST_AUTO_TEST_CASE(a_planted_folded_root_lies_in_the_space) {
    for_each_kernel({Field::prime(65537), Field::binary(12)}, []<class F>(const F& field) {
        Random random{3};
        for (const std::size_t k : {4, 100, 1500}) {
            const Elements<F> powers = distinct_powers(field, alpha_of(field, {}), k, "alpha");
            // The lowest terms leave f_0, f_2 and f_(k-1) free, and X^2 divides everything.
            const std::vector<std::size_t> free{0, 2, k - 1};
            Poly<F> lowest(free.size() + 1);
            expand_roots(field, lowest.data(), Elements<F>{1, powers[2], powers.back()});
            std::vector<Poly<F>> factors;
            for (const Element<F> term : lowest) {
                Poly<F>& factor = factors.emplace_back(random.elements(field, k));
                factor.insert(factor.begin(), {0, 0, term});
            }
            factors.emplace_back();
            const Poly<F> f = random.elements(field, k);
            AffineSpace<F> space =
                folded_roots(field, equation_with_root(field, factors, f, powers), powers).value();
            BOOST_REQUIRE(space.directions.size() == free.size());
            for (std::size_t i = 0; i < free.size(); ++i) {
                add_scaled(field, space.origin, space.directions[i], f[free[i]]);
            }
            BOOST_TEST(space.origin == f);
        }
    });
}

BOOST_AUTO_TEST_CASE(a_constant_term_that_nothing_cancels_leaves_no_folded_root) {
    const NarrowPrimeField field{Field::prime(7)};
    const Elements<NarrowPrimeField> powers{1, 3};
    BOOST_TEST(!folded_roots(field, {{0, 1}, {}, {}}, powers).has_value());
    BOOST_TEST(!folded_roots(field, {{1}, {0, 1}, {0, 2}}, powers).has_value());
}

// A block of two symbols cuts two dimensions at most, so this recurses.
BOOST_AUTO_TEST_CASE(pruning_the_space_of_all_messages_equals_brute_force) {
    using F = NarrowPrimeField;
    const Code code = Code::folded({Field::prime(13), 12, 3, 2, 2});
    const std::vector<Word> codewords = every_codeword(code);
    const AffineSpace<F> everything{{5, 0, 2}, {{1, 1, 0}, {0, 1, 7}, {0, 0, 3}}};
    Random random{4};
    for (std::size_t agreement = 2; agreement <= code.positions(); ++agreement) {
        const Word word =
            spliced(code, {random_codeword(code, random), random_codeword(code, random)}, random);
        std::vector<Word> expected;
        std::ranges::copy_if(codewords, std::back_inserter(expected), [&](const Word& codeword) {
            return differing_blocks(code, codeword, word).size() + agreement <= code.positions();
        });
        const BlockWord<F> received = block_word<F>(code, word, {});
        std::vector<Word> found;
        for (const Poly<F>& f : prune(received, everything, agreement)) {
            found.push_back(encoded(code, {f.begin(), f.end()}));
        }
        std::ranges::sort(found);
        BOOST_TEST((found == expected));
    }
}

template <class F>
void check_extension_roots(const F& field, const Poly<F>& modulus, Random& random) {
    const Modulus<F> reducer{field, modulus, modulus.size()};
    const auto elements = every_message(field.description(), reducer.degree());
    for (std::size_t degree = 0; degree < 12; ++degree) {
        std::vector<Poly<F>> coefficients(degree, Poly<F>{});
        for (Poly<F>& coefficient : coefficients) { // Zeros make repeated roots.
            coefficient = reducer.reduce(random.elements(field, random.below(modulus.size())));
        }
        coefficients.push_back({1});
        std::vector<Word> expected;
        std::ranges::copy_if(elements, std::back_inserter(expected), [&](const Word& y) {
            Poly<F> value;
            for (std::size_t i = coefficients.size(); i-- > 0;) {
                value = reducer.product(value, Poly<F>(y.begin(), y.end()));
                add_scaled(field, value, coefficients[i], 1);
            }
            return reducer.reduce(value).empty();
        });
        std::vector<Word> found;
        for (const Poly<F>& root : extension_roots<F>(field, modulus, coefficients)) {
            found.emplace_back(root.begin(), root.end()).resize(reducer.degree());
        }
        std::ranges::sort(found);
        BOOST_TEST((found == expected), describe(field.description()) << ", degree " << degree);
    }
}

BOOST_AUTO_TEST_CASE(extension_roots_equal_brute_force) {
    Random random{5};
    for (const Field& description :
         {Field::prime(2), Field::prime(5), Field::binary(2), Field::binary(3)}) {
        with_field(description, [&](const auto& field) {
            for (std::size_t k = 1; k <= 3; ++k) {
                check_extension_roots(field, default_irreducible(field, k), random);
            }
        });
    }
    // These moduli lie over GF(2), so neither X nor X + 1 generates the extension.
    const ByteField field{Field::binary(2)};
    check_extension_roots(field, {1, 1, 0, 1}, random);
    check_extension_roots(field, {0, 1}, random);
}

BOOST_AUTO_TEST_SUITE_END()
