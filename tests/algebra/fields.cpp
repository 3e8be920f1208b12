#include "algebra/number_theory.hpp"
#include "common/random.hpp"

#include <NTL/ZZ.h>
#include <boost/test/unit_test.hpp>

extern "C" {
#include <gf_complete.h>
}

BOOST_AUTO_TEST_SUITE(fields)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(binary_products_equal_gf_complete) {
    std::vector<Field> all{Field::binary(8, 0x11b), Field::binary(4, 0x1f),
                           Field::binary(16, 0x1002b)};
    for (unsigned bits = 2; bits <= 16; ++bits) {
        all.push_back(Field::binary(bits));
    }
    for_each_kernel(all, []<class F>(const F& field) {
        gf_t reference;
        BOOST_REQUIRE(gf_init_hard(&reference, static_cast<int>(field.description().bits()),
                                   GF_MULT_SHIFT, GF_REGION_DEFAULT, GF_DIVIDE_DEFAULT,
                                   field.description().polynomial(), 0, 0, nullptr, nullptr) != 0);
        Random random{1};
        const auto a = random.elements(field, 700);
        const auto b = random.elements(field, a.size());
        Elements<F> expected;
        Elements<F> scalar;
        Elements<F> vector(a.size());
        for (std::size_t i = 0; i < a.size(); ++i) {
            expected.push_back(static_cast<Element<F>>(reference.multiply.w32(
                &reference, static_cast<gf_val_32_t>(a[i]), static_cast<gf_val_32_t>(b[i]))));
            scalar.push_back(field.multiply(a[i], b[i]));
        }
        field.multiply_add(vector.data(), a.data(), b.data(), a.size());
        BOOST_TEST((scalar == expected && vector == expected), describe(field.description()));
        gf_free(&reference, 0);
    });
}

BOOST_AUTO_TEST_CASE(prime_products_equal_wide_integer_arithmetic) {
    for (const std::uint64_t p : {2UL, 3UL, 65537UL, 2147483647UL, 2147483659UL, largest_prime}) {
        with_field(Field::prime(p), [p]<class F>(const F& field) {
            Random random{p};
            auto values = random.elements(field, 50);
            values.push_back(static_cast<Element<F>>(p - 1));
            for (const auto a : values) {
                for (const auto b : values) {
                    BOOST_REQUIRE(field.multiply(a, b) == __uint128_t{a} * b % p);
                }
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(inverses_invert) {
    for (const Field& description : sample_fields()) {
        with_field(description, [](const auto& field) {
            for (const auto a : Random{2}.elements(field, 300)) {
                BOOST_REQUIRE(a == 0 || field.multiply(a, field.inverse(a)) == 1);
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(default_polynomials_are_primitive) {
    for (unsigned bits = 2; bits <= 16; ++bits) {
        with_field(Field::binary(bits),
                   [](const auto& field) { BOOST_TEST(order_of(field, 2) == field.size() - 1); });
    }
}

BOOST_AUTO_TEST_CASE(primality_and_factors_agree_with_ntl) {
    for (long n = 0; n < 3000; ++n) {
        BOOST_REQUIRE(is_prime(n) == (NTL::ProbPrime(n) != 0));
    }
    BOOST_TEST(!is_prime(341550071728321)); // a strong pseudoprime to the bases up to 19
    Random random{3};
    for (int trial = 0; trial < 100; ++trial) {
        std::uint64_t n = 1 + random.below(largest_prime);
        for (const std::uint64_t factor : prime_factors(n)) {
            BOOST_REQUIRE(NTL::ProbPrime(static_cast<long>(factor)) != 0 && n % factor == 0);
            while (n % factor == 0) {
                n /= factor;
            }
        }
        BOOST_REQUIRE(n == 1);
    }
}

BOOST_AUTO_TEST_CASE(bad_fields_are_refused) {
    BOOST_CHECK_THROW((void)Field::binary(1), Error);
    BOOST_CHECK_THROW((void)Field::binary(17), Error);
    BOOST_CHECK_THROW((void)Field::binary(8, 0x1d), Error);
    BOOST_CHECK_THROW((void)Field::binary(4, 0x15), Error); // the square of 0x7
    BOOST_CHECK_THROW((void)Field::binary(8, 0x101), Error);
    BOOST_CHECK_THROW((void)Field::prime(1), Error);
    BOOST_CHECK_THROW((void)Field::prime(65535), Error);
    BOOST_CHECK_THROW((void)Field::prime((1UL << 61U) - 1), Error);
}

BOOST_AUTO_TEST_SUITE_END()
