#include "algebra/product_tree.hpp"
#include "common/random.hpp"
#include "roots/field_roots.hpp"
#include "roots/series_roots.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(planted_roots)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

// equation * (denominator * Y - numerator)
template <class F>
std::vector<Poly<F>> with_root(const F& field, const std::vector<Poly<F>>& equation,
                               const Poly<F>& numerator, const Poly<F>& denominator) {
    std::vector<Poly<F>> product(equation.size() + 1);
    for (std::size_t j = 0; j < equation.size(); ++j) {
        add_scaled(field, product[j], multiply(field, equation[j], numerator), field.negate(1));
        add_scaled(field, product[j + 1], multiply(field, equation[j], denominator), 1);
    }
    return product;
}

BOOST_AUTO_TEST_CASE(field_roots_with_any_multiplicities) {
    for (const Field& description : sample_fields()) {
        with_field(description, []<class F>(const F& field) {
            Random random{1};
            for (int trial = 0; trial < 40; ++trial) {
                const std::size_t count = std::min<std::uint64_t>(1 + trial % 3, field.size());
                auto roots = random.distinct<Element<F>>(count, field.size());
                Elements<F> repeated;
                for (const auto root : roots) {
                    repeated.insert(repeated.end(), random.between(1, 12), root);
                }
                std::sort(roots.begin(), roots.end());
                const auto polynomial = scaled(field, from_roots(field, repeated), field.negate(1));
                BOOST_REQUIRE(field_roots(field, polynomial) == roots);
            }
        });
    }
    const NarrowPrimeField field{Field::prime(2147483647)}; // 3 modulo 4, so -1 is no square
    BOOST_TEST(field_roots(field, Poly<NarrowPrimeField>{1, 0, 1}).empty());
}

BOOST_AUTO_TEST_CASE(repeated_and_clustered_series_are_all_found) {
    for (const Field& description : sample_fields()) {
        with_field(description, []<class F>(const F& field) {
            Random random{2};
            for (const std::size_t terms : {1, 2, 5, 33, 300}) {
                std::vector<Poly<F>> equation{{0, 0, 1}};
                std::set<Poly<F>> expected;
                auto numerator = random.elements(field, terms + 2);
                auto denominator = random.elements(field, 4);
                denominator[0] = 1;
                for (int root = 0; root < 3; ++root) {
                    numerator[random.below(numerator.size())] = random.elements(field, 1)[0];
                    expected.insert(divide_series(field, numerator, denominator, terms));
                    for (std::size_t copies = random.between(1, 3); copies > 0; --copies) {
                        equation = with_root(field, equation, numerator, denominator);
                    }
                }
                equation = with_root(field, equation, {1}, {0, 1}); // 1 / X is no power series
                std::multiset<Poly<F>> found;
                for (const Poly<F>& root : series_roots(field, equation, terms)) {
                    found.insert(slice(root, {}));
                }
                BOOST_REQUIRE_MESSAGE(std::ranges::equal(found, expected),
                                      describe(field.description()) << ", " << terms << " terms");
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(polynomials_come_back_from_infinity) {
    const ByteField field{Field::binary(8)};
    const Poly<ByteField> high{7, 0, 3, 1};
    const Poly<ByteField> low{0, 9};
    const auto equation = with_root(field, with_root(field, {{5, 1}}, high, {1}), low, {1});
    BOOST_TEST((roots_at_infinity(field, equation, 3, 4) == std::vector{low, high}));
    BOOST_TEST((roots_at_infinity(field, equation, 2, 3) == std::vector<Poly<ByteField>>{low}));
}

BOOST_AUTO_TEST_SUITE_END()
