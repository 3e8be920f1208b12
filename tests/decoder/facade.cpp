#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(facade)

using namespace rslist;
using namespace rslist::testing;

Code tiny_code() {
    return Code::cyclic({Field::binary(3), 7, 5});
}

const Word near_two{1, 1, 0, 0, 0, 0, 0};

BOOST_AUTO_TEST_CASE(the_radius_runs_from_detection_to_n_minus_k) {
    Word word = near_two;
    BOOST_TEST((Decoder{tiny_code(), {0}}.decode(word).status() == Status::failed));
    BOOST_TEST(Decoder(tiny_code(), {2}).list(word).size() == 16U);
    BOOST_TEST(Decoder(tiny_code(), {1}).decode(word).errors() == 1U);
    BOOST_TEST(word == (Word{1, 1, 0, 0, 0, 1, 0}));
}

BOOST_AUTO_TEST_CASE(the_accept_callback_chooses_among_candidates) {
    const auto only_zeros = [](std::span<const Symbol> message) {
        return std::ranges::count(message, 0) == 5;
    };
    Decoder decoder{tiny_code(), {.radius = 2, .accept = only_zeros}};
    const CandidateList list = decoder.list(near_two);
    BOOST_TEST((list.size() == 16 && !list[0].accepted && list.best()->codeword == Word(7)));
    Word word = near_two;
    BOOST_TEST((decoder.decode(word).errors() == 2 && word == Word(7)));

    const auto not_nearest = [](std::span<const Symbol> message) {
        return !std::ranges::equal(message, Word{1, 1, 0, 0, 0});
    };
    word = near_two;
    BOOST_TEST((Decoder{tiny_code(), {.radius = 2, .accept = not_nearest}}.decode(word).status() ==
                Status::ambiguous));
    BOOST_TEST(
        (Decoder{tiny_code(), {.accept = not_nearest}}.decode(word).status() == Status::failed));
    BOOST_TEST(word == near_two);
}

BOOST_AUTO_TEST_CASE(a_throwing_callback_leaves_the_word_and_the_decoder_usable) {
    bool armed = true;
    Decoder decoder{tiny_code(), {.accept = [&](std::span<const Symbol> /*message*/) {
                        return armed ? throw std::domain_error{"from the caller"} : true;
                    }}};
    Word word = near_two;
    BOOST_CHECK_THROW(decoder.decode(word), std::domain_error);
    BOOST_TEST(word == near_two);
    armed = false;
    BOOST_TEST(decoder.decode(word).errors() == 1U);
}

BOOST_AUTO_TEST_CASE(a_named_mode_is_the_one_that_runs) {
    const Code code = Code::named("jt65");
    for (const Mode mode : {Mode::unique, Mode::gs, Mode::wu, Mode::search}) {
        Word word(code.length());
        BOOST_TEST((Decoder{code, {.mode = mode}}.decode(word).mode() == mode));
    }
    Random random{1};
    Word word = with_errors(Word(63), 20, code.field(), random);
    Decoder decoder{code, {.radius = 20, .solver = Solver::approximant, .time_stages = true}};
    BOOST_TEST((decoder.decode(word).mode() == Mode::gs));
    BOOST_TEST(decoder.stage_times().interpolation > 0);
    BOOST_TEST(refuses(ErrorKind::unsupported, "needs soft input", [&] {
        Decoder{code, {.mode = Mode::kv}}.decode(word);
    }));
}

BOOST_AUTO_TEST_CASE(erasures_that_put_the_radius_out_of_reach) {
    Random random{2};
    const Code code = Code::named("ccsds");
    const Word sent = random_codeword(code, random);
    const auto places = random.distinct(26, code.length());
    const Positions erasures = Positions{places}.first(20);
    Word word = corrupted(sent, places, code.field(), random);
    Decoder decoder{code, {17}};
    BOOST_TEST(refuses(ErrorKind::unsupported, "with 20 erased",
                       [&] { (void)decoder.list(word, erasures); }));
    const Result result = decoder.decode(word, erasures);
    BOOST_TEST((result && result.radius() == 6 && word == sent));
}

BOOST_AUTO_TEST_CASE(malformed_words_are_errors) {
    Decoder decoder{Code::named("ccsds")};
    for (const std::size_t length : {0, 2, 22, 256}) {
        std::vector<std::uint8_t> word(length);
        BOOST_TEST(refuses(ErrorKind::length, "must have 255", [&] { decoder.decode(word); }));
        BOOST_TEST(refuses(ErrorKind::length, "must have 255", [&] { (void)decoder.list(word); }));
    }
    Word word(255);
    word[9] = 256;
    BOOST_TEST(refuses(ErrorKind::value, "256 at position 9", [&] { decoder.decode(word); }));
}

BOOST_AUTO_TEST_CASE(decoders_outlive_their_codes_and_do_not_disturb_each_other) {
    const auto make = [](const Field& field) {
        return Decoder{Code::cyclic({field, 20, 4}), {10}};
    };
    std::vector<Decoder> decoders;
    for (const Field& field :
         {Field::prime(largest_prime), Field::binary(5), Field::prime(2147483659)}) {
        decoders.push_back(make(field));
    }
    Random random{3};
    for (std::size_t turn = 0; turn < 9; ++turn) {
        Decoder& decoder = decoders[turn % decoders.size()];
        const Word sent = random_codeword(decoder.code(), random);
        Word word = with_errors(sent, 10, decoder.code().field(), random);
        BOOST_TEST((decoder.decode(word) && word == sent));
    }
}

BOOST_AUTO_TEST_SUITE_END()
