#include "apps/common/bessel.hpp"
#include "apps/common/text.hpp"
#include "simulate/sweep.hpp"
#include "simulate/theory.hpp"

#include <boost/math/distributions/binomial.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(formulas)

using namespace rslist;
using namespace rslist::apps;
using namespace rslist::apps::simulate;
using boost::test_tools::per_element;
using boost::test_tools::tolerance;

BOOST_AUTO_TEST_CASE(bessel_function_equals_the_standard_one) {
    for (int i = 0; i < 1000; ++i) {
        const double x = i * 0.1;
        BOOST_TEST(damped_bessel_i0(x, 100) * std::exp(100) == std::cyl_bessel_i(0, x),
                   tolerance(1e-7));
    }
    BOOST_TEST(damped_bessel_i0(1e10, 1e10) == 3.989422804e-6, tolerance(1e-7));
}

BOOST_AUTO_TEST_CASE(binomial_tail_equals_that_of_boost) {
    for (const unsigned trials : {1, 7, 255}) {
        for (const double chance : {0.0, 0.1, 0.5, 0.97, 1.0}) {
            const boost::math::binomial law{static_cast<double>(trials), chance};
            for (unsigned count = 0; count <= trials; ++count) {
                BOOST_TEST(binomial_tail(count + 1, trials, chance) == cdf(complement(law, count)),
                           tolerance(1e-9));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(intervals_are_those_of_wilson) {
    BOOST_TEST(confidence_interval(10, 100).low == 0.05523, tolerance(1e-3));
    BOOST_TEST(confidence_interval(10, 100).high == 0.17437, tolerance(1e-3));
    BOOST_TEST(confidence_interval(0, 100).low == 0);
    BOOST_TEST(confidence_interval(100, 100).high == 1);
}

BOOST_AUTO_TEST_CASE(fsk_errors_equal_the_closed_form_for_few_tones) {
    const Code code = Code::cyclic({.field = Field::binary(2), .n = 3, .k = 1});
    for (const double ebn0 : {-10.0, 0.0, 8.0, 16.0}) {
        const double esn0 = std::pow(10, ebn0 / 10) * 2 / 3;
        const double expected =
            3 * std::exp(-esn0 / 2) / 2 - std::exp(-esn0 * 2 / 3) + std::exp(-esn0 * 3 / 4) / 4;
        BOOST_TEST(position_error_rate(code, {ChannelKind::fsk, ebn0}) == expected,
                   tolerance(1e-5));
    }
}

BOOST_AUTO_TEST_CASE(a_range_gives_the_values_that_would_be_typed) {
    BOOST_TEST(parse_sweep("-0.3:0.1:0.3") == parse_sweep("-0.3,-0.2,-0.1,0,0.1,0.2,0.3"),
               per_element());
    BOOST_TEST(parse_sweep("6:-0.5:5, 9") == (std::vector{6.0, 5.5, 5.0, 9.0}), per_element());
    BOOST_TEST(parse_sweep("1:2:4") == (std::vector{1.0, 3.0}), per_element());
    BOOST_TEST(parse_sweep("4.5:0.25:7").size() == 11);
}

BOOST_AUTO_TEST_CASE(times_take_the_unit_that_suits_them) {
    BOOST_TEST(duration_text(0) == "0 ns");
    BOOST_TEST(duration_text(6.4e-7) == "640 ns");
    BOOST_TEST(duration_text(1.234e-5) == "12.3 us");
    BOOST_TEST(duration_text(0.5) == "500 ms");
    BOOST_TEST(duration_text(1234.6) == "1235 s");
}

BOOST_AUTO_TEST_SUITE_END()
