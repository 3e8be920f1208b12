#include "decoder/soft/bits/bit_judge.hpp"
#include "common/effort.hpp"
#include "decoder/soft/bit_channels.hpp"
#include "decoder/soft/bits/bit_calibration.hpp"
#include "decoder/soft/bits/symbol_judge.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(bit_judge)

using namespace rslist;
using namespace rslist::testing;
using detail::BitJudge;
using detail::Evidence;
using detail::SymbolJudge;
using Floats = std::vector<float>;

constexpr double ln2 = std::numbers::ln2;

double least_log_chance(const Code& code, double epsilon) {
    return -static_cast<double>((code.length() - code.dimension()) * code.field().bits()) * ln2 -
           std::log(epsilon);
}

template <class Judge>
double log_chance_of(const Evidence& evidence, const Word& word) {
    Judge judge;
    judge.load(evidence);
    return judge.log_chance(word);
}

template <class Judge>
bool passes(const Evidence& evidence, const Word& word, double least) {
    Judge judge;
    judge.load(evidence);
    return !judge.is_hopeless(least) && judge.log_chance(word) >= least;
}

template <class Judge>
double sum_over_all_words(const Evidence& evidence) {
    Judge judge;
    judge.load(evidence);
    Word word(evidence.length());
    double sum = 0;
    for (std::size_t carry = 0; carry < word.size();) {
        sum += std::exp(judge.log_chance(word));
        for (carry = 0; carry < word.size() && ++word[carry] == evidence.alphabet; ++carry) {
            word[carry] = 0;
        }
    }
    return sum;
}

Evidence calibrated(const Code& code, Floats samples) {
    const unsigned m = code.field().bits();
    detail::BitCalibration{code.length(), code.length() - code.dimension(), m}.from_samples(
        samples);
    return evidence_of_ratios(samples, m);
}

Evidence evidence_of_chances(Symbol alphabet, Word decisions, Floats chances) {
    Evidence evidence;
    evidence.form = Evidence::Form::symbols;
    evidence.alphabet = alphabet;
    evidence.decisions = std::move(decisions);
    evidence.values = std::move(chances);
    return evidence;
}

BOOST_AUTO_TEST_CASE(the_chances_of_all_bit_patterns_add_up_to_one) {
    Random random{1};
    for (std::size_t trial = 0; trial < repeats(100); ++trial) {
        const auto m = static_cast<unsigned>(random.between(1, 5));
        const double scale = std::pow(10, static_cast<double>(trial % 4) - 1);
        Floats ratios(11 / m * m);
        for (float& ratio : ratios) {
            ratio = random.below(6) == 0 ? 0 : static_cast<float>(scale * gaussian(random));
        }
        Evidence evidence = evidence_of_ratios(ratios, m);
        if (m > 1) { // Another basis.
            evidence.flips[0] ^= evidence.flips[1];
            evidence.flips_of_bit[m - 1] = 3;
        }
        const double sum = sum_over_all_words<BitJudge>(evidence);
        BOOST_TEST((sum < 1 + 1e-5 && sum > 0.99), sum);
    }
}

BOOST_AUTO_TEST_CASE(the_chances_of_all_symbol_patterns_add_up_to_one) {
    Random random{2};
    for (const auto& [q, length] : {std::pair{2U, 9U}, {3, 6}, {4, 5}, {7, 4}, {16, 3}}) {
        for (std::size_t trial = 0; trial < repeats(20); ++trial) {
            Floats chances(length);
            for (float& chance : chances) {
                const std::array kinds{1.0 / q, 1.0, 0.0, 0.97, uniform_share(random)};
                chance = static_cast<float>(kinds[std::min<std::size_t>(random.below(8), 4)]);
            }
            const double sum = sum_over_all_words<SymbolJudge>(
                evidence_of_chances(q, random.symbols(length, q), chances));
            BOOST_TEST(std::abs(sum - 1) < 1e-5, sum);
        }
    }
}

BOOST_AUTO_TEST_CASE(only_the_sizes_and_the_error_pattern_count) {
    const Code code = Code::named("ccsds");
    Random random{3};
    Word sent = random_codeword(code, random);
    Evidence evidence = evidence_of_ratios(bpsk(code, sent, 4.5, random), 8);
    const double before = log_chance_of<BitJudge>(evidence, sent);
    for (std::size_t i = 0; i < sent.size(); ++i) {
        const Symbol mask = random.below(256);
        sent[i] ^= mask;
        evidence.decisions[i] ^= mask;
    }
    BOOST_TEST(log_chance_of<BitJudge>(evidence, sent) == before);

    sent.insert(sent.end(), {0, 0x5a, 0xff});
    evidence.decisions.resize(sent.size());
    evidence.values.resize(8 * sent.size());
    BOOST_TEST(std::abs(log_chance_of<BitJudge>(evidence, sent) - (before - 24 * ln2)) < 1e-9);
}

BOOST_AUTO_TEST_CASE(true_ratios_pay_under_a_bit_for_the_other_models) {
    for (const auto& [name, decibels] : {std::pair{"ccsds", 4.1}, {"dvb", 4.7}, {"p25-lc", 4.0}}) {
        const Code code = Code::named(name);
        Random random{4};
        for (std::size_t frame = 0; frame < repeats(100); ++frame) {
            const Word sent = random_codeword(code, random);
            const Floats ratios = bpsk(code, sent, decibels, random);
            const Evidence evidence = evidence_of_ratios(ratios, code.field().bits());
            BOOST_TEST(log_chance_of<BitJudge>(evidence, sent) / ln2 >
                       -cross_entropy(ratios, sent) - 1);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_sent_word_passes_on_every_channel) {
    const Code code = Code::named("ccsds");
    const double least = least_log_chance(code, 1e-9);
    std::vector<BitImpairments> channels = impaired_channels(0);
    channels.push_back({.name = "weak", .decibels = 4});
    channels.push_back({.name = "long gap", .decibels = 9, .stretch = 216, .stretch_noise = 0});
    for (const BitImpairments& channel : channels) {
        Random random{5};
        for (std::size_t frame = 0; frame < repeats(20); ++frame) {
            const Word sent = random_codeword(code, random);
            const SoftBits bits = impaired_bits(code, sent, channel, random);
            BOOST_TEST((passes<BitJudge>(calibrated(code, bits.samples), sent, least) ||
                        cross_entropy(bits.exact, sent) > 200),
                       channel.name);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_sent_word_passes_with_no_calibration) {
    const Code code = Code::named("ccsds");
    const double least = least_log_chance(code, 1e-9);
    Random random{6};
    const Word sent = random_codeword(code, random);
    for (const BitImpairments& channel : {BitImpairments{.name = "clean", .decibels = 4.5},
                                          {.name = "clicks", .decibels = 6, .click_chance = 0.005},
                                          {.name = "fade", .decibels = 9, .stretch = 160}}) {
        const Floats samples = impaired_bits(code, sent, channel, random).samples;
        for (const float scale : {3.0F, 10.0F, 30.0F}) {
            Evidence evidence = evidence_of_ratios(samples, 8);
            for (float& size : evidence.values) {
                size *= scale;
            }
            BOOST_TEST(log_chance_of<BitJudge>(evidence, sent) > least, channel.name << scale);
        }
    }
}

BOOST_AUTO_TEST_CASE(noise_is_hopeless) {
    const Code code = Code::named("ccsds");
    const double least = least_log_chance(code, 1e-9);
    const Word zeros(code.length());
    Random random{7};
    BitJudge judge;
    for (BitImpairments channel : impaired_channels(0)) {
        channel.stretch = 2040;
        channel.stretch_signal = channel.offset = channel.fade_bits = 0;
        channel.stretch_noise = 1;
        for (const double decibels : {5, -3}) {
            channel.decibels = decibels;
            Floats noise = impaired_bits(code, zeros, channel, random).samples;
            std::fill_n(noise.begin() + 80, random.below(257), 0.0F);
            const Evidence evidence = calibrated(code, noise);
            judge.load(evidence);
            BOOST_TEST(judge.is_hopeless(least), channel.name);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_longest_words_keep_their_precision) {
    constexpr std::size_t length = 65535;
    Random random{8};
    Floats ratios(16 * length, 15);
    for (const std::size_t bit : random.distinct(40, ratios.size())) {
        ratios[bit] = -1;
    }
    const Word zeros(length);
    const double exact = -cross_entropy(ratios, zeros) * ln2;
    const double found = log_chance_of<BitJudge>(evidence_of_ratios(ratios, 16), zeros);
    BOOST_TEST((found > exact - ln2 && found < 0));
}

BOOST_AUTO_TEST_CASE(doubtful_symbols_may_be_wrong_and_blank_ones_cost_their_size) {
    for (const Symbol q : {Symbol{256}, Symbol{929}, largest_prime}) {
        const double log_q = std::log(static_cast<double>(q));
        const double least = -32 * log_q - std::log(1e-9);
        Random random{9};
        const Word sent(255);
        Evidence evidence = evidence_of_chances(q, sent, Floats(255, 0.99F));
        const std::vector<std::size_t> wrong = random.distinct(24, 255);
        for (const std::size_t position : wrong) {
            evidence.decisions[position] = 1 + random.below(q - 1);
            evidence.values[position] = 0.3F;
        }
        BOOST_TEST(passes<SymbolJudge>(evidence, sent, least));

        const double before = log_chance_of<SymbolJudge>(evidence, sent);
        evidence.decisions.resize(265, 1);
        evidence.values.resize(265, 1 / static_cast<float>(q));
        const double after = log_chance_of<SymbolJudge>(evidence, Word(265));
        BOOST_TEST(std::abs(before - after - 10 * log_q) < 1e-9);
        BOOST_TEST(after < least);
    }
}

BOOST_AUTO_TEST_SUITE_END()
