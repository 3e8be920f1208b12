// Messages give counts, times and sizes as a person would say them.
#include "support/quantities.hpp"

#include <rslist/error.hpp>
#include <rslist/plan.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(quantities)

using namespace rslist;
using namespace rslist::detail;
using Cases = std::vector<std::pair<double, std::string>>;

BOOST_AUTO_TEST_CASE(counts) {
    BOOST_TEST(count_text(0, "equation") == "0 equations");
    BOOST_TEST(count_text(1, "equation") == "1 equation");
    BOOST_TEST(rough_count_text(950) == "950");
    BOOST_TEST(rough_count_text(0x1p40) == "1.1 trillion");
}

BOOST_AUTO_TEST_CASE(times) {
    for (const auto& [seconds, text] : Cases{{1e-4, "100 microseconds"},
                                             {0.9996, "1 second"},
                                             {58, "58 seconds"},
                                             {600, "10 minutes"},
                                             {5400, "1.5 hours"},
                                             {2.0364e6, "24 days"},
                                             {1e9, "32 years"},
                                             {HUGE_VAL, "1000 years or more"}}) {
        BOOST_TEST(time_text(seconds) == text);
    }
}

BOOST_AUTO_TEST_CASE(sizes) {
    for (const auto& [bytes, text] : Cases{{0, "0 bytes"},
                                           {1, "1 byte"},
                                           {960, "960 bytes"},
                                           {999900, "1 MB"},
                                           {0x1p28, "268 MB"},
                                           {0x1p32, "4.3 GB"},
                                           {1e30, "1000 PB or more"}}) {
        BOOST_TEST(memory_text(bytes) == text);
    }
}

BOOST_AUTO_TEST_CASE(a_refusal_uses_them) {
    const auto says = [](std::string_view part) {
        return [part](const Error& error) {
            return std::string_view{error.what()}.find(part) != std::string_view::npos;
        };
    };
    const Code code = Code::named("ccsds");
    BOOST_CHECK_EXCEPTION(static_cast<void>(plan(code, {.radius = 17, .max_seconds = 1e-6})), Error,
                          says("time limit of 1 microsecond;"));
    BOOST_CHECK_EXCEPTION(static_cast<void>(plan(code, {.radius = 17, .max_memory = 1000})), Error,
                          says("memory limit of 1 kB;"));
}

BOOST_AUTO_TEST_SUITE_END()
