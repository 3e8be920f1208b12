// The judge's bound, measured on independent words of noise.
#include "common/effort.hpp"
#include "decoder/soft/tone_channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(soft_noise)

using namespace rslist;
using namespace rslist::testing;

struct NoiseSource {
    Code code;
    SoftKind kind;
    bool is_quantised = false;
    Random random{1};

    float draw() {
        const bool is_bit = kind == SoftKind::llr || kind == SoftKind::samples;
        const double value = is_bit ? 3 * gaussian(random) : -std::log(uniform_share(random));
        const double level = is_quantised ? std::clamp(std::round(value), -3.0, 3.0) : value;
        return static_cast<float>(kind == SoftKind::probabilities ? std::exp(3 * level) : level);
    }

    /// Whether a new word, with that many symbols blank, passes for a codeword.
    bool passes(Decoder& decoder, std::size_t blanks) {
        const std::size_t q = code.field().size();
        const bool is_row = kind == SoftKind::probabilities || kind == SoftKind::powers;
        const std::size_t each =
            is_row ? q : (kind == SoftKind::reliabilities ? 1 : code.field().bits());
        std::vector<float> values(code.length() * each);
        std::ranges::generate(values, [&] { return draw(); });
        for (const std::size_t position : random.distinct(blanks, code.length())) {
            std::fill_n(&values[position * each], each, 0.0F);
        }
        Word word = random.symbols(code.length(), q);
        const SoftInput input{kind, values};
        const Result result = decoder.decode(
            kind == SoftKind::reliabilities ? input.with_symbols(word) : input, word);
        return result.status() != Status::failed;
    }
};

BOOST_AUTO_TEST_CASE(noise_passes_no_more_often_than_allowed_with_any_number_of_blanks) {
    // Unique decoding takes one word of noise in 180,000 here, and the search is nearly complete.
    const Code code = Code::cyclic({Field::binary(5), 31, 15});
    constexpr std::size_t words = repeats(850);
    for (const SoftKind kind : {SoftKind::llr, SoftKind::samples, SoftKind::probabilities,
                                SoftKind::powers, SoftKind::reliabilities}) {
        for (const bool is_quantised : {false, true}) {
            NoiseSource noise{code, kind, is_quantised};
            Decoder decoder{code, {.max_false_accept = 0.01, .effort = 1}};
            std::size_t passed = 0;
            for (std::size_t word = 0; word < words; ++word) {
                passed += noise.passes(decoder, word % 17) ? 1 : 0;
            }
            // Three deviations, for a judge that would meet its bound exactly.
            BOOST_TEST(passed <= 0.01 * words + 3 * std::sqrt(0.01 * words),
                       name(kind) << ", quantised " << is_quantised << ": " << passed);
        }
    }
}

BOOST_AUTO_TEST_CASE(it_is_the_judge_that_stops_it) {
    const Code code = Code::cyclic({Field::binary(5), 31, 15});
    NoiseSource noise{code, SoftKind::llr};
    Decoder decoder{code, {.max_false_accept = 1, .effort = 1}};
    std::size_t passed = 0;
    for (std::size_t word = 0; word < 600; ++word) {
        passed += noise.passes(decoder, word % 17) ? 1 : 0;
    }
    BOOST_TEST(passed > 600 * 0.02);
}

BOOST_AUTO_TEST_CASE(by_default_none_passes) {
    for (const auto& [preset, kind, words] :
         {std::tuple{"ccsds", SoftKind::samples, 2000}, {"jt65", SoftKind::powers, 100}}) {
        NoiseSource noise{Code::named(preset), kind};
        Decoder decoder{noise.code};
        std::size_t passed = 0;
        for (std::size_t word = 0; word < repeats(words); ++word) {
            passed += noise.passes(decoder, word % 2 == 0 ? 0 : 32) ? 1 : 0;
        }
        BOOST_TEST(passed == 0U, preset);
    }
}

BOOST_AUTO_TEST_SUITE_END()
