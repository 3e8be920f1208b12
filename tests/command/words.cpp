// encode and decode on symbols.
#include "command/cases.hpp"

#include <rslist/rslist.hpp>

BOOST_AUTO_TEST_SUITE(words)

using namespace rslist;
using namespace rslist::testing;
using Json = nlohmann::json;

const std::string decode_hex = "decode --format hex" + small_code_flags;
const std::string lost_word = "ff ff ff 03 04 05 06 07 08 09 f0 9f 84 ea\n";
const std::string lost_data = "ff ff ff 03 04 05 06 07 08 09\n";

BOOST_AUTO_TEST_CASE(the_flags_choose_the_code_that_the_library_would) {
    const Field gf16 = Field::binary(4);
    const Field gf17 = Field::prime(17);
    const std::vector<Symbol> points{0, 1, 2, 3, 9, 7};
    const std::vector<std::pair<std::string, Code>> cases{
        {"--code ccsds -n 40", Code::named("ccsds").shortened(40)},
        {"--code ccsds -k 8", Code::named("ccsds").shortened(40)},
        {"--code ccsds -n 40 -k 8", Code::named("ccsds").shortened(40)},
        {"--field 2^8 --poly 0x187 --fcr 112 --prim 11 --dual-basis -n 40 -k 8",
         Code::named("ccsds").shortened(40)},
        {"--field 17 -n 16 -k 4 --alpha 5", Code::cyclic({gf17, 16, 4, 1, 1, 5})},
        {"--field 16 -n 15 -k 9 --puncture 13..14 --zero 7,8",
         Code::cyclic({gf16, 15, 9}).omitting({{13, 14}, {7, 8}})},
        {"--field 16 -n 15 -k 9 --puncture 0", Code::cyclic({gf16, 15, 9}).omitting({{0}})},
        {"--field 16 -n 15 -k 9 --zero 2", Code::cyclic({gf16, 15, 9}).omitting({{}, {2}})},
        {"--field 17 -k 3 --points 0..3,9,7 --multipliers 2..7",
         Code::evaluation({gf17, 3, points, {2, 3, 4, 5, 6, 7}})},
        {"--field 17 -k 3 --points 0..3,9,7 --multipliers 1..6 --nonsystematic",
         Code::evaluation({gf17, 3, points, {1, 2, 3, 4, 5, 6}, false})},
        {"--field 17 -n 16 -k 4 --fold 4 --variables 2", Code::folded({gf17, 16, 4, 4, 2})},
        {"--field 17 -k 2 --points 0..3,9,7 --parvaresh-vardy 5 --variables 2 --modulus 3,0,1",
         Code::parvaresh_vardy({gf17, 2, points, 5, 2, {3, 0, 1}})}};
    for (const auto& [flags, code] : cases) {
        BOOST_TEST_INFO_SCOPE(flags);
        const std::string message = random_bytes(code.dimension(), 16);
        std::string word(code.length(), '\0');
        Encoder{code}.encode(message, word);
        check_output(run("encode " + flags, message), word);
        word[1] = static_cast<char>(word[1] == 0);
        check_output(run("decode " + flags, word), message);
    }
}

BOOST_AUTO_TEST_CASE(wide_symbols_are_little_endian) {
    const auto encoded = [](std::string_view field, std::string_view symbol) {
        return run(fmt::format("encode --field {} -k 1 --points 0,1 --format dec "
                               "--output-format bin",
                               field),
                   symbol);
    };
    check_output(encoded("2^9", "258"), repeated(unhexed("02 01"), 2));
    check_output(encoded("65537", "65536"), repeated(unhexed("00 00 01 00"), 2));
    check_output(encoded("1152921504606846883", "1152921504606846882"),
                 repeated(unhexed("a2 ff ff ff ff ff ff 0f"), 2));
}

BOOST_AUTO_TEST_CASE(a_failed_word_keeps_its_place) {
    const Outcome outcome = run(decode_hex, small_word_text + lost_word + small_word_text);
    check_output(outcome, small_message_text + lost_data + small_message_text, 1);
    check_holds(outcome.err, "word 1 failed");
    check_holds(outcome.err, "decoded 2 of 3 words");
    BOOST_TEST(run(decode_hex + "--quiet", lost_word).err.empty());
}

BOOST_AUTO_TEST_CASE(many_failures_do_not_flood_standard_error) {
    const Outcome outcome = run(decode_hex, repeated(lost_word, 1000));
    check_output(outcome, repeated(lost_data, 1000), 1);
    BOOST_TEST(std::ranges::count(outcome.err, '\n') == 12);
    check_holds(outcome.err, "1000 failed");
}

BOOST_AUTO_TEST_CASE(words_before_a_bad_one_are_written) {
    check_refusal(run(decode_hex, small_word_text + "00 01\n" + small_word_text), "line 2",
                  small_message_text);
    check_refusal(run("decode" + small_code_flags, unhexed(small_word_text + "00 01")),
                  "2 bytes left over", unhexed(small_message_text));
    check_refusal(run("decode --field 2^4 -n 3 -k 1", unhexed("0 0 0  0 c8 0  0 0 0")), "word 1",
                  unhexed("0"));
    check_refusal(
        run("encode --format hex" + small_code_flags, small_message_text + "? 1 2 3 4 5 6 7 8 9"),
        "erased", small_word_text);
}

BOOST_AUTO_TEST_CASE(marked_and_listed_erasures_add_up) {
    const std::string word = "ff ff ? ? 04 05 06 07 08 09 f0 9f 84 ea\n";
    check_output(run(decode_hex + "--erasures 0..2", word + small_word_text),
                 repeated(small_message_text, 2));
}

BOOST_AUTO_TEST_CASE(an_erased_position_may_hold_anything) {
    const std::string decode = "decode --field 2^4 -n 4 -k 2 --erasures 0 ";
    check_output(run(decode + "--format dec", "999 0 0 0"), "0 0\n");
    check_output(run(decode, unhexed("ff 0 0 0  ff 1 0 0")), unhexed("0 0  0 1"), 1);
}

BOOST_AUTO_TEST_CASE(a_radius_that_marked_erasures_put_out_of_reach_is_reported) {
    const std::string word = "? ? 02 03 04 05 06 07 08 09 f0 9f 84 eb\n";
    const Outcome outcome = run(decode_hex + "--mode unique --radius 2", word);
    check_output(outcome, small_message_text);
    check_holds(outcome.err, "out of reach in 1 word");
    check_refusal(run(decode_hex + "--mode unique --radius 2 --json", word), "word 0 (line 1)");
}

BOOST_AUTO_TEST_CASE(json_has_the_documented_shape) {
    check_output(run("decode --field 5 -k 1 --points 0..3 --radius 1 --format dec --json",
                     "2 2 4 2\n1 1 2 2\n"),
                 R"({"index":0,"status":"decoded","mode":"unique","radius":1,"candidates":)"
                 R"([{"message":[2],"codeword":[2,2,2,2],"errors":1,"positions":[2]}]})"
                 "\n"
                 R"({"index":1,"status":"failed","mode":"unique","radius":1,"candidates":[]})"
                 "\n",
                 1);
}

BOOST_AUTO_TEST_CASE(a_tie_is_ambiguous) {
    const std::string decode = "decode --field 5 -k 1 --points 0..3 --radius 2 --format dec";
    const Outcome plain = run(decode, "3 1 2 2\n2 2 1 1\n");
    check_output(plain, "2\n2\n", 1);
    check_holds(plain.err, "word 1 is ambiguous");
    const Json line = json_lines(run(decode + " --json", "2 2 1 1").out).at(0);
    BOOST_TEST(line["status"] == "ambiguous");
    BOOST_TEST(line["candidates"].size() == 2);
}

BOOST_AUTO_TEST_CASE(json_has_a_line_for_each_word_of_a_frame) {
    const Outcome outcome =
        run("decode --field 5 -k 1 --points 0..2 --interleave 2 --radius 1 --format dec --json",
            "1 2 1 2 1 2\n3 4 3 0 3 4\n");
    const std::vector<Json> lines = json_lines(outcome.out);
    BOOST_TEST_REQUIRE(lines.size() == 4);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        BOOST_TEST(lines[i]["index"] == i);
        BOOST_TEST(lines[i]["frame"] == i / 2);
        BOOST_TEST(lines[i]["candidates"][0]["message"][0] == i + 1);
    }
    BOOST_TEST(lines[3]["candidates"][0]["positions"] == Json::array({1}));
}

BOOST_AUTO_TEST_CASE(positions_of_a_folded_code_are_blocks) {
    const std::string decode =
        "decode --field 17 -n 16 -k 2 --fold 4 --variables 2 --radius 1 --format dec --json ";
    // The constant 5, with block 1 erased by one mark and block 3 in error.
    const Json line = json_lines(run(decode, "5 5 5 5  0 ? 0 0  5 5 5 5  1 2 3 4").out).at(0);
    BOOST_TEST(line["candidates"][0]["message"] == Json::array({5, 0}));
    BOOST_TEST(line["candidates"][0]["positions"] == Json::array({3}));
    check_refusal(run(decode + "--erasures 4"), "0 to 3");
}

BOOST_AUTO_TEST_CASE(text_given_as_bin_is_named) {
    // The line of hex is exactly three words long, so its length gives nothing away.
    for (const std::string& text :
         {small_word_text, "Received\n" + small_word_text, small_word_text.substr(0, 12),
          widened(small_word_text, 2, false, true)}) {
        check_refusal(run("decode" + small_code_flags, text), "--format hex");
    }
    check_holds(run("encode --code ccsds", small_message_text).err, "--format hex");
    check_holds(run("encode --code ccsds", "1 2 3\n").err, "--format hex");
    check_refusal(run("decode --code jt65", repeated("1a 2b 3c ", 7)), "--format hex");
    check_refusal(run(decode_hex, unhexed(small_word_text)), "binary");
}

BOOST_AUTO_TEST_CASE(data_that_looks_like_text_is_still_data) {
    const Outcome encoded = run("encode" + small_code_flags, small_message_text);
    BOOST_TEST(encoded.status == 0);
    check_output(run("decode" + small_code_flags, encoded.out), small_message_text);
    const std::string digits = repeated("7", 20);
    check_output(run("decode --field 2^8 -k 1 --points 0..19", digits), "7");
}

BOOST_AUTO_TEST_SUITE_END()
