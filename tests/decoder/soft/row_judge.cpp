#include "decoder/soft/tones/row_judge.hpp"

#include "common/effort.hpp"
#include "decoder/soft/tone_channels.hpp"
#include "decoder/soft/tones/power_calibration.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(row_judge)

using namespace rslist;
using namespace rslist::testing;
using detail::Evidence;
using detail::RowJudge;
using Rows = std::vector<float>;

Rows raised(Rows rows, std::size_t q, double exponent) {
    for (std::size_t start = 0; start < rows.size(); start += q) {
        const std::span<float> row{&rows[start], q};
        double total = 0;
        for (const float chance : row) {
            total += std::pow(chance, exponent);
        }
        for (float& chance : row) {
            chance = static_cast<float>(std::pow(chance, exponent) / total);
        }
    }
    return rows;
}

double score_of(Rows rows, const Word& word, std::optional<double> least = std::nullopt) {
    const std::size_t q = rows.size() / word.size();
    const Evidence evidence = evidence_of_rows(std::move(rows), q);
    RowJudge judge;
    judge.load(evidence);
    return judge.log_chance(word, least);
}

std::vector<Word> all_words(std::size_t n, std::size_t q) {
    std::vector<Word> words{{}};
    for (std::size_t position = 0; position < n; ++position) {
        std::vector<Word> longer;
        for (const Word& word : words) {
            for (Symbol symbol = 0; symbol < q; ++symbol) {
                longer.push_back(word);
                longer.back().push_back(symbol);
            }
        }
        words = std::move(longer);
    }
    return words;
}

// Rows at any scale, with ties, zeros and blanks.
Rows awkward_rows(std::size_t n, std::size_t q, Random& random) {
    const std::size_t levels = 2U << random.below(10);
    Rows rows(n * q, 1);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = random.below(6) == 0 ? q : 1; j < q; ++j) {
            rows[i * q + j] =
                static_cast<float>(random.below(levels)) / static_cast<float>(levels - 1);
        }
    }
    return raised(rows, q, std::array{0.05, 1.0, 3.0, 20.0}[random.below(4)]);
}

BOOST_AUTO_TEST_CASE(at_most_exp_minus_x_words_score_x) {
    Random random{1};
    RowJudge judge;
    for (const auto& [n, q] :
         {std::pair<std::size_t, std::size_t>{11, 2}, {7, 3}, {5, 5}, {4, 8}, {1, 7}}) {
        const std::vector<Word> words = all_words(n, q);
        for (std::size_t trial = 0; trial < repeats(60); ++trial) {
            const Evidence evidence = evidence_of_rows(awkward_rows(n, q, random), q);
            judge.load(evidence);
            const auto least = trial % 4 == 0
                                   ? std::nullopt
                                   : std::optional{-static_cast<double>(random.below(9))};
            std::vector<double> scores(words.size());
            std::ranges::transform(words, scores.begin(),
                                   [&](const Word& word) { return judge.log_chance(word, least); });
            std::ranges::sort(scores, std::greater{});
            double worst = -1;
            for (std::size_t ahead = 0; ahead < scores.size(); ++ahead) {
                worst = std::max(worst, scores[ahead] + std::log1p(static_cast<double>(ahead)));
            }
            BOOST_TEST(worst <= 1e-12, "n = " << n << ", q = " << q << ", trial " << trial);
        }
    }
}

BOOST_AUTO_TEST_CASE(scores_follow_the_likelihood_and_meet_the_rank_at_the_threshold) {
    constexpr std::size_t n = 6;
    constexpr std::size_t q = 5;
    constexpr double least = -6;
    Random random{2};
    Rows rows(n * q);
    std::ranges::generate(rows, [&] { return static_cast<float>(100 + random.below(900)); });
    const Evidence evidence = evidence_of_rows(raised(rows, q, 1), q);
    RowJudge judge;
    judge.load(evidence);
    std::vector<std::pair<double, double>> scored;
    for (const Word& word : all_words(n, q)) {
        scored.emplace_back(cross_entropy_of(evidence.values, word), judge.log_chance(word, least));
    }
    std::ranges::sort(scored);
    constexpr double rounding = 2e-4;
    std::size_t overtaken = 0;
    for (std::size_t i = 1; i < scored.size(); ++i) {
        const bool is_less_likely = scored[i].first > scored[i - 1].first + rounding;
        overtaken += is_less_likely && scored[i].second >= scored[i - 1].second ? 1 : 0;
    }
    BOOST_TEST(overtaken == 0U);
    const auto passed =
        std::ranges::count_if(scored, [&](const auto& word) { return word.second >= least; });
    BOOST_TEST(static_cast<double>(passed) > 0.95 * std::exp(-least));
}

BOOST_AUTO_TEST_CASE(equal_likelihoods_tie_and_a_blank_costs_ln_q) {
    Rows rows;
    for (int i = 0; i < 4; ++i) {
        rows.insert(rows.end(), {0.7F, 0.19F, 0.11F});
    }
    const double score = score_of(rows, {0, 1, 2, 0});
    BOOST_TEST(score_of(rows, {2, 0, 0, 1}) == score);
    rows.insert(rows.begin() + 3, 3, 1.0F / 3);
    BOOST_TEST(std::abs(score_of(rows, {0, 2, 1, 2, 0}) - score + std::log(3)) < 1e-12);
    BOOST_TEST(std::abs(score_of(Rows(8, 0.25F), {1, 3}) + std::log(16)) < 1e-12);
}

BOOST_AUTO_TEST_CASE(a_wrong_scale_or_a_wrong_row_costs_little) {
    Random random{3};
    constexpr std::size_t frames = 20;
    std::array<double, 4> costs{};
    for (std::size_t i = 0; i < frames; ++i) {
        const Word sent = random.symbols(63, 64);
        Rows rows = send_tones({.decibels = 5.1}, sent, 64, random).exact;
        const double honest = score_of(rows, sent);
        costs[0] += honest - score_of(raised(rows, 64, 0.1), sent);
        costs[1] += honest - score_of(raised(rows, 64, 2), sent);
        costs[2] += honest - score_of(raised(rows, 64, 8), sent);
        std::fill_n(rows.begin(), 64, 0.0F);
        rows[sent[0] ^ 1U] = 1;
        costs[3] += honest - score_of(rows, sent);
    }
    BOOST_TEST(costs[0] / frames < 0.5);
    BOOST_TEST(costs[1] / frames < 2);
    BOOST_TEST(costs[2] / frames < 2);
    BOOST_TEST(costs[3] / frames < 9);
}

BOOST_AUTO_TEST_CASE(long_words_and_high_rates_score_at_least_their_chance) {
    Random random{4};
    const Code code = Code::named("ccsds");
    const Word sent = random_codeword(code, random);
    const Table table = table_of_ratios(code, bpsk(code, sent, 4.5, random));
    const Rows rows(table.begin(), table.end());
    const double score = score_of(rows, sent);
    BOOST_TEST(score > least_log_chance(code));
    BOOST_TEST(score > -cross_entropy_of(rows, sent) - 1);
    BOOST_TEST(score_of(rows, sent, score + 2) > score + 2);

    const Word long_word = random.symbols(3000, 67);
    const Rows long_rows = send_tones({.decibels = 6}, long_word, 67, random).exact;
    BOOST_TEST(score_of(long_rows, long_word) > -cross_entropy_of(long_rows, long_word) - 1);
}

BOOST_AUTO_TEST_CASE(jt65_passes_at_4_5_decibels_and_much_noise_is_hopeless) {
    const double least = least_log_chance(Code::named("jt65"));
    constexpr std::size_t frames = repeats(400);
    Random random{5};
    detail::PowerCalibration calibration;
    RowJudge judge;
    const auto received = [&](const Word& sent, double decibels) {
        Rows rows = send_tones({.decibels = decibels}, sent, 64, random).values;
        calibration.calibrate(rows, 64);
        return evidence_of_rows(std::move(rows), 64);
    };
    std::size_t lost = 0;
    std::size_t dismissed = 0;
    for (std::size_t i = 0; i < frames; ++i) {
        const Word sent = random.symbols(63, 64);
        const Evidence signal = received(sent, 4.5 + 0.58);
        judge.load(signal);
        lost += judge.is_hopeless(least) || judge.log_chance(sent, least) < least ? 1 : 0;
        const Evidence noise = received(sent, -100);
        judge.load(noise);
        dismissed += judge.is_hopeless(least) ? 1 : 0;
    }
    BOOST_TEST(lost <= frames / 100);
    BOOST_TEST(dismissed >= frames / 3);
}

BOOST_AUTO_TEST_SUITE_END()
