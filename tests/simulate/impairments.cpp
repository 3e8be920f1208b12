// Each impairment against its definition, on the noise of the clean channel.
#include "simulate/forecasts.hpp"
#include "simulate/reception.hpp"

#include <numeric>

BOOST_AUTO_TEST_SUITE(impairments)

using namespace rslist;
using namespace rslist::apps;
using boost::test_tools::tolerance;
using rslist::testing::Forecasts;
using rslist::testing::Reception;

constexpr ChannelKind bpsk = ChannelKind::bpsk;
constexpr ChannelKind fsk = ChannelKind::fsk;

bool is_near(double value, double expected) {
    return std::abs(value - expected) <= 1e-4 * (1 + std::abs(expected));
}

/// The places where the values are not `expected(clean value, place)`.
template <class Expected>
std::vector<std::size_t> departures(ChannelKind kind, const Impairments& impairments,
                                    const Expected& expected) {
    const Reception clean{kind, {}};
    const Reception impaired{kind, impairments};
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < clean.values.size(); ++i) {
        if (!is_near(impaired.values[i], expected(static_cast<double>(clean.values[i]), i))) {
            places.push_back(i);
        }
    }
    return places;
}

auto nearest_of(const std::vector<double>& levels) {
    return [levels](double x, std::size_t /*place*/) {
        return std::ranges::min(levels, {}, [x](double level) { return std::abs(level - x); });
    };
}

double unchanged(double x, std::size_t /*place*/) {
    return x;
}

BOOST_AUTO_TEST_CASE(a_harmless_impairment_leaves_the_noise_and_the_likelihoods) {
    for (const ChannelKind kind : {bpsk, fsk}) {
        const Reception clean{kind, {}};
        const Reception impaired{kind, {.clip = 1e6}};
        BOOST_TEST(impaired.decisions == clean.decisions);
        BOOST_TEST(std::ranges::equal(impaired.values, clean.values, is_near));
        const std::size_t each = clean.exact.size() / clean.sent.size();
        for (std::size_t i = 0; i < clean.exact.size(); ++i) {
            // A row of probabilities may have any scale.
            const std::size_t top = i - i % each + clean.decisions[i / each];
            const double scale = kind == fsk ? impaired.exact[top] / clean.exact[top] : 1;
            BOOST_TEST_REQUIRE(is_near(impaired.exact[i], scale * clean.exact[i]));
        }
    }
}

BOOST_AUTO_TEST_CASE(samples_are_shifted_then_clipped_then_quantised) {
    BOOST_TEST(departures(bpsk, {.offset = 0.2, .clip = 1}, [](double x, std::size_t) {
                   return std::clamp(x + 0.2, -1.0, 1.0);
               }).empty());
    BOOST_TEST(
        departures(bpsk, {.bits = 2, .step = 0.4}, nearest_of({-0.6, -0.2, 0.2, 0.6})).empty());
    BOOST_TEST(departures(bpsk, {.bits = 1, .step = 2}, nearest_of({-1, 1})).empty());
    BOOST_TEST(departures(bpsk, {.clip = 1, .bits = 8, .step = 0.5},
                          nearest_of({-0.75, -0.25, 0.25, 0.75}))
                   .empty());
}

BOOST_AUTO_TEST_CASE(powers_are_sloped_then_rooted_then_clipped_or_quantised) {
    BOOST_TEST(
        departures(fsk, {.slope = 6, .magnitudes = true, .clip = 2}, [](double x, std::size_t i) {
            const double decibels = -3 + 6.0 * static_cast<double>(i % 16) / 15;
            return std::min(std::sqrt(x * std::pow(10, decibels / 10)), 2.0);
        }).empty());
    BOOST_TEST(departures(fsk, {.bits = 2, .step = 2}, nearest_of({1, 3, 5, 7})).empty());
}

BOOST_AUTO_TEST_CASE(a_squelch_is_one_stretch_of_zeros_without_information) {
    for (const ChannelKind kind : {bpsk, fsk}) {
        const Reception squelched{kind, {.squelch = 28}};
        const auto places = departures(kind, {.squelch = 28}, unchanged);
        BOOST_TEST_REQUIRE(places.size() == 28 * (kind == bpsk ? 4 : 16));
        BOOST_TEST(places.back() - places.front() + 1 == places.size());
        for (const std::size_t i : places) {
            BOOST_TEST_REQUIRE(squelched.values[i] == 0);
            BOOST_TEST_REQUIRE(squelched.exact[i] == (kind == bpsk ? 0 : 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_dropout_is_one_stretch_of_noise_alone) {
    const Reception clean{bpsk, {}};
    const Reception dropped{bpsk, {.dropout = 20}};
    const auto bits = departures(bpsk, {.dropout = 20}, unchanged);
    BOOST_TEST_REQUIRE(bits.size() == 80);
    BOOST_TEST(bits.back() - bits.front() == 79);
    for (const std::size_t i : bits) {
        BOOST_TEST_REQUIRE(is_near(dropped.values[i], clean.values[i] - clean.level(i)));
        BOOST_TEST_REQUIRE(dropped.exact[i] == 0);
    }
    const auto tones = departures(fsk, {.dropout = 20}, unchanged);
    BOOST_TEST_REQUIRE(tones.size() == 20);
    BOOST_TEST(tones.back() / 16 - tones.front() / 16 == 19);
    BOOST_TEST(std::ranges::all_of(tones, [&](auto i) { return clean.sent[i / 16] == i % 16; }));
}

BOOST_AUTO_TEST_CASE(static_makes_the_noise_of_whole_symbols_louder) {
    const Impairments crashes{.static_rate = 0.3, .static_decibels = 20};
    const Reception clean{bpsk, {}};
    const auto quiet = departures(bpsk, crashes, [&](double x, std::size_t i) {
        return clean.level(i) + 10 * (x - clean.level(i));
    });
    BOOST_TEST(quiet.size() + departures(bpsk, crashes, unchanged).size() == clean.values.size());
    const Reception clean_tones{fsk, {}};
    const Reception tones{fsk, crashes};
    Forecasts loud_symbols;
    for (std::size_t symbol = 0; symbol < clean.sent.size(); ++symbol) {
        const auto bits = std::ranges::count(quiet, symbol, [](std::size_t i) { return i / 4; });
        BOOST_TEST_REQUIRE(bits % 4 == 0);
        loud_symbols.add(0.3, bits == 0);
        const std::size_t unsent = 16 * symbol + (clean.sent[symbol] ^ 1U);
        BOOST_TEST_REQUIRE(
            is_near(tones.values[unsent] / clean_tones.values[unsent], bits == 0 ? 100 : 1));
    }
    loud_symbols.check();
}

BOOST_AUTO_TEST_CASE(clicks_replace_samples_at_their_rate_and_size) {
    const Reception clean{bpsk, {}, 2000};
    const Reception clicked{bpsk, {.click_rate = 0.1, .click_size = 30}, 2000};
    const double deviation = 1 / std::sqrt(2 * clean.signal_to_noise);
    Forecasts clicks;
    for (std::size_t i = 0; i < clean.values.size(); ++i) {
        const bool is_click = !is_near(clicked.values[i], clean.values[i]);
        const double normal = (clean.values[i] - clean.level(i)) / deviation;
        BOOST_TEST_REQUIRE((!is_click || is_near(clicked.values[i], 30 * normal)));
        clicks.add(0.1, is_click);
    }
    clicks.check();
}

BOOST_AUTO_TEST_CASE(a_carrier_adds_its_power_to_one_tone) {
    const Impairments carrier{.carriers = {{5, 10}}};
    BOOST_TEST(std::ranges::all_of(departures(fsk, carrier, unchanged),
                                   [](std::size_t i) { return i % 16 == 5; }));
    const Reception clean{fsk, {}, 3000};
    const Reception jammed{fsk, carrier, 3000};
    const auto mean = [](const Reception& one) {
        return std::accumulate(one.values.begin(), one.values.end(), 0.0) / 3000;
    };
    BOOST_TEST(mean(clean) == 16 + clean.signal_to_noise, tolerance(0.02));
    BOOST_TEST(mean(jammed) - mean(clean) == 10, tolerance(0.04));
}

/// The power gain of each bit or tone, read where the noise is nothing.
std::vector<double> fading_powers(ChannelKind kind, double length, double rice_factor) {
    const Reception faded{kind, {.fade_length = length, .rice_factor = rice_factor}, 20000, 90};
    std::vector<double> powers(faded.sent.size() * (kind == bpsk ? 4 : 1));
    for (std::size_t i = 0; i < powers.size(); ++i) {
        powers[i] = kind == bpsk ? faded.values[i] * faded.values[i]
                                 : faded.values[16 * i + faded.sent[i]] / faded.signal_to_noise;
    }
    return powers;
}

double covariance(const std::vector<double>& powers, std::size_t lag) {
    const auto later = std::span{powers}.subspan(lag);
    return std::inner_product(later.begin(), later.end(), powers.begin(), 0.0, std::plus{},
                              [](double a, double b) { return (a - 1) * (b - 1); }) /
           static_cast<double>(later.size());
}

BOOST_AUTO_TEST_CASE(fading_keeps_the_mean_power_and_has_its_depth_and_length) {
    for (const ChannelKind kind : {bpsk, fsk}) {
        Forecasts deep;
        for (const double power : fading_powers(kind, 0, 0)) {
            deep.add(1 - std::exp(-0.1), power < 0.1);
        }
        deep.check();
        // The correlation of the power is the square of the gain's.
        const std::vector<double> rayleigh = fading_powers(kind, 2, 0);
        BOOST_TEST(covariance(rayleigh, kind == bpsk ? 4 : 1) == std::exp(-1.0), tolerance(0.15));
        const std::vector<double> rice = fading_powers(kind, 0.5, 4);
        const auto count = static_cast<double>(rice.size());
        BOOST_TEST(std::accumulate(rice.begin(), rice.end(), 0.0) / count == 1, tolerance(0.02));
        BOOST_TEST(covariance(rice, 0) == (2 * 4 + 1) / 25.0, tolerance(0.06));
    }
}

BOOST_AUTO_TEST_CASE(a_reliability_is_the_margin_of_the_decision) {
    const Reception bits{bpsk, {}};
    const Reception tones{fsk, {}};
    BOOST_TEST_REQUIRE(bits.reliabilities.size() == bits.sent.size());
    for (std::size_t i = 0; i < bits.sent.size(); ++i) {
        const auto size = [&](std::size_t bit) { return std::abs(bits.values[4 * i + bit]); };
        BOOST_TEST_REQUIRE(bits.reliabilities[i] == std::min({size(0), size(1), size(2), size(3)}));
        std::vector<float> row(&tones.values[16 * i], &tones.values[16 * i] + 16);
        std::ranges::sort(row);
        BOOST_TEST_REQUIRE(
            is_near(tones.reliabilities[i], std::sqrt(row[15]) - std::sqrt(row[14])));
    }
}

BOOST_AUTO_TEST_SUITE_END()
