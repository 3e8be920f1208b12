#include "simulate/runs.hpp"

BOOST_AUTO_TEST_SUITE(simulation_usage)

using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(bad_flags_are_refused_by_name_before_any_output) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--code dvb", "--ebn0 is required"},
        {"--code dvb --ebn0 nan", "'nan' is not a finite number"},
        {"--code dvb --ebn0 5:6", "FIRST:STEP:LAST"},
        {"--code dvb --ebn0 5:0:6", "never reaches its end"},
        {"--code dvb --ebn0 6:1:5", "never reaches its end"},
        {"--code dvb --ebn0 0:1e-300:1", "limit of 10000 points"},
        {"--code dvb --ebn0 5,1000", "1000 dB"},
        {"--code dvb --ebn0 5 --frames 0", "--frames"},
        {"--code dvb --ebn0 5 --channel qam", "bpsk, fsk, symbol"},
        {"--code dvb --ebn0 5 --channel symbol", "--ebn0 is for the bpsk and fsk channels"},
        {"--code dvb --error-rate 0.1 --channel fsk", "--error-rate is for --channel symbol"},
        {"--code dvb --error-rate 1.5", "1.5 is not from 0 to 1"},
        {"--code dvb --error-rate 0.6 --erasure-rate 0.6", "more than 1"},
        {"--code dvb --error-rate 0.1,0.2 --erasure-rate 0,0.1", "only one of"},
        {"--code dvb --error-rate 0.1 --decoders kv", "no soft values"},
        {"--code dvb --ebn0 5 --decoders unique,best", "'best'"},
        {"--code dvb --ebn0 5 --decoders kv:1e9", "'kv:1e9'"},
        {"--code dvb --ebn0 5 --decoders unique:9", "'unique:9'"},
        {"--code dvb --ebn0 5 --json --csv", "--csv does not go with --json"},
        {"--code dvb --ebn0 5 --title T", "--title needs --plot"},
        {"--code dvb --ebn0 5 --plot fer.pdf", ".svg or .png"},
        {"--code dvb --ebn0 5 --plot missing/fer.svg", "missing/fer.svg"},
        {"--field 2 -k 1 --points 0,1 --ebn0 5", "not GF(2)"},
        {"--field 929 -n 20 -k 10 --ebn0 5", "GF(929)"},
        {"--field 2147483647 -n 20 -k 10 --channel fsk --ebn0 5", "tones"},
        {"--field 2^8 -n 16 -k 4 --fold 4 --variables 2 --ebn0 5 --decoders kv", "folded"}};
    for (const auto& [flags, message] : cases) {
        const Outcome outcome = run("simulate " + flags);
        BOOST_TEST((outcome.status == 2 && outcome.says(message) && outcome.out.empty()),
                   flags << ": " << outcome.err);
    }
}

BOOST_AUTO_TEST_CASE(the_three_formats_hold_the_same_figures) {
    const std::string flags = "--code dvb --ebn0 5.75 --decoders unique --frames 300";
    const Figures row = simulated(flags)[0];
    const std::string errors = row.json.at("frame_errors").dump();
    BOOST_TEST((row["confidence_low"] < row.rate() && row.rate() < row["confidence_high"]));
    BOOST_TEST((0 < row["mean_seconds"] && row["mean_seconds"] <= row["worst_seconds"]));

    const auto csv = lines_of(run("simulate --csv " + flags).out);
    BOOST_TEST_REQUIRE(csv.size() == 2);
    BOOST_TEST(csv[0].starts_with("ebn0,decoder,frames,frame_errors,undetected,"));
    BOOST_TEST(csv[1].starts_with("5.75,unique,300," + errors + ",0,"));

    const Outcome table = run("simulate " + flags);
    BOOST_TEST(table.err.empty());
    const auto lines = lines_of(table.out);
    BOOST_TEST_REQUIRE(lines.size() == 3);
    BOOST_TEST((holds(lines[2], " 300 ") && holds(lines[2], " " + errors + " ")));
    BOOST_TEST(lines[1].size() <= 80);
}

BOOST_AUTO_TEST_CASE(a_point_ends_at_100_errors_unless_frames_are_asked_for) {
    const std::string flags = "--code dvb --error-rate 0.5 --decoders unique";
    BOOST_TEST(simulated(flags)[0]["frames"] == 100);
    BOOST_TEST(simulated(flags + " --frames 150")[0]["frames"] == 150);
}

BOOST_AUTO_TEST_CASE(a_range_may_start_below_zero) {
    BOOST_TEST(simulated("--code dvb --ebn0 -1.5:1:0 --frames 1")[0]["ebn0"] == -1.5);
}

BOOST_AUTO_TEST_SUITE_END()
