// A few short points of the soft decoders' curves.
#include "common/effort.hpp"
#include "simulate/runs.hpp"

#include <fmt/core.h>

BOOST_AUTO_TEST_SUITE(soft_curves)

using namespace rslist::testing;

std::vector<Figures> short_point(const std::string& flags) {
    return simulated(flags + " --frames " + std::to_string(repeats(100)));
}

BOOST_AUTO_TEST_CASE(the_default_effort_loses_a_hundredth_where_hard_decoding_loses_most) {
    for (const std::string flags :
         {"--code ccsds --ebn0 4.55", "--code ccsds --ebn0 4.65 --soft samples",
          "--code dvb --ebn0 4.85", "--code jt65 --channel fsk --ebn0 4.9 --soft powers"}) {
        BOOST_TEST_INFO_SCOPE(flags);
        const auto rows = short_point(flags + " --decoders unique,soft");
        BOOST_TEST(rows[0].rate() > 0.5);
        BOOST_TEST(rows[1].rate() <= 0.01 + rows[1].margin(0.01));
        BOOST_TEST(rows[1]["undetected"] == 0);
    }
}

BOOST_AUTO_TEST_CASE(effort_0_is_koetter_vardy_and_the_default_is_2) {
    const auto rows = simulated("--field 2^6 -n 40 -k 28 --ebn0 3 --frames 40 "
                                "--decoders kv,soft:0,soft:1,soft:2,soft,osd:1");
    const auto lost = [&](std::size_t decoder) { return rows[decoder]["frame_errors"]; };
    BOOST_TEST(lost(1) == lost(0));
    BOOST_TEST(lost(2) < lost(1));
    BOOST_TEST(lost(3) <= lost(2));
    BOOST_TEST(lost(4) == lost(3));
    BOOST_TEST((lost(2) <= lost(5) && lost(5) < lost(0)));
}

BOOST_AUTO_TEST_CASE(lambda_and_effort_serve_their_own_decoders) {
    const auto lost = [](const std::string& flags) {
        std::vector<double> errors;
        for (const Figures& row :
             simulated("--field 2^6 -n 40 -k 28 --ebn0 3 --frames 40 --decoders " + flags)) {
            errors.push_back(row["frame_errors"]);
        }
        return errors;
    };
    BOOST_TEST(lost("kv,soft --lambda 2") == lost("kv:2,soft:2"));
    BOOST_TEST(lost("soft,soft:1 --effort 0") == lost("kv,soft --effort 1"));
}

BOOST_AUTO_TEST_CASE(reliabilities_gain_over_hard_decisions) {
    for (const std::string channel : {"bpsk", "fsk"}) {
        const auto rows = simulated("--field 2^4 -n 15 -k 7 --ebn0 4 --decoders unique,soft:1 "
                                    "--soft reliabilities --frames 150 --channel " +
                                    channel);
        BOOST_TEST(rows[1]["frame_errors"] < rows[0]["frame_errors"], channel);
    }
}

BOOST_AUTO_TEST_CASE(calibration_keeps_up_with_the_exact_likelihoods) {
    using Case = std::pair<std::string, std::string>;
    for (const auto& [flags, kind] :
         {Case{"--code ccsds --ebn0 5.3 --impair offset:0.2,quantise:3:0.3", "samples"},
          Case{"--code ccsds --ebn0 7 --impair dropout:20", "samples"},
          Case{"--code jt65 --channel fsk --ebn0 6 --impair static:0.2:14,carrier:20:20,slope:6,"
               "magnitudes",
               "powers"}}) {
        BOOST_TEST_INFO_SCOPE(flags);
        const Figures exact = short_point(flags + " --decoders soft")[0];
        const auto rows =
            short_point(fmt::format("{} --decoders unique,soft --soft {}", flags, kind));
        BOOST_TEST((rows[0].rate() > 0.5 && exact.rate() < 0.3));
        BOOST_TEST(rows[1].rate() <= 1.5 * exact.rate() + 0.03);
        BOOST_TEST(rows[1]["undetected"] == 0);
    }
}

BOOST_AUTO_TEST_CASE(hard_decisions_follow_the_formulas_of_rayleigh_fading) {
    // Any error loses a frame that is only checked. Both bits and tones fade independently.
    const std::string flags = "--field 2^2 -n 3 -k 1 --ebn0 13 --impair fade:0 --decoders unique:0 "
                              "--frames 4000 --channel ";
    const double bit = std::pow(10, 1.3) / 3;
    const double right_bit = (1 + std::sqrt(bit / (1 + bit))) / 2;
    const double tone = 2 * bit;
    const double right_tone = 1 - 3 / (2 + tone) + 3 / (3 + 2 * tone) - 1 / (4 + 3 * tone);
    for (const auto& [channel, right] :
         {std::pair{"bpsk", std::pow(right_bit, 6)}, std::pair{"fsk", std::pow(right_tone, 3)}}) {
        const Figures row = simulated(flags + channel)[0];
        BOOST_TEST(std::abs(row.rate() - (1 - right)) < row.margin(right), channel);
    }
}

BOOST_AUTO_TEST_SUITE_END()
