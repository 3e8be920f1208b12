// The likelihoods of impaired channels, against Boost's distributions and against what was sent.
#include "simulate/forecasts.hpp"
#include "simulate/reception.hpp"

#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>

#include <array>
#include <numeric>

BOOST_AUTO_TEST_SUITE(exact_likelihoods)

using namespace rslist;
using namespace rslist::apps;
using boost::test_tools::tolerance;
using rslist::testing::Forecasts;
using rslist::testing::Reception;

/// Small, middling and large chances are checked apart, so that their faults cannot cancel.
class BandedForecasts {
public:
    void add(double chance, bool happened) {
        bands_[chance < 0.1 ? 0 : chance < 0.4 ? 1 : 2].add(chance, happened);
    }
    void check() const { std::ranges::for_each(bands_, &Forecasts::check); }

private:
    std::array<Forecasts, 3> bands_;
};

BOOST_AUTO_TEST_CASE(a_quantised_sample_has_the_ratio_of_its_cell) {
    const Reception got{
        ChannelKind::bpsk,
        {.click_rate = 0.05, .click_size = 3, .offset = 0.2, .bits = 2, .step = 0.5},
        20};
    const double deviation = 1 / std::sqrt(2 * got.signal_to_noise);
    for (std::size_t i = 0; i < got.values.size(); ++i) {
        const double value = got.values[i];
        const auto cell = [&](const boost::math::normal& law) {
            return (value > 0.5 ? 1 : cdf(law, value + 0.25)) -
                   (value < -0.5 ? 0 : cdf(law, value - 0.25));
        };
        const auto chance = [&](double level) {
            return 0.95 * cell({level + 0.2, deviation}) + 0.05 * cell({0.2, 3});
        };
        BOOST_TEST(double{got.exact[i]} == std::log(chance(1) / chance(-1)), tolerance(1e-5));
    }
}

BOOST_AUTO_TEST_CASE(a_quantised_power_has_the_ratio_of_its_cell) {
    const Reception got{ChannelKind::fsk, {.bits = 2, .step = 2}, 20};
    const boost::math::non_central_chi_squared twice_sent{2, 2 * got.signal_to_noise};
    const auto ratio = [&](double value) {
        const double from = value - 1;
        const double to = value > 6 ? 200 : value + 1;
        return (cdf(twice_sent, 2 * to) - cdf(twice_sent, 2 * from)) /
               (std::exp(-from) - std::exp(-to));
    };
    for (std::size_t i = 0; i < got.values.size(); ++i) {
        const std::size_t first = i - i % 16;
        BOOST_TEST(double{got.exact[i] / got.exact[first]} ==
                       ratio(got.values[i]) / ratio(got.values[first]),
                   tolerance(1e-3));
    }
}

BOOST_AUTO_TEST_CASE(ratios_foretell_the_bits) {
    const std::vector<Impairments> channels{{.offset = 0.4},
                                            {.offset = -0.2, .clip = 0.6},
                                            {.click_rate = 0.1, .click_size = 3},
                                            {.fade_length = 5, .rice_factor = 1, .dropout = 500},
                                            {.static_rate = 0.3, .static_decibels = 10},
                                            {.fade_length = 0,
                                             .click_rate = 0.1,
                                             .offset = 0.3,
                                             .bits = 3,
                                             .step = 0.15,
                                             .squelch = 99}};
    for (std::size_t c = 0; c < channels.size(); ++c) {
        BOOST_TEST_INFO_SCOPE("channel " << c);
        const Reception got{ChannelKind::bpsk, channels[c], 10000};
        BandedForecasts errors;
        for (std::size_t i = 0; i < got.exact.size(); ++i) {
            errors.add(1 / (1 + std::exp(std::abs(got.exact[i]))),
                       (got.exact[i] < 0) != (got.level(i) < 0));
        }
        errors.check();
    }
}

BOOST_AUTO_TEST_CASE(probabilities_foretell_the_tones) {
    const std::vector<Impairments> channels{
        {.slope = 10, .magnitudes = true, .clip = 2},
        {.carriers = {{0, 0}, {1, 5}, {2, 10}, {3, 15}, {4, 20}, {5, 30}}},
        {.fade_length = 3, .dropout = 200, .squelch = 100},
        {.static_rate = 0.3, .static_decibels = 5},
        {.carriers = {{3, 3}}, .slope = 6, .magnitudes = true, .bits = 3, .step = 0.4}};
    for (std::size_t c = 0; c < channels.size(); ++c) {
        BOOST_TEST_INFO_SCOPE("channel " << c);
        const Reception got{ChannelKind::fsk, channels[c], 3000};
        BandedForecasts hits;
        for (std::size_t i = 0; i < got.sent.size(); ++i) {
            const auto row = std::span{got.exact}.subspan(16 * i, 16);
            const double total = std::accumulate(row.begin(), row.end(), 0.0);
            for (Symbol tone = 0; tone < 16; ++tone) {
                hits.add(row[tone] / total, tone == got.sent[i]);
            }
        }
        hits.check();
    }
}

BOOST_AUTO_TEST_CASE(the_ends_of_each_range_give_finite_values) {
    const std::vector<Impairments> channels{
        {.static_rate = 0.5, .static_decibels = 100, .click_rate = 1, .click_size = 1e-6},
        {.fade_length = 1e6, .click_rate = 0.5, .click_size = 1e6, .slope = 100, .clip = 1e-6},
        {.offset = 1e6, .carriers = {{0, 100}, {1, -100}}, .slope = -100, .bits = 16, .step = 1e-6},
        {.dropout = 30, .carriers = {{2, 100}}, .magnitudes = true, .bits = 1, .step = 1e6}};
    const auto is_finite = [](float x) { return std::isfinite(x); };
    for (const Impairments& channel : channels) {
        for (const ChannelKind kind : {ChannelKind::bpsk, ChannelKind::fsk}) {
            for (const double ebn0 : {-100, 100}) {
                const Reception got{kind, channel, 30, ebn0};
                BOOST_TEST(std::ranges::all_of(got.values, is_finite));
                BOOST_TEST(std::ranges::all_of(got.exact, is_finite));
            }
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
