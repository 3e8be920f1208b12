#include "algebra/extension_field.hpp"
#include "algebra/polynomial.hpp"
#include "common/random.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(extensions)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class Check>
void for_each_extension(Check check) {
    for (const Field& base : {Field::prime(2), Field::prime(3), Field::prime(61), Field::binary(3),
                              Field::binary(8, 0x11b)}) {
        with_field(base, [&](const auto& built) {
            const ExtensionField extension{built, 500};
            BOOST_TEST(extension.size() >= 500U);
            check(built, extension);
        });
    }
}

BOOST_AUTO_TEST_CASE(it_is_a_field_that_contains_its_base) {
    for_each_extension([](const auto& base, const ExtensionField& field) {
        Random random{1};
        for (int trial = 0; trial < 500; ++trial) {
            const auto x = random.elements(field, 3);
            BOOST_TEST(field.multiply(x[0], field.add(x[1], x[2])) ==
                       field.add(field.multiply(x[0], x[1]), field.multiply(x[0], x[2])));
            BOOST_TEST(field.add(x[0], field.add(x[1], x[2])) ==
                       field.add(field.add(x[2], x[0]), x[1]));
            BOOST_TEST(field.add(x[0], field.negate(x[0])) == 0U);
            BOOST_TEST((x[0] == 0 || field.multiply(x[0], field.inverse(x[0])) == 1));

            const auto k = random.elements(base, 3);
            const auto combination = [&](ExtensionField::Element a) {
                return field.add(field.multiply(field.embed(k[0]), a), field.embed(k[1]));
            };
            BOOST_TEST(combination(field.embed(k[2])) ==
                       field.embed(base.add(base.multiply(k[0], k[2]), k[1])));
            BOOST_TEST(field.project(combination(x[0])) ==
                       base.add(base.multiply(k[0], field.project(x[0])), k[1]));
        }
    });
}

BOOST_AUTO_TEST_CASE(windows_of_products_equal_the_schoolbook) {
    for_each_extension([](const auto& /*base*/, const ExtensionField& field) {
        Random random{2};
        PolyMatrix<ExtensionField> row{1, 2};
        PolyMatrix<ExtensionField> column{2, 1};
        Poly<ExtensionField> expected;
        for (std::size_t k = 0; k < 2; ++k) {
            row(0, k) = random.elements(field, 150);
            column(k, 0) = random.elements(field, 90);
            for (std::size_t degree = 0; degree < row(0, k).size(); ++degree) {
                add_scaled(field, expected, column(k, 0), row(0, k)[degree], degree);
            }
        }
        for (const Window window : {Window{}, Window{100, 131}}) {
            BOOST_CHECK(multiply(field, row, column, window)(0, 0) == slice(expected, window));
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
