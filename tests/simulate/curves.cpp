#include "simulate/runs.hpp"

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>

BOOST_AUTO_TEST_SUITE(curves)

using namespace rslist::testing;

double more_than(double radius, double positions, double error_rate) {
    return cdf(complement(boost::math::binomial{positions, error_rate}, radius));
}

double bpsk_error_rate(double ebn0, double rate, int bits) {
    return 1 - std::pow(1 - std::erfc(std::sqrt(std::pow(10, ebn0 / 10) * rate)) / 2, bits);
}

/// The sent tone's power is noncentral chi-squared, and must pass the other tones' exponential
/// ones.
double fsk_error_rate(double ebn0, double rate, int tones) {
    const double esn0 = std::pow(10, ebn0 / 10) * rate * std::log2(tones);
    const boost::math::non_central_chi_squared sent{2, 2 * esn0};
    constexpr double step = 0.02;
    double right = 0;
    for (double power = step / 2; power < 200; power += step) {
        right += pdf(sent, power) * std::pow(1 - std::exp(-power / 2), tones - 1) * step;
    }
    return 1 - right;
}

void check_exact(const Figures& row, double expected) {
    BOOST_TEST(std::abs(row.rate() - expected) <= row.margin(expected));
    BOOST_TEST(row["bounded_distance"] == expected, boost::test_tools::tolerance(1e-4));
}

BOOST_AUTO_TEST_CASE(bpsk_follows_the_binomial_formula) {
    for (const Figures& row :
         simulated("--code ccsds --ebn0 5:0.3:5.6 --decoders unique --frames 2000")) {
        check_exact(row, more_than(16, 255, bpsk_error_rate(row["ebn0"], 223.0 / 255, 8)));
    }
}

BOOST_AUTO_TEST_CASE(only_the_symbols_that_are_sent_take_energy) {
    const auto rows = simulated("--field 2^5 -n 31 -k 21 --puncture 29,30 --zero 0..2 --ebn0 4.5 "
                                "--decoders unique --frames 5000");
    check_exact(rows[0], more_than(4, 26, bpsk_error_rate(4.5, 18.0 / 26, 5)));
}

BOOST_AUTO_TEST_CASE(fsk_follows_the_exact_curve_in_any_field) {
    const std::vector<std::pair<std::string, double>> cases{
        {"--code jt65 --ebn0 6.5", more_than(25, 63, fsk_error_rate(6.5, 12.0 / 63, 64))},
        {"--field 13 -n 12 -k 4 --ebn0 5", more_than(4, 12, fsk_error_rate(5, 4.0 / 12, 13))}};
    for (const auto& [flags, expected] : cases) {
        const auto rows = simulated(flags + " --channel fsk --decoders unique --frames 2000");
        BOOST_TEST((rows[0].rate() > 0.1 && rows[0].rate() < 0.9));
        check_exact(rows[0], expected);
    }
}

BOOST_AUTO_TEST_CASE(an_erasure_costs_half_an_error) {
    const boost::math::binomial erasures{20, 0.15};
    double expected = more_than(8, 20, 0.15);
    for (int erased = 0; erased <= 8; ++erased) {
        const int radius = (8 - erased) / 2;
        expected += pdf(erasures, erased) * more_than(radius, 20 - erased, 0.1 / 0.85);
    }
    check_exact(simulated("--field 65537 -n 20 -k 12 --error-rate 0.1 --erasure-rate 0.15 "
                          "--decoders unique --frames 5000")[0],
                expected);
}

BOOST_AUTO_TEST_CASE(a_frame_is_lost_with_any_of_its_words) {
    check_exact(simulated("--field 2^4 -n 15 -k 9 --interleave 5 --error-rate 0.1 "
                          "--decoders unique --frames 3000")[0],
                1 - std::pow(1 - more_than(3, 15, 0.1), 5));
}

BOOST_AUTO_TEST_CASE(interleaved_frames_keep_their_soft_values_and_erasures_in_place) {
    const std::string flags = "--field 2^4 -n 15 -k 9 --frames 2000 ";
    for (const std::string channel :
         {"--ebn0 4 --decoders kv:4", "--channel fsk --ebn0 4.5 --decoders kv:4",
          "--error-rate 0.05 --erasure-rate 0.15 --decoders unique"}) {
        const Figures words = simulated(flags + channel)[0];
        const Figures frames = simulated(flags + channel + " --interleave 3")[0];
        const double expected = 1 - std::pow(1 - words.rate(), 3);
        BOOST_TEST((expected > 0.05 && expected < 0.8), channel << ": " << expected);
        BOOST_TEST(std::abs(frames.rate() - expected) < 2 * frames.margin(expected), channel);
    }
}

BOOST_AUTO_TEST_CASE(list_decoders_agree_and_lose_only_words_past_their_radius) {
    const auto rows = simulated("--field 2^8 -n 30 -k 6 --error-rate 0.45 --radius 15 "
                                "--decoders unique,gs,wu,auto,gs:14 --frames 500");
    check_exact(rows[0], more_than(12, 30, 0.45));
    BOOST_TEST(std::abs(rows[1].rate() - more_than(15, 30, 0.45)) < rows[1].margin(rows[1].rate()));
    BOOST_TEST(rows[2].rate() == rows[1].rate());
    BOOST_TEST(rows[3].rate() == rows[1].rate());
    BOOST_TEST(rows[4].rate() > rows[1].rate());
}

BOOST_AUTO_TEST_CASE(a_folded_code_loses_only_words_past_its_radius_in_blocks) {
    const auto rows = simulated("--field 257 -n 64 -k 8 --fold 4 --variables 2 --radius 8 "
                                "--error-rate 0.5 --frames 300");
    const double expected = more_than(8, 16, 0.5);
    BOOST_TEST(std::abs(rows[0].rate() - expected) < rows[0].margin(expected));
}

BOOST_AUTO_TEST_CASE(noise_passes_undetected_as_often_as_the_spheres_fill_the_space) {
    const auto rows =
        simulated("--field 2^3 -n 7 -k 5 --error-rate 0.875 --decoders unique --frames 5000");
    const double expected = (1 + 7 * 7) / 64.0;
    BOOST_TEST(std::abs(rows[0]["undetected"] / 5000 - expected) < rows[0].margin(expected));
}

BOOST_AUTO_TEST_CASE(the_ends_of_each_range_are_sound) {
    for (const std::string flags : {"--ebn0 100,-100", "--channel fsk --ebn0 100,-100",
                                    "--error-rate 0,1", "--erasure-rate 0,1"}) {
        const auto rows = simulated("--field 2^6 -n 40 -k 12 --frames 5 " + flags);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            check_exact(rows[i], i < rows.size() / 2 ? 0 : 1);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
