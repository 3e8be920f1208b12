#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(bursts_flag)

using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(the_corrections_of_one_word_recover_the_other) {
    const std::string message = random_bytes(std::size_t{2} * 223);
    std::vector<std::size_t> places;
    for (std::size_t burst = 0; burst < 19; ++burst) {
        places.push_back(26 * burst + 1);
        if (burst < 16) {
            places.push_back(26 * burst);
        }
    }
    const std::string flags = " --code ccsds --interleave 2";
    const std::string received = damaged(run("encode" + flags, message).out, places, 0xc3);
    BOOST_TEST(run("decode" + flags, received).status == 1);
    check_output(run("decode --bursts" + flags, received), message);
    check_output(run("decode --bursts --effort 3 --threads 2" + flags, received + received),
                 message + message);
    const auto line = json_lines(run("decode --bursts --json" + flags, received).out).at(1);
    BOOST_TEST(line["status"] == "decoded");
    BOOST_TEST(line["candidates"][0]["errors"] == 19);
}

BOOST_AUTO_TEST_CASE(it_is_refused_where_it_could_do_nothing) {
    check_refusal(run("decode --bursts --code ccsds"), "--interleave 2 or more");
    const std::string decode = "decode --bursts --interleave 2 ";
    check_refusal(run(decode + "--code ccsds --soft llr"), "--bursts is for hard symbols");
    check_refusal(run(decode + "--code ccsds --mode wu"), "mode wu");
    check_refusal(run(decode + "--field 2^8 -n 16 -k 4 --fold 4 --variables 2"), "folded");
}

BOOST_AUTO_TEST_SUITE_END()
