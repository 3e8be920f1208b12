#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(unique)

using namespace rslist;
using namespace rslist::testing;

const Word example{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0xf0, 0x9f, 0x84, 0xea};

Code example_code() {
    return Code::cyclic({Field::binary(8), 14, 10, 0});
}

bool fails_untouched(Decoder decoder, const Word& word,
                     const std::vector<std::size_t>& erasures = {}) {
    Word buffer = word;
    return decoder.decode(buffer, erasures).status() == Status::failed && buffer == word &&
           decoder.list(word, erasures).empty();
}

BOOST_AUTO_TEST_CASE(corrects_up_to_capacity_and_reports_each_change) {
    const std::vector<Code> codes{
        Code::named("ccsds"),
        Code::named("kp4"),
        Code::named("jt65"),
        Code::named("ccsds").shortened(60).omitting({{1, 40, 59}, {0, 7}}),
        Code::cyclic({Field::binary(10), 560, 514}),
        Code::cyclic({Field::binary(8), 128, 120}),
        Code::cyclic({Field::prime(929), 112, 47}),
        Code::cyclic({Field::prime(largest_prime), 30, 11})};
    Random random{1};
    for (const Kernel kernel : available_kernels()) {
        for (const Code& code : codes) {
            Decoder decoder{code.with_kernel(kernel), {.mode = Mode::unique}};
            for (std::size_t erased = 0; erased < code.distance(); ++erased) {
                const std::size_t errors = (code.distance() - 1 - erased) / 2;
                auto places = random.distinct(erased + errors, code.length());
                const std::vector<std::size_t> erasures(places.data(), places.data() + erased);
                places.erase(places.begin(), places.begin() + (erased > 0 ? 1 : 0)); // one is right
                const Word sent = random_codeword(code, random);
                Word word = corrupted(sent, places, code.field(), random);
                const Result result = decoder.decode(word, erasures);
                std::sort(places.begin(), places.end());
                BOOST_REQUIRE(result && result.errors() == errors && result.radius() == errors);
                BOOST_REQUIRE(word == sent &&
                              std::ranges::equal(decoder.changed_positions(), places));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(noise_never_passes_for_a_codeword) {
    Random random{2};
    for (std::size_t parity = 0; parity <= 4; ++parity) {
        const Code code = Code::cyclic({Field::binary(4), 12, 12 - parity});
        Decoder decoder{code};
        for (int trial = 0; trial < 2000; ++trial) {
            const Word noise = random.symbols(12, 16);
            const auto erasures = random.distinct(random.below(parity + 2), 12);
            Word word = noise;
            const Result result = decoder.decode(word, erasures);
            if (result) {
                BOOST_REQUIRE(2 * result.errors() + erasures.size() <= parity);
                BOOST_REQUIRE(word == encoded(code, {word.data(), word.data() + code.dimension()}));
            } else {
                BOOST_REQUIRE(word == noise);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(words_out_of_reach_fail) {
    Word word = example;
    word[1] ^= 1U;
    word[3] ^= 1U;
    word[5] ^= 1U;
    BOOST_TEST(fails_untouched(Decoder{example_code()}, word, {0}));
    // Its correction would fall in the shortened part.
    BOOST_TEST(
        fails_untouched(Decoder{Code::cyclic({Field::binary(8), 6, 4})}, {0, 0, 0, 0, 0xb3, 0x3b}));
    BOOST_TEST(fails_untouched(Decoder{example_code()}, example, {0, 1, 2, 3, 4}));
}

BOOST_AUTO_TEST_CASE(erasures_follow_one_rule) {
    Decoder decoder{example_code()};
    for (std::size_t position = 0; position < example.size(); ++position) {
        Word word = example;
        word[position] = 0x1ff; // An erased symbol need not even be in the field.
        const std::vector<std::size_t> twice{position, position};
        BOOST_TEST(decoder.list(word, twice)[0].positions.empty());
        const Result result = decoder.decode(word, twice);
        BOOST_TEST((result && result.errors() == 0 && word == example));
        BOOST_TEST(std::ranges::equal(decoder.changed_positions(), std::array{position}));
    }
    Word word = example;
    BOOST_TEST(refuses(ErrorKind::argument, "position 14",
                       [&] { decoder.decode(word, std::array<std::size_t, 1>{14}); }));
}

BOOST_AUTO_TEST_CASE(punctured_parity_is_not_charged_as_errors) {
    Word word(example.begin(), example.end() - 2);
    word[2] ^= 1U;
    BOOST_TEST(Decoder{example_code().omitting({{12, 13}})}.decode(word).errors() == 1U);
    BOOST_TEST(std::equal(word.begin(), word.end(), example.begin()));
}

BOOST_AUTO_TEST_CASE(the_first_root_is_honoured) {
    const Word sent{1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 0, 13, 13, 0, 4};
    Word word = sent;
    for (const std::size_t position : {0, 7, 14}) {
        word[position] ^= 1U;
    }
    BOOST_TEST(Decoder{Code::cyclic({Field::binary(4), 15, 9, 2})}.decode(word).errors() == 3U);
    BOOST_TEST(word == sent);
}

BOOST_AUTO_TEST_CASE(every_method_agrees_with_the_fast_path) {
    for (const Kernel kernel : available_kernels()) {
        const Code code = Code::cyclic({Field::binary(8).with_kernel(kernel), 255, 251, 0});
        for (const DecoderOptions& options : methods_reaching(code, 2, 0, 1)) {
            Word word(255);
            word[71] = 16;
            word[141] = 32;
            BOOST_TEST((Decoder{code, options}.decode(word) && word == Word(255)),
                       describe(code, options));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
