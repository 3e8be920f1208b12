#include "common/effort.hpp"
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(planning)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(the_smallest_parameters) {
    struct Row {
        Code code;
        std::size_t radius;
        std::array<std::size_t, 3> gs;
        std::array<std::size_t, 3> wu;
    };
    const Field bytes = Field::binary(8);
    for (const Row& row : std::vector<Row>{
             {Code::named("jt65"), 35, {5, 11, 765}, {6, 11, 1323}},
             {Code::cyclic({bytes, 255, 127}), 72, {7, 10, 3584}, {3, 10, 1530}},
             {Code::cyclic({bytes, 255, 127}), 74, {15, 21, 15360}, {6, 21, 5355}},
             {Code::named("ccsds"), 17, {112, 120, 202496}, {8, 120, 9180}},
             {Code::cyclic({Field::prime(65537), 1024, 256}), 480, {4, 7, 7680}, {3, 7, 6144}}}) {
        for (const Mode mode : {Mode::gs, Mode::wu}) {
            const Plan chosen = plan(row.code, {row.radius, mode});
            BOOST_TEST((std::array{chosen.multiplicity, chosen.list_size, chosen.equations} ==
                        (mode == Mode::gs ? row.gs : row.wu)));
        }
    }
}

BOOST_AUTO_TEST_CASE(interpolation_reaches_the_last_radius_below_johnsons) {
    for (std::size_t n = 2; n <= 20; ++n) {
        for (std::size_t k = 1; k <= std::min<std::size_t>(n, 4); ++k) {
            std::size_t radius = n - 1;
            while ((n - radius) * (n - radius) <= n * (k - 1)) {
                --radius;
            }
            const Code code = Code::cyclic({Field::binary(5), n, k});
            BOOST_REQUIRE(largest_radius(code, {.mode = Mode::gs}) == radius);
            BOOST_REQUIRE(largest_radius(code, {.mode = Mode::wu}) == radius);
        }
    }
}

BOOST_AUTO_TEST_CASE(default_radii_and_their_risks) {
    const auto risk = [](const char* name, std::size_t radius) {
        return plan(Code::named(name), {radius}).false_accept;
    };
    const auto close = boost::test_tools::tolerance(0.04);
    BOOST_TEST(risk("ccsds", 17) == 9.4e-11, close);
    BOOST_TEST(risk("ccsds", 18) == 3.2e-7, close);
    BOOST_TEST(risk("kp4", 16) == 1.6e-12, close);
    BOOST_TEST(risk("dvb", 9) == 0.019, close);
    BOOST_TEST(plan(Code::named("ccsds")).radius == 17U);
    BOOST_TEST(plan(Code::named("kp4")).radius == 16U);
    BOOST_TEST(plan(Code::named("dvb")).radius == 8U);
    BOOST_TEST(plan(Code::named("g709")).radius == 8U);
    BOOST_TEST(plan(Code::named("jt65")).radius == 35U);
    BOOST_TEST(plan(Code::named("ccsds"), {}, 2).radius == 15U);
    BOOST_TEST(plan(Code::named("dvb"), {.max_false_accept = 0.05}).radius == 9U);
}

BOOST_AUTO_TEST_CASE(the_predicted_risk_matches_a_measured_one) {
    const Code code = Code::cyclic({Field::binary(4), 15, 6});
    Random random{1};
    const std::vector<std::size_t> erasures{3};
    for (const std::size_t radius : {4, 5}) {
        Decoder decoder{code, {radius}};
        constexpr int trials = 20000;
        double candidates = 0;
        for (int trial = 0; trial < trials; ++trial) {
            candidates +=
                static_cast<double>(decoder.list(random.symbols(15, 16), erasures).size());
        }
        const double expected = trials * plan(code, {radius}, 1).false_accept;
        BOOST_TEST(std::abs(candidates - expected) < 4 * std::sqrt(expected));
    }
}

BOOST_AUTO_TEST_CASE(noise_fails_on_ccsds) {
    Decoder decoder{Code::named("ccsds")};
    Random random{2};
    auto word = random.symbols<std::uint8_t>(255, 256);
    std::size_t failures = 0;
    constexpr std::size_t words = repeats(100000);
    for (std::size_t trial = 0; trial < words; ++trial) {
        // New parity is as good as a new word: it makes every syndrome equally likely.
        std::ranges::copy(random.symbols<std::uint8_t>(32, 256), &word[223]);
        failures += decoder.decode(word).status() == Status::failed ? 1 : 0;
    }
    BOOST_TEST(failures == words);
}

BOOST_AUTO_TEST_CASE(refusals_name_the_largest_radius_that_fits) {
    const auto refused = [](ErrorKind kind, std::string_view text, const DecoderOptions& options) {
        return refuses(kind, text, [&] { Decoder{Code::named("ccsds"), options}; });
    };
    BOOST_TEST(refused(ErrorKind::unsupported, "fits is 16", {17, Mode::unique}));
    BOOST_TEST(refused(ErrorKind::unsupported, "fits is 17", {18, Mode::gs}));
    BOOST_TEST(refused(ErrorKind::unsupported, "fits is 19", {33}));
    BOOST_TEST(refused(ErrorKind::limit, "fits is 19", {25}));
    BOOST_TEST(refused(ErrorKind::limit, "fits is 17", {.radius = 18, .max_seconds = 1e-4}));
    BOOST_TEST(refused(ErrorKind::limit, "memory",
                       {.radius = 17, .mode = Mode::gs, .max_memory = 1U << 20U}));
    BOOST_TEST(refused(ErrorKind::limit, "no radius fits", {.max_memory = 1}));
    BOOST_TEST(
        refused(ErrorKind::unsupported, "cannot use solver", {16, Mode::unique, Solver::hankel}));
    BOOST_TEST(refused(ErrorKind::unsupported, "folded", {.mode = Mode::folded}));
    BOOST_TEST(refused(ErrorKind::argument, "time limit", {.max_seconds = std::nan("")}));
    BOOST_TEST(refused(ErrorKind::argument, "false accept", {.max_false_accept = 0}));
    BOOST_TEST(refused(ErrorKind::argument, "lambda", {.lambda = 0.5}));
    BOOST_TEST(refused(ErrorKind::limit, "lambda", {.lambda = 1e9}));
    BOOST_TEST(refused(ErrorKind::limit, "largest lambda", {.lambda = 200, .max_seconds = 1}));
}

BOOST_AUTO_TEST_SUITE_END()
