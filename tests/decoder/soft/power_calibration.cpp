#include "decoder/soft/tones/power_calibration.hpp"

#include "common/effort.hpp"
#include "decoder/soft/tone_channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(power_calibration)

using namespace rslist;
using namespace rslist::testing;
using detail::PowerCalibration;
using Rows = std::vector<float>;

constexpr std::size_t tones = 64;
constexpr std::size_t length = 63;

Rows calibrated(Rows rows, std::size_t q = tones) {
    PowerCalibration{}.calibrate(rows, q);
    return rows;
}

// In nats a row, against the exact probabilities. On JT65, 0.03 of them is about 0.1 dB.
double mean_loss(const ToneChannel& channel, std::size_t q, std::size_t rows, std::size_t frames) {
    Random random{q + rows};
    double loss = 0;
    for (std::size_t i = 0; i < frames; ++i) {
        const Word sent = random.symbols(rows, q);
        const ToneFrame frame = send_tones(channel, sent, q, random);
        loss += cross_entropy_of(calibrated(frame.values, q), sent) -
                cross_entropy_of(frame.exact, sent);
    }
    return loss / static_cast<double>(frames * rows);
}

bool are_distributions(const Rows& rows, std::size_t q) {
    bool good = std::ranges::all_of(rows, [](float chance) { return chance >= 0; });
    for (std::size_t start = 0; start < rows.size(); start += q) {
        const std::span<const float> row{&rows[start], q};
        good = good && std::abs(std::accumulate(row.begin(), row.end(), 0.0) - 1) < 1e-4;
    }
    return good;
}

BOOST_AUTO_TEST_CASE(clean_noise_gives_nearly_exact_probabilities) {
    BOOST_TEST(mean_loss({.decibels = 5.2}, tones, length, 100) < 0.015);
    BOOST_TEST(mean_loss({.decibels = 5.2}, tones, 5 * length, 10) < 0.01);
    BOOST_TEST(mean_loss({.decibels = 8}, 2, 200, 20) < 0.01);
    BOOST_TEST(mean_loss({.decibels = 7}, 4, 3, 200) < 0.06);
    BOOST_TEST(mean_loss({.decibels = 7}, 17, 16, 100) < 0.04);
    BOOST_TEST(mean_loss({.decibels = 9.5}, 256, 255, 2) < 0.01);
    BOOST_TEST(mean_loss({.decibels = 14}, 65536, 3, 1) < 0.1);
}

BOOST_AUTO_TEST_CASE(impaired_channels_lose_few_more_frames_than_exact_probabilities) {
    const Code code = Code::named("jt65");
    constexpr std::size_t frames = repeats(100);
    Random random{1};
    for (ToneChannel channel : impaired_tone_channels()) {
        channel.decibels += 0.7; // To where Koetter-Vardy works.
        const auto is_lost = [&](const Rows& rows, const Word& sent) {
            return meets_score_condition(code, {rows.begin(), rows.end()}, sent, 8.99) ? 0 : 1;
        };
        double ours = 0;
        double exact = 0;
        for (std::size_t i = 0; i < frames; ++i) {
            const Word sent = random_codeword(code, random);
            const ToneFrame frame = send_tones(channel, sent, tones, random);
            Rows rows = calibrated(frame.values);
            detail::sharpen_rows(rows, tones);
            ours += is_lost(rows, sent);
            exact += is_lost(frame.exact, sent);
        }
        // The last term allows for the chance in so few frames.
        BOOST_TEST(ours <= 1.5 * exact + 0.03 * frames + 2,
                   channel.name << ": " << ours << " against " << exact);
    }
}

BOOST_AUTO_TEST_CASE(noiseless_input_favours_the_sent_tones) {
    Random random{2};
    const Word sent = random.symbols(length, tones);
    for (const auto& [floor, carrier] :
         {std::pair{1.0F, 21.0F}, {1, 1}, {0, 21}, {0, 0}, {19, 19}}) {
        Rows rows(length * tones, floor / 21);
        for (std::size_t i = 0; i < length; ++i) {
            rows[i * tones + sent[i]] = 20.0F / 21;
            if (carrier > floor) {
                rows[i * tones + 20] = carrier / 21;
            }
        }
        rows = calibrated(rows);
        for (std::size_t i = 0; i < length; ++i) {
            BOOST_TEST(rows[i * tones + sent[i]] > 0.5F, floor << ", " << carrier << ", row " << i);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_constant_word_is_reported_and_can_be_kept) {
    Random random{3};
    const Word sent(length, 5);
    const ToneFrame frame = send_tones({.decibels = 7}, sent, tones, random);
    PowerCalibration calibration;
    Rows rows = frame.values;
    BOOST_TEST(calibration.calibrate(rows, tones));
    rows = frame.values;
    BOOST_TEST(!calibration.calibrate(rows, tones, PowerCalibration::Interference::none));
    BOOST_TEST(cross_entropy_of(rows, sent) < cross_entropy_of(frame.exact, sent) + 3);
}

BOOST_AUTO_TEST_CASE(flat_rows_are_uniform_and_change_nothing_else) {
    Random random{4};
    Rows rows = send_tones({.decibels = 5}, random.symbols(length, tones), tones, random).values;
    Rows expected = calibrated(rows);
    rows.insert(rows.begin() + 7 * tones, tones, 1.0F);
    rows.insert(rows.begin(), 20 * tones, 0.0F);
    expected.insert(expected.begin() + 7 * tones, tones, 1.0F / tones);
    expected.insert(expected.begin(), 20 * tones, 1.0F / tones);
    BOOST_TEST(calibrated(rows) == expected);
    BOOST_TEST(calibrated(Rows(12), 4) == Rows(12, 0.25F));
}

BOOST_AUTO_TEST_CASE(shuffling_a_row_only_shuffles_its_chances) {
    Random random{5};
    const ToneChannel channel{.decibels = 6, .loud_rows = 9, .fading = 0};
    const Rows rows = send_tones(channel, random.symbols(length, tones), tones, random).values;
    const auto turned = [](Rows table) {
        for (std::size_t i = 0; i < length; ++i) {
            float* const row = &table[i * tones];
            std::rotate(row, row + i, row + tones);
        }
        return table;
    };
    BOOST_TEST(calibrated(turned(rows)) == turned(calibrated(rows)),
               boost::test_tools::tolerance(1e-3F) << boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(any_values_give_distributions_whatever_came_before) {
    Random random{6};
    PowerCalibration reused;
    for (std::size_t trial = 0; trial < repeats(2000); ++trial) {
        const std::size_t q = 2 + random.below(trial % 2 == 0 ? 4 : 70);
        Rows rows(q * (1 + random.below(40)));
        const auto octaves = [&](std::size_t count) {
            const std::size_t range = std::array<std::size_t, 4>{1, 1, 8, 150}[random.below(4)];
            return random.symbols(count, range);
        };
        const Word by_row = octaves(rows.size() / q);
        const Word by_column = octaves(q);
        const Word by_value = octaves(rows.size());
        const std::size_t steps = 1U << random.below(12);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const float value =
                static_cast<float>(random.below(steps + 1)) / static_cast<float>(steps);
            rows[i] = std::ldexp(value == 0 ? -0.0F : value,
                                 -static_cast<int>(by_row[i / q] + by_column[i % q] + by_value[i]));
        }
        const Rows fresh = calibrated(rows, q);
        reused.calibrate(rows, q);
        BOOST_TEST_REQUIRE(are_distributions(rows, q), "trial " << trial);
        BOOST_TEST_REQUIRE(rows == fresh);
        detail::sharpen_rows(rows, q);
        BOOST_TEST_REQUIRE(are_distributions(rows, q), "trial " << trial);
    }
}

BOOST_AUTO_TEST_SUITE_END()
