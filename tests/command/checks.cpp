// --crc and --reject-constant.
#include "command/cases.hpp"

#include <boost/crc.hpp>

BOOST_AUTO_TEST_SUITE(checks)

using namespace rslist::testing;

const std::string checked_message = unhexed("00 01 02 03 04 05 06 07 17 8d");

std::string with_crc32(const std::string& data) {
    boost::crc_32_type crc;
    crc.process_bytes(data.data(), data.size());
    return data + bytes_of(std::vector<std::uint32_t>{crc.checksum()});
}

BOOST_AUTO_TEST_CASE(a_crc_judges_the_candidates) {
    const std::string decode = "decode --crc crc16-ccsds" + small_code_flags;
    const std::string received = unhexed("00 01 02 03 04 05 06 07 17 8c 65 50 d4 42");
    check_output(run(decode + "--radius 2", received), received.substr(0, 10), 1);
    check_output(run(decode + "--radius 3", received), checked_message);
    const auto line = json_lines(run(decode + "--radius 3 --json", received).out).at(0);
    BOOST_TEST(line["status"] == "decoded");
    BOOST_TEST(line["candidates"].size() > 1);
    for (const auto& candidate : line["candidates"]) {
        BOOST_TEST(candidate["accepted"] ==
                   (candidate["message"].dump() == "[0,1,2,3,4,5,6,7,23,141]"));
    }
}

BOOST_AUTO_TEST_CASE(a_crc_takes_dvb_past_half_the_distance) {
    const std::string message = with_crc32(random_bytes(184));
    const std::string received =
        damaged(run("encode --code dvb --crc crc32", message).out, {0, 1, 2, 3, 4, 5, 6, 7, 8});
    BOOST_TEST(run("decode --code dvb", received).status == 1);
    check_output(run("decode --code dvb --crc crc32", received), message);
    BOOST_TEST(
        json_lines(run("plan --code dvb --crc crc32 --radius 9 --json").out).at(0)["default"] ==
        true);
}

BOOST_AUTO_TEST_CASE(a_frame_stands_or_falls_by_its_crc) {
    const std::string flags = " --interleave 2" + small_code_flags;
    const std::string good = with_crc32(random_bytes(16));
    const std::string last = with_crc32("short");
    const std::string sent = run("encode" + flags, damaged(good, {3}) + good + last).out;
    const Outcome outcome =
        run("decode --crc crc32 --on-failure drop" + flags, damaged(sent, {28, 30, 31, 57}));
    check_output(outcome, good + last, 1);
    check_holds(outcome.err, "2 failed");
}

BOOST_AUTO_TEST_CASE(encode_refuses_a_message_without_its_check) {
    const std::string encode = "encode --crc crc16-ccsds" + small_code_flags;
    const std::string word = run("encode" + small_code_flags, checked_message).out;
    check_refusal(run(encode, repeated(checked_message, 2) + damaged(checked_message, {9}, 1)),
                  "message 2 ends in 17 8c, but the crc16-ccsds of the rest is 17 8d", word + word);
    check_refusal(run(encode, checked_message + "x"), "message 1 has 1 byte", word);
    check_refusal(run(encode + "--format hex", small_message_text), "message 0 (line 1)");
}

BOOST_AUTO_TEST_CASE(a_crc_that_cannot_be_used_is_named) {
    for (const std::string subcommand : {"encode", "decode", "plan"}) {
        BOOST_TEST_INFO_SCOPE(subcommand);
        check_refusal(run(subcommand + " --code dvb -k 3 --crc crc32"), "longer than the message");
        check_refusal(run(subcommand + " --code dvb --crc crc8"), "crc16-ccsds, crc16-x25");
        check_refusal(run(subcommand + " --code jt65 --crc crc32"), "GF(2^8)");
    }
}

BOOST_AUTO_TEST_CASE(blank_input_is_counted_and_refused_on_request) {
    const std::string data = random_bytes(223);
    const std::string input =
        std::string(255, '\0') + run("encode --code ccsds", data).out + std::string(255, '\xff');
    for (const std::string flags : {"", "--json", "--write words"}) {
        const Outcome outcome = run("decode --code ccsds " + flags, input);
        BOOST_TEST(outcome.status == 0);
        check_holds(outcome.err, "decoded 3 of 3 words, correcting 0 errors; 2 constant");
    }
    const std::string strict = "decode --code ccsds --reject-constant ";
    check_output(run(strict + "--on-failure drop", input), data, 1);
    const auto line = json_lines(run(strict + "--json", input).out).at(2);
    BOOST_TEST(line["status"] == "failed");
    BOOST_TEST(line["candidates"].at(0)["accepted"] == false);
}

BOOST_AUTO_TEST_SUITE_END()
