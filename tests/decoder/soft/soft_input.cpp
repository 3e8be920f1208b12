#include "codec/soft_words.hpp"
#include "decoder/channels.hpp"
#include "decoder/soft/float_math.hpp"
#include "decoder/soft/posteriors.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(soft_input)

using namespace rslist;
using namespace rslist::testing;

constexpr float infinity = std::numeric_limits<float>::infinity();

// Confident values for `word`, but for weak and wrong ones in that many symbols.
std::vector<float> weakly_wrong(const Code& code, const Word& word, std::size_t errors,
                                Random& random) {
    auto ratios = bpsk(code, word, 15, random);
    for (const std::size_t position : random.distinct(errors, code.length())) {
        float& ratio = ratios[position * code.field().bits() + random.below(code.field().bits())];
        ratio = ratio > 0 ? -1 : 1;
    }
    return ratios;
}

template <class T>
std::vector<T> converted(const std::vector<float>& values, double scale, double offset = 0) {
    std::vector<T> result;
    result.reserve(values.size());
    for (const float value : values) {
        result.push_back(static_cast<T>(std::clamp(value, -120.0F, 120.0F) * scale + offset));
    }
    return result;
}

BOOST_AUTO_TEST_CASE(probabilities_follow_their_definitions) {
    Random random{1};
    const Code code = Code::named("jt65");
    const auto ratios = bpsk(code, random_codeword(code, random), 4, random);
    const Table table = table_of_ratios(code, ratios);
    detail::Posteriors posteriors;
    const detail::FrameMap map{code.model(), 1};
    detail::SoftWords words{map};
    std::vector<detail::Posteriors::Entry> likely;
    for (const SoftWord& soft : {SoftWord{Llr{ratios}}, SoftWord{Probabilities{table}}}) {
        const SoftInput input{soft};
        words.load(input, {}, 0);
        const detail::CanonicalWord word{words.decisions()};
        words.select(0, word);
        BOOST_TEST(words.calibrate(true) == 1U);
        posteriors.load(words.evidence(0));
        for (std::size_t i = 0; i < table.size(); ++i) {
            BOOST_REQUIRE(std::abs(posteriors.probability(i / 64, i % 64) - table[i]) < 1e-6);
        }
        for (std::size_t position = 0; position < code.length(); ++position) {
            posteriors.likely_symbols(position, 30, likely);
            BOOST_REQUIRE(std::ssize(likely) ==
                          std::ranges::count_if(std::span{table}.subspan(position * 64, 64),
                                                [](double chance) { return 30 * chance >= 1; }));
        }
    }
    for (int step = 0; step < 7900; ++step) {
        const float x = static_cast<float>(step) / 100;
        BOOST_REQUIRE(std::abs(detail::decay(-x) / std::exp(-double{x}) - 1) < 1e-6);
    }
}

BOOST_AUTO_TEST_CASE(every_type_sign_and_scale_on_the_wire_layout) {
    Random random{2};
    const Code code = Code::named("ccsds").shortened(120).omitting({{3, 119}, {10, 11}});
    const Word sent = random_codeword(code, random);
    const auto ratios = weakly_wrong(code, sent, 20, random);
    const auto negated = converted<double>(ratios, -1);
    const auto bytes = converted<std::int8_t>(ratios, 1);
    const auto offset = converted<std::uint8_t>(ratios, -1, 128.5);
    const auto tiny = converted<float>(ratios, 1e-30);
    const auto huge = converted<float>(ratios, 1e30);
    Table unnormalised = table_of_ratios(code, ratios);
    std::ranges::for_each(unnormalised, [](double& chance) { chance *= 1e-200; });
    Decoder decoder{code};
    for (const SoftWord& soft : std::vector<SoftWord>{
             Llr{ratios}, Llr{negated, Positive::one}, Llr{bytes}, Llr{offset, Positive::one},
             Samples{tiny}, Samples{huge}, Probabilities{unnormalised}}) {
        std::vector<std::uint8_t> word(code.length());
        const Result result = decoder.decode(soft, word);
        BOOST_TEST((result.errors() == 20 && Word(word.begin(), word.end()) == sent));
        BOOST_TEST(decoder.changed_positions().size() == result.errors());
    }
}

BOOST_AUTO_TEST_CASE(bits_of_a_large_field) {
    Random random{3};
    const Code code = Code::cyclic({Field::binary(16), 300, 260});
    const Word sent = random_codeword(code, random);
    Word word(code.length());
    const auto ratios = weakly_wrong(code, sent, 28, random);
    BOOST_TEST((Decoder{code}.decode(Llr{ratios}, word).errors() == 28 && word == sent));
}

BOOST_AUTO_TEST_CASE(infinities_are_certain_and_zeros_say_nothing) {
    Random random{4};
    const Code code = Code::named("ccsds");
    const Word sent = random_codeword(code, random);
    auto ratios = bpsk(code, sent, 20, random);
    std::ranges::for_each(ratios, [](float& ratio) { ratio *= infinity; });
    std::fill_n(ratios.begin(), 20 * 8, 0);
    std::vector<std::size_t> erasures{100, 101};
    std::fill_n(&ratios[800], 16, std::nanf(""));
    for (std::size_t position = 200; position < 205; ++position) {
        ratios[position * 8] *= -1;
    }
    Decoder decoder{code};
    Word word(code.length());
    BOOST_TEST((decoder.decode(Llr{ratios}, word, erasures).errors() == 5 && word == sent));
    BOOST_TEST((decoder.decode(Samples{ratios}, word, erasures).errors() == 5 && word == sent));

    const std::vector<float> silence(255 * 256);
    const auto bits = std::span{silence}.first(255 * 8);
    for (const SoftWord& soft :
         std::vector<SoftWord>{Llr{bits}, Samples{bits}, Probabilities{silence}, Powers{silence}}) {
        BOOST_TEST((decoder.decode(soft, word).status() == Status::failed && word == sent));
    }
}

BOOST_AUTO_TEST_CASE(noiseless_values_decode) {
    Random random{5};
    const Code code = Code::named("jt65");
    const Word sent = random_codeword(code, random);
    const Word received = with_errors(sent, 30, code.field(), random);
    std::vector<float> tones(63 * 64);
    for (std::size_t i = 0; i < received.size(); ++i) {
        tones[i * 64 + received[i]] = 7;
    }
    auto signs = bpsk(code, received, 30, random);
    std::ranges::for_each(signs, [](float& sign) { sign = std::copysign(1.0F, sign); });
    for (const SoftWord& soft : std::vector<SoftWord>{Powers{tones}, Samples{signs}}) {
        Word word(code.length());
        hard_decisions(code, soft, word);
        BOOST_TEST(word == received);
        const Result result = Decoder{code}.decode(soft, word);
        BOOST_TEST((result && result.mode() == Mode::kv && word == sent));
    }
}

BOOST_AUTO_TEST_CASE(bad_values_are_named) {
    const auto refused = [](ErrorKind kind, std::string_view text, const SoftWord& soft,
                            const Field& field = Field::binary(3)) {
        return refuses(kind, text, [&] { (void)Decoder{Code::cyclic({field, 6, 2})}.list(soft); });
    };
    std::vector<float> bits(18, 1);
    std::vector<float> table(48, 1);
    BOOST_TEST(refused(ErrorKind::length, "48 soft values", Llr{table}));
    BOOST_TEST(refused(ErrorKind::length, "18 soft values", Powers{bits}));
    BOOST_TEST(
        refused(ErrorKind::length, "48 soft values", Powers{table}, Field::prime(largest_prime)));
    BOOST_TEST(refused(ErrorKind::unsupported, "binary field", Llr{bits}, Field::prime(7)));
    bits[7] = std::nanf("");
    BOOST_TEST(refused(ErrorKind::value, "value 7 (position 2) is NaN", Samples{bits}));
    for (const float bad : {-0.5F, infinity, std::nanf("")}) {
        table[9] = bad;
        BOOST_TEST(refused(ErrorKind::value, "symbol 1 at position 1", Probabilities{table}));
        BOOST_TEST(refused(ErrorKind::value, "symbol 1 at position 1", Powers{table}));
    }
}

BOOST_AUTO_TEST_SUITE_END()
