#include "simulate/runs.hpp"

BOOST_AUTO_TEST_SUITE(simulation_threads)

using namespace rslist::testing;

const std::string short_code = "--field 2^4 -n 15 -k 7 ";

BOOST_AUTO_TEST_CASE(counts_do_not_depend_on_the_threads) {
    for (const std::string& flags : sample_experiments) {
        const std::string alone = counts(simulated(flags + " --threads 1"));
        BOOST_TEST(counts(simulated(flags + " --threads 2")) == alone);
        BOOST_TEST(counts(simulated(flags + " --threads 7")) == alone);
    }
}

BOOST_AUTO_TEST_CASE(counts_depend_on_the_seed_but_not_on_other_points_or_decoders) {
    const std::string flags = short_code + "--frames 500 ";
    const std::string alone = counts(simulated(flags + "--ebn0 3.3 --decoders unique"));
    BOOST_TEST(counts({simulated(flags + "--ebn0 3:0.1:3.3 --decoders gs:5,unique").back()}) ==
               alone);
    BOOST_TEST(counts(simulated(flags + "--ebn0 3.3 --decoders unique --seed 1")) != alone);
}

BOOST_AUTO_TEST_CASE(a_point_ends_on_the_frame_that_gives_every_decoder_its_errors) {
    const std::string flags = short_code + "--ebn0 4 --decoders unique,gs:5 ";
    const auto rows = simulated(flags + "--errors 40");
    BOOST_TEST(rows[0]["frames"] == rows[1]["frames"]);
    BOOST_TEST(rows[0]["frame_errors"] > 40);
    BOOST_TEST(rows[1]["frame_errors"] == 40);
    const auto frames = static_cast<int>(rows[0]["frames"]);
    BOOST_TEST(counts(simulated(flags + "--frames " + std::to_string(frames))) == counts(rows));
    BOOST_TEST(simulated(flags + "--frames " + std::to_string(frames - 1))[1]["frame_errors"] ==
               39);
}

BOOST_AUTO_TEST_CASE(ctrl_c_keeps_the_results_so_far) {
    const std::string flags = short_code + "--decoders unique --threads 2 --errors 10 ";
    const Outcome outcome =
        Shell{}.run("mkfifo results\n"
                    "rslist simulate --json --ebn0 1,30,2 --frames 1e15 " +
                    flags +
                    "> results &\n"
                    "{ read -r line; echo \"$line\"; sleep 1; kill -INT $!; cat; } < results\n"
                    "wait $!");
    BOOST_TEST(outcome.status == 130);
    BOOST_TEST(outcome.says("interrupted"));
    const auto rows = figures({0, outcome.out, ""});
    BOOST_TEST_REQUIRE(rows.size() == 2);
    BOOST_TEST(counts({rows[0]}) == counts(simulated(flags + "--ebn0 1")));
    BOOST_TEST(rows[1]["frames"] > 0);
}

BOOST_AUTO_TEST_SUITE_END()
