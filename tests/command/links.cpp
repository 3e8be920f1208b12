// What rslist receive makes of what rslist transmit sends.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(links)

using namespace rslist::testing;

/// Words of 72 bytes, with messages of 40.
const std::string short_code = " --code ccsds -k 40 ";
const std::string messages = random_bytes(6 * 40);
constexpr std::size_t frame_bits = 32 + 8 * 72;

std::string sent(const std::string& flags) {
    return run("transmit" + short_code + flags, messages).out;
}

Outcome received(const std::string& flags, const std::string& symbols) {
    return run("receive" + short_code + flags, symbols);
}

BOOST_AUTO_TEST_CASE(messages_go_round_in_each_format) {
    for (const std::string flags :
         {"--inner ccsds", "--format f64 --inner nasa-dsn --differential",
          "--format i8 --inner ccsds --rate 7/8 --interleave 3",
          "--format u8 --inner ccsds-uninverted --randomiser ccsds-17",
          "--format i16 --marker 034776c7272895b0 --order reversed", "--format dec",
          "--format bits --inner nasa-dsn-uninverted --randomiser none",
          "--format packed --inner ccsds --rate 2/3 --interleave 2 --message-order blocks"}) {
        BOOST_TEST_CONTEXT(flags) {
            check_output(received(flags, sent(flags + " --ebn0 7")), messages);
        }
    }
}

BOOST_AUTO_TEST_CASE(pairs_may_be_rotated_and_come_from_numpy) {
    auto values = Records{0, sent("--inner ccsds"), {}, {}}.as<float>();
    for (std::size_t i = 0; i + 1 < values.size(); i += 2) {
        values[i] = -std::exchange(values[i + 1], values[i]);
    }
    const std::string array =
        npy_array("<f4", fmt::format("({}, 2)", values.size() / 2), bytes_of(values));
    check_output(received("--inner ccsds --qpsk --format npy", array), messages);
}

BOOST_AUTO_TEST_CASE(a_frame_that_fails_is_dropped_unless_it_is_wanted) {
    std::vector<std::size_t> places{32 + 8 * 5};
    for (std::size_t byte = 40; byte < 72; ++byte) {
        places.push_back(frame_bits + 32 + 8 * byte + byte % 7);
    }
    const std::string bits = std::string(3, '\1') + damaged(sent("--format bits"), places, 1);
    const std::string flags = "--format bits --mode unique ";
    const std::string first = messages.substr(0, 40);
    const Outcome dropped = received(flags, bits);
    check_output(dropped, first + messages.substr(80));
    check_holds(dropped.err, "decoded 5 of 6 frames found in 3651 values");
    check_output(received(flags + "--on-failure keep", bits), messages);
    check_output(received(flags + "--on-failure zero", bits),
                 first + std::string(40, '\0') + messages.substr(80));

    const Outcome listed = received(flags + "--json --quiet", bits);
    const auto lines = json_lines(listed.out);
    BOOST_TEST_REQUIRE((lines.size() == 6 && listed.err.empty()));
    BOOST_TEST((lines[0]["offset"] == 3 && lines[1]["offset"] == 3 + frame_bits));
    BOOST_TEST((lines[0]["status"] == "decoded" && lines[1]["status"] == "failed"));
    BOOST_TEST(bytes_of(lines[0]["message"].get<std::vector<std::uint8_t>>()) == first);
    BOOST_TEST((lines[0]["errors"].dump() == "[1]" && lines[1]["errors"].dump() == "[null]"));
    BOOST_TEST((lines[1]["message"].is_null() && lines[0]["ebn0"].is_number()));
}

BOOST_AUTO_TEST_CASE(words_are_those_of_encode) {
    check_output(received("--write words --output-format hex", sent("")),
                 run("encode --output-format hex" + short_code, messages).out);
}

BOOST_AUTO_TEST_CASE(a_check_that_fails_fails_the_frame) {
    const Outcome outcome = received("--crc crc32 --effort 0", sent(""));
    check_output(outcome, "", 1);
    check_holds(outcome.err, "markers were found, but no frame decoded");
}

BOOST_AUTO_TEST_CASE(the_summary_names_flags_that_decode) {
    const std::string symbols = sent("--inner ccsds --ebn0 6");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--code ccsds-conventional --inner ccsds", "try --code ccsds\n"},
        {"--code ccsds --inner ccsds --randomiser none", "try --randomiser ccsds\n"},
        {"--code ccsds --inner nasa-dsn-uninverted", "try --inner ccsds\n"}};
    for (const auto& [flags, advice] : cases) {
        const Outcome outcome = run("receive --effort 0 -k 40 " + flags, symbols);
        check_output(outcome, "", 1);
        check_holds(outcome.err, advice);
    }
}

BOOST_AUTO_TEST_CASE(a_pipe_gets_that_advice_before_it_ends) {
    const Outcome outcome = Shell{}.run("rslist transmit --inner ccsds" + short_code +
                                            "| rslist receive --mode unique" + short_code,
                                        random_bytes(120 * 40));
    BOOST_TEST(outcome.err.find("try --inner ccsds") < outcome.err.find("no frame"), outcome.err);
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_a_live_line) {
    const Shell shell;
    shell.write("symbols", sent("--ebn0 9") + std::string(4000, '\0'));
    const Outcome outcome =
        shell.run("script -qec 'rslist receive symbols -o frames" + short_code + "' /dev/null");
    check_holds(outcome.out, "\rvalue 4648: 6 found, 6 decoded, 0 rescued, Eb/N0 ");
    BOOST_TEST(shell.read("frames") == messages);
}

BOOST_AUTO_TEST_CASE(the_summary_says_what_to_check_when_nothing_is_found) {
    const Outcome unsigned_bits = received("--format u8", sent("--format bits"));
    check_output(unsigned_bits, "", 1);
    check_holds(unsigned_bits.err, "no frame was found");
    check_holds(unsigned_bits.err, "--format bits");
    const Outcome empty = received("", "");
    check_output(empty, "", 1);
    check_holds(empty.err, "the input is empty");
}

BOOST_AUTO_TEST_CASE(a_bad_end_loses_no_frame) {
    const Outcome cut = received("", sent("") + "ab");
    check_output(cut, messages);
    check_holds(cut.err, "2 bytes left over");
    check_refusal(received("--format bits", sent("--format bits") + "\2"), "byte 3648 ", messages);
    check_refusal(received("--format dec", sent("--format dec") + "x\n"), "line 3649", messages);
}

BOOST_AUTO_TEST_SUITE_END()
