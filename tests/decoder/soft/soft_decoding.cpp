#include "decoder/channels.hpp"
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(soft_decoding)

using namespace rslist;
using namespace rslist::testing;

// Weight on two codewords, and on a random symbol.
Table mixed_table(const Code& code, const std::array<Word, 2>& codewords, Random& random) {
    const std::size_t q = code.field().size();
    Table table(code.length() * q);
    for (std::size_t i = 0; i < code.length(); ++i) {
        for (int eighth = 0; eighth < 8; ++eighth) {
            const std::size_t source = random.below(5);
            table[i * q + (source == 4 ? random.below(q) : codewords[source / 2][i])] += 0.125;
        }
    }
    return table;
}

BOOST_AUTO_TEST_CASE(the_score_condition_puts_a_word_among_the_roots_with_every_solver) {
    Random random{1};
    std::size_t met = 0;
    for (int trial = 0; trial < 60; ++trial) {
        const Field field =
            std::array{Field::binary(4), Field::prime(13), Field::binary(9)}[trial % 3];
        const Code code =
            Code::evaluation({field, random.between(1, 5), random.distinct<Symbol>(13, 13)});
        const std::array codewords{random_codeword(code, random), random_codeword(code, random)};
        const Table table = mixed_table(code, codewords, random);
        const double lambda = static_cast<double>(random.between(3, 8)) + 0.99;
        std::set<std::vector<Word>> lists;
        for (const Solver solver : all_solvers) {
            Decoder decoder{code,
                            {.radius = 0, .mode = Mode::kv, .solver = solver, .lambda = lambda}};
            lists.insert(codewords_of(decoder.list(Probabilities{table})));
        }
        BOOST_REQUIRE(lists.size() == 1);
        for (const Word& codeword : codewords) {
            if (meets_score_condition(code, table, codeword, lambda)) {
                BOOST_REQUIRE(std::ranges::binary_search(*lists.begin(), codeword));
                ++met;
            }
        }
    }
    BOOST_TEST(met >= 40U);
}

BOOST_AUTO_TEST_CASE(ccsds_frames_that_meet_it_decode) {
    Random random{2};
    const Code code = Code::named("ccsds");
    Decoder decoder{code, {.lambda = 8.99}};
    std::size_t beyond_hard = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const Word sent = random_codeword(code, random);
        const auto ratios = bpsk(code, sent, 5.1, random);
        Word word(code.length());
        const Result result = decoder.decode(Llr{ratios}, word);
        BOOST_REQUIRE(
            result ? word == sent && *result.confidence() > 0.999
                   : !meets_score_condition(code, table_of_ratios(code, ratios), sent, 8.99));
        beyond_hard += result.errors() > 17 ? 1 : 0;
    }
    BOOST_TEST(beyond_hard >= 20U);
}

BOOST_AUTO_TEST_CASE(jt65_frames_that_meet_it_decode_and_estimating_the_scale_costs_little) {
    Random random{3};
    const Code code = Code::named("jt65");
    Decoder decoder{code, {.lambda = 8}};
    const double snr = std::pow(10, 0.5);
    std::size_t met = 0;
    std::size_t from_powers = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const Word sent = random_codeword(code, random);
        const auto powers = fsk(code, sent, snr, random);
        const Table table = table_of_powers(code, powers, snr);
        Word word(code.length());
        if (meets_score_condition(code, table, sent, 8)) {
            BOOST_REQUIRE(decoder.decode(Probabilities{table}, word) && word == sent);
            ++met;
        }
        from_powers += decoder.decode(Powers{powers}, word) && word == sent ? 1 : 0;
    }
    BOOST_TEST_MESSAGE(met << " met the condition, " << from_powers << " decoded from powers");
    BOOST_TEST(met >= 120U);
    BOOST_TEST(from_powers >= met);
}

BOOST_AUTO_TEST_CASE(the_accept_callback_can_refuse_any_candidate) {
    Random random{4};
    const Code code = Code::cyclic({Field::binary(5), 31, 3});
    const std::array codewords{random_codeword(code, random), random_codeword(code, random)};
    const Table table = mixed_table(code, codewords, random);
    for (const Word& wanted : codewords) {
        Decoder decoder{code, {.accept = [&](std::span<const Symbol> message) {
                            return std::equal(message.begin(), message.end(), wanted.begin());
                        }}};
        Word word(code.length());
        BOOST_TEST((decoder.decode(Probabilities{table}, word) && word == wanted));
    }
}

BOOST_AUTO_TEST_CASE(equally_likely_codewords_are_ambiguous) {
    Random random{5};
    const Code code = Code::cyclic({Field::binary(5), 31, 3});
    Table table(31 * 32);
    for (int copy = 0; copy < 2; ++copy) {
        const Word codeword = random_codeword(code, random);
        for (std::size_t i = 0; i < codeword.size(); ++i) {
            table[i * 32 + codeword[i]] += 1;
        }
    }
    const CandidateList list = Decoder{code}.list(Probabilities{table});
    BOOST_TEST((list.result().status() == Status::ambiguous));
    BOOST_TEST(*list[0].confidence == 0.5, boost::test_tools::tolerance(1e-6));
}

BOOST_AUTO_TEST_SUITE_END()
