// simulate --inner.
#include "common/effort.hpp"
#include "simulate/runs.hpp"

BOOST_AUTO_TEST_SUITE(whole_links)

using namespace rslist::testing;

std::string frames_flag(std::size_t frames) {
    return " --frames " + std::to_string(repeats(frames));
}

// libfec's Viterbi and Reed-Solomon decoders lost 1117 of 8000 such frames.
BOOST_AUTO_TEST_CASE(unique_is_the_standard_receiver_and_the_others_gain_on_it) {
    constexpr double standard = 1117.0 / 8000;
    const auto rows = simulated("--code ccsds --inner ccsds --interleave 5 --ebn0 2.03 "
                                "--decoders unique,unique:16,auto,bursts,soft:0" +
                                frames_flag(400));
    BOOST_TEST(std::abs(rows[0].rate() - standard) <= rows[0].margin(standard));
    // With a radius it takes the way of the hard decoders, behind the first pass.
    BOOST_TEST(rows[1]["frame_errors"] == rows[0]["frame_errors"]);
    BOOST_TEST(rows[2]["frame_errors"] <= rows[0]["frame_errors"]);
    BOOST_TEST(rows[3].rate() <= 0.01 + rows[3].margin(0.01));
    BOOST_TEST(rows[4].rate() <= 0.01 + rows[4].margin(0.01));
    for (const Figures& row : rows) {
        BOOST_TEST(row["undetected"] == 0);
        BOOST_TEST(
            (row.json.at("bounded_distance").is_null() && row.json.at("ml_errors").is_null()));
    }
}

BOOST_AUTO_TEST_CASE(with_no_inner_code_the_marker_is_free) {
    const std::string flags = "--field 2^8 -n 14 -k 10 --ebn0 4.5 --decoders unique";
    const double exact = simulated(flags + " --frames 1")[0]["bounded_distance"];
    const Figures row = simulated(flags + " --inner none" + frames_flag(2000))[0];
    BOOST_TEST(std::abs(row.rate() - exact) <= row.margin(exact));
}

// Each pair of points lies on either side of its curve. If Eb were that of rate 1/2, a punctured
// code's curve would move by 1.2 to 2.4 dB.
BOOST_AUTO_TEST_CASE(each_rate_has_its_own_threshold) {
    for (const auto& [link, points] : {std::pair{"nasa-dsn --differential", "1.2,3"},
                                       {"ccsds --rate 2/3", "1.8,3.4"},
                                       {"ccsds --rate 3/4", "2.3,3.9"},
                                       {"ccsds --rate 5/6", "2.9,4.5"},
                                       {"ccsds-uninverted --rate 7/8", "3.3,5"}}) {
        const auto rows = simulated(std::string{"--code ccsds --interleave 2 --decoders unique "} +
                                    "--frames 10 --inner " + link + " --ebn0 " + points);
        BOOST_TEST((rows[0].rate() >= 0.8 && rows[1].rate() == 0), link);
    }
}

BOOST_AUTO_TEST_CASE(impairments_count_channel_symbols) {
    const std::string flags = "--code ccsds --inner ccsds --ebn0 6 --decoders unique --frames 5 ";
    BOOST_TEST(simulated(flags + "--impair squelch:160")[0].rate() == 0);
    BOOST_TEST(simulated(flags + "--impair squelch:1000 --soft samples")[0].rate() == 1);
    BOOST_TEST(run("simulate " + flags + "--impair squelch:4145").says("4144"));
}

BOOST_AUTO_TEST_CASE(the_table_names_the_link_and_both_default_decoders) {
    const auto lines = lines_of(
        run("simulate --code dvb --inner ccsds --rate 3/4 --differential --ebn0 6 --frames 1").out);
    BOOST_TEST_REQUIRE(lines.size() == 4U);
    BOOST_TEST(holds(lines[0], "inner code ccsds at rate 3/4, NRZ-M"));
    BOOST_TEST((!holds(lines[1], "ML") && holds(lines[2], "unique") && holds(lines[3], "soft")));
}

BOOST_AUTO_TEST_CASE(what_makes_no_sense_on_a_link_is_refused) {
    const std::string link = "--code ccsds --inner ccsds ";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--code ccsds --ebn0 2 --rate 3/4", "needs --inner"},
        {"--code ccsds --ebn0 2 --differential", "needs --inner"},
        {"--code jt65 --inner ccsds --ebn0 2", "over bytes"},
        {"--code ccsds --inner nasa-dsn --rate 3/4 --ebn0 2", "nasa-dsn"},
        {link + "--ebn0 2 --channel fsk", "bpsk channel"},
        {link + "--error-rate 0.1", "bpsk channel"},
        {link + "--ebn0 2 --decoders kv", "soft:EFFORT"},
        {link + "--ebn0 2 --lambda 4", "--lambda"},
        {link + "--ebn0 2 --soft reliabilities", "llr, samples"},
        {link + "--ebn0 2 --decoders bursts", "--interleave 2"}};
    for (const auto& [flags, message] : cases) {
        const Outcome outcome = run("simulate " + flags);
        BOOST_TEST((outcome.status == 2 && outcome.says(message) && outcome.out.empty()),
                   flags << ": " << outcome.err);
    }
}

BOOST_AUTO_TEST_SUITE_END()
