#include "common/words.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(refusals)

using namespace rslist;
using namespace rslist::testing;

template <class Make>
bool is_bad_argument(std::string_view text, Make make) {
    return refuses(ErrorKind::argument, text, [&] { (void)make(); });
}

BOOST_AUTO_TEST_CASE(cyclic_parameters) {
    const Field bytes = Field::binary(8);
    const auto bad = [](std::string_view text, const CyclicParameters& parameters) {
        return is_bad_argument(text, [&] { return Code::cyclic(parameters); });
    };
    BOOST_TEST(bad("at most 255", {bytes, 256, 200}));
    BOOST_TEST(bad("at most 85", {bytes, 255, 200, 1, 3}));
    BOOST_TEST(bad("at most 51", {Field::binary(8, 0x11b), 255, 200}));
    BOOST_TEST(bad("k = 0", {bytes, 255, 0}));
    BOOST_TEST(bad("k = 11", {bytes, 10, 11}));
    BOOST_TEST(bad("alpha 0", {bytes, 10, 5, 1, 1, 0}));
    BOOST_TEST(bad("alpha 256", {bytes, 10, 5, 1, 1, 256}));
    BOOST_TEST(bad("0x187", {bytes, 10, 5, 1, 1, {}, true}));
    BOOST_TEST(refuses(ErrorKind::limit, "limit", [] {
        (void)Code::cyclic({Field::prime(largest_prime), limits::length + 1, 1});
    }));
}

BOOST_AUTO_TEST_CASE(evaluation_parameters) {
    const Field field = Field::prime(7);
    const auto bad = [](std::string_view text, const EvaluationParameters& parameters) {
        return is_bad_argument(text, [&] { return Code::evaluation(parameters); });
    };
    BOOST_TEST(bad("point 3 is repeated", {field, 2, {3, 0, 3}}));
    BOOST_TEST(bad("multiplier 0", {field, 2, {1, 2, 3}, {1, 0, 1}}));
    BOOST_TEST(bad("2 multipliers", {field, 2, {1, 2, 3}, {1, 1}}));
    BOOST_TEST(refuses(ErrorKind::value, "symbol 7 at position 1", [&] {
        (void)Code::evaluation({field, 1, {0, 7}});
    }));
}

BOOST_AUTO_TEST_CASE(layouts) {
    const Code code = Code::cyclic({Field::binary(4), 6, 3});
    const auto bad = [&](std::string_view text, const Omissions& omissions) {
        return is_bad_argument(text, [&] { return code.omitting(omissions); });
    };
    BOOST_TEST(bad("position 6", {.punctured = {6}}));
    BOOST_TEST(bad("n - k = 3", {.punctured = {0, 1, 2, 3}}));
    BOOST_TEST(bad("is parity", {.zeros = {3}}));
    BOOST_TEST(bad("at least one", {.zeros = {0, 1, 2}}));
    BOOST_TEST(bad("both", {.punctured = {1}, .zeros = {1}}));
    BOOST_TEST(is_bad_argument("from 4 to 6", [&] { return code.shortened(3); }));
    BOOST_TEST(is_bad_argument("systematic", [] {
        return Code::evaluation({Field::prime(7), 2, {1, 2, 3}, {}, false}).shortened(2);
    }));
}

BOOST_AUTO_TEST_CASE(bad_buffers_are_left_alone) {
    const Encoder encoder{Code::cyclic({Field::binary(4), 6, 3})};
    Word word(6, 9);
    BOOST_TEST(refuses(ErrorKind::value, "symbol 200 at position 1", [&] {
        encoder.encode(Word{1, 200, 3}, word);
    }));
    BOOST_TEST(refuses(ErrorKind::value, "symbol 257", [&] {
        encoder.encode(Word{257, 2, 3}, word);
    }));
    BOOST_TEST(refuses(ErrorKind::length, "0 symbols", [&] { encoder.encode(Word{}, word); }));
    BOOST_TEST(word == Word(6, 9));

    std::vector<std::uint8_t> narrow(544);
    BOOST_TEST(refuses(ErrorKind::argument, "needs 10 bits",
                       [&] { Encoder{Code::named("kp4")}.encode(Word(514), narrow); }));
}

BOOST_AUTO_TEST_SUITE_END()
