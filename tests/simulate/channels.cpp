#include "apps/common/channel.hpp"
#include "simulate/forecasts.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

BOOST_AUTO_TEST_SUITE(channels)

using namespace rslist;
using namespace rslist::apps;
using rslist::testing::Forecasts;

std::vector<float> likelihoods(const Channel& channel) {
    std::vector<float> values;
    channel.append_likelihoods(values);
    return values;
}

BOOST_AUTO_TEST_CASE(noise_is_normal_into_the_tails) {
    std::vector<float> samples(4000001);
    Random{1}.fill_normal(samples);
    for (const float edge : {-4.2F, -3.7F, -3.0F, -1.0F, 0.0F, 0.1F, 0.5F, 2.0F, 3.5F, 4.0F}) {
        const double chance = std::erfc(edge / std::sqrt(2.0)) / 2;
        const double expected = chance * samples.size();
        const double above = std::ranges::count_if(samples, [&](float x) { return x > edge; });
        BOOST_TEST(std::abs(above - expected) < 4 * std::sqrt(expected * (1 - chance)));
    }
    const double neighbours =
        std::inner_product(samples.begin() + 1, samples.end(), samples.begin(), 0.0);
    BOOST_TEST(std::abs(neighbours) < 4 * std::sqrt(samples.size()));
}

BOOST_AUTO_TEST_CASE(streams_of_successive_frames_are_unrelated) {
    Forecasts agreements;
    for (std::uint64_t frame = 0; frame < 20000; ++frame) {
        agreements.add(0.2, Random{7, frame}.below(5) == Random{7, frame + 1}.below(5));
    }
    agreements.check();
}

BOOST_AUTO_TEST_CASE(a_wrong_symbol_is_any_other_one) {
    Random random{2};
    Forecasts zeros;
    for (int i = 0; i < 3000; ++i) {
        const Symbol other = random.other_than(3, 5);
        BOOST_TEST_REQUIRE((other != 3 && other < 5));
        zeros.add(0.25, other == 0);
    }
    zeros.check();
}

BOOST_AUTO_TEST_CASE(bpsk_ratios_foretell_the_errors) {
    const Code code = Code::named("ccsds");
    const std::vector<Symbol> word(code.length(), 0x80);
    Channel channel{code, {ChannelKind::bpsk, 1}};
    Random random{3};
    Forecasts errors;
    for (int frame = 0; frame < 100; ++frame) {
        channel.transmit(word, random);
        const auto ratios = likelihoods(channel);
        for (std::size_t bit = 0; bit < ratios.size(); ++bit) {
            errors.add(1 / (1 + std::exp(std::abs(ratios[bit]))),
                       (ratios[bit] < 0) != (bit % 8 == 0));
        }
    }
    errors.check();
}

BOOST_AUTO_TEST_CASE(fsk_probabilities_foretell_the_errors) {
    const Code code = Code::named("jt65");
    const std::size_t tones = code.field().size();
    const std::vector<Symbol> word(code.length(), 9);
    Channel channel{code, {ChannelKind::fsk, 5}};
    Random random{4};
    Forecasts hits;
    for (int frame = 0; frame < 200; ++frame) {
        channel.transmit(word, random);
        const auto table = likelihoods(channel);
        for (std::size_t i = 0; i < word.size(); ++i) {
            const auto row = std::span{table}.subspan(i * tones, tones);
            const Symbol decision = channel.received()[i];
            hits.add(row[decision] / std::accumulate(row.begin(), row.end(), 0.0),
                     decision == word[i]);
        }
    }
    hits.check();
}

BOOST_AUTO_TEST_SUITE_END()
