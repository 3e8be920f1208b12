// Words as they are sent, and what decode writes for them.
#include "command/cases.hpp"

#include <bit>

BOOST_AUTO_TEST_SUITE(layouts)

using namespace rslist::testing;

const std::string message = unhexed(small_message_text);
const std::string word = unhexed(small_word_text);
const std::string lost = damaged(word, {0, 1, 2});

std::string backwards(const std::string& bytes) {
    return {bytes.rbegin(), bytes.rend()};
}

/// Checks that `data` is sent as `sent`, and comes back from that with an error at `place`.
void check_both_ways(const std::string& flags, const std::string& data, const std::string& sent,
                     std::size_t place) {
    BOOST_TEST_INFO_SCOPE(flags);
    check_output(run("encode " + flags, data), sent);
    check_output(run("decode " + flags, damaged(sent, {place}, 1)), data);
}

BOOST_AUTO_TEST_CASE(lowest_degree_first) {
    const std::string data = unhexed("1 2 3 4 5 6 7 8 9 a b c");
    const std::string plain = run("encode --code jt65", data).out;
    check_both_ways("--code jt65 --order reversed", backwards(data), backwards(plain), 55);
    check_both_ways("--code jt65 --order 62..0", backwards(data), backwards(plain), 3);
}

BOOST_AUTO_TEST_CASE(other_orders) {
    check_both_ways(small_code_flags + "--order parity-first", message, word.substr(10) + message,
                    5);
    check_both_ways(small_code_flags + "--order 9..0,13..10", backwards(message),
                    backwards(message) + backwards(word.substr(10)), 0);
}

BOOST_AUTO_TEST_CASE(parity_in_mid_word_and_inverted) {
    // A C2 word from a real disc, as Laser2Wav reads it.
    const std::string front = unhexed("11 b1 12 42 0f 57 03 e8 05 ba 02 ca");
    const std::string back = unhexed("0e 2a 11 8a 10 46 03 b6 0f b8 15 93");
    const std::string plain = front + unhexed("df 78 17 e9") + back;
    const std::string on_disc = damaged(plain, {12, 13, 14, 15});
    check_both_ways("--code cd-c2 --parity 12..15", front + back, plain, 20);
    check_both_ways("--code cd-c2-disc", front + back, on_disc, 20);
    check_both_ways("--code cd-c2 --parity 12..15 --mask 0xff,0xff,0xff,0xff" + repeated(",0", 12),
                    front + back, on_disc, 2);
}

BOOST_AUTO_TEST_CASE(a_payload_in_blocks_under_an_interleaver) {
    const std::string payload = random_bytes(432);
    const std::string words = run("encode --code uat-uplink", payload).out;
    std::string frame;
    for (std::size_t place = 0; place < words.size(); ++place) {
        frame += words[place % 6 * 92 + place / 6];
    }
    check_both_ways("--code uat-uplink --interleave 6 --message-order blocks", payload, frame, 7);
}

BOOST_AUTO_TEST_CASE(a_mask_on_the_parity) {
    const std::string header = unhexed("01 02 03 04 05 06 07 08 09 2a e6 89");
    const std::string data = header.substr(0, 9);
    check_both_ways("--code dmr-lc --mask 0x96,0x96,0x96", data, header, 2);
    check_both_ways("--code dmr-lc-header", data, header, 2);
    check_both_ways("--code dmr-lc-terminator", data, damaged(header, {9, 10, 11}, 0x96U ^ 0x99U),
                    2);
}

BOOST_AUTO_TEST_CASE(the_steps_keep_their_order_whatever_that_of_the_flags) {
    // The word with its parity in front is masked, loses its position 0, and is then reversed.
    const std::string sent = backwards(damaged(word, {12, 13}, 7).substr(1));
    check_both_ways(small_code_flags + "--order reversed --puncture 0 --mask 7,7 --parity 0..3",
                    backwards(word.substr(4)), sent, 4);
}

BOOST_AUTO_TEST_CASE(bad_layouts_are_named) {
    for (const auto& [flags, cause] : std::vector<std::pair<std::string, std::string>>{
             {"--order 0..12,12", "12 is repeated"},
             {"--order 0..12", "permutation"},
             {"--order 1..14", "14"},
             {"--order backwards", "reversed, parity-first"},
             {"--parity 0,1,2,2", "2 is repeated"},
             {"--parity 0..2", "3 positions, not 4"},
             {"--mask 1..15", "longer than the word"},
             {"--mask 256", "256"},
             {"--mask ''", "empty"},
             {"--message-order rows", "interleaved, blocks"},
             {"--puncture 5..2", "ascends"}}) {
        BOOST_TEST_INFO_SCOPE(flags);
        check_refusal(run(fmt::format("encode{}{}", small_code_flags, flags), message), cause);
    }
    check_refusal(run("plan --field 17 -n 16 -k 4 --mask 1"), "GF(2^M)");
    check_refusal(run("decode --field 17 -n 16 -k 4 --fold 4 --variables 2 --order reversed"),
                  "Reed-Solomon");
}

BOOST_AUTO_TEST_CASE(damaged_data_is_passed_on_only_by_default) {
    const auto decoded = [](const std::string& flags) {
        return run("decode" + small_code_flags + flags, damaged(word, {12}) + lost + word);
    };
    check_output(decoded("--on-failure keep"), message + lost.substr(0, 10) + message, 1);
    check_output(decoded("--on-failure drop"), message + message, 1);
    check_output(decoded("--on-failure zero"), message + std::string(10, '\0') + message, 1);
    check_output(decoded("--write words"), word + lost + word, 1);
    check_output(decoded("--write words --on-failure zero"), word + std::string(14, '\0') + word,
                 1);
    const Outcome lines = decoded("--write words --on-failure drop --output-format hex");
    check_output(lines, repeated(small_word_text, 2), 1);
    check_holds(lines.err, "word 1 failed; it is left out");
}

BOOST_AUTO_TEST_CASE(one_lost_word_loses_its_frame) {
    const std::string flags = " --interleave 2" + small_code_flags;
    const std::string data = random_bytes(40);
    const std::string frames = run("encode" + flags, data).out;
    const std::string received = damaged(frames, {0, 1, 3, 5, 30});
    check_output(run("decode --on-failure drop" + flags, received), data.substr(20), 1);
    check_output(run("decode --on-failure zero" + flags, received),
                 std::string(20, '\0') + data.substr(20), 1);
    check_output(run("decode --write words" + flags, received), damaged(frames, {1, 3, 5}), 1);
}

BOOST_AUTO_TEST_CASE(an_inverted_or_randomised_frame_is_a_codeword) {
    const std::string data = random_bytes(223);
    const std::string sent = run("encode --code ccsds", data).out;
    std::string randomised = sent;
    std::string inverted = sent;
    unsigned state = 0xff; // x^8 + x^7 + x^5 + x^3 + 1, with the next bit on top.
    for (std::size_t i = 0; i < sent.size(); ++i) {
        inverted = damaged(inverted, {i});
        randomised = damaged(randomised, {i}, state);
        for (int bit = 0; bit < 8; ++bit) {
            state = ((state << 1U) & 0xffU) | (std::popcount(state & 0x95U) % 2U);
        }
    }
    for (const std::string& frame : {inverted, randomised}) {
        check_output(run("decode --code ccsds --radius 0", frame), frame.substr(0, 223));
    }
}

BOOST_AUTO_TEST_SUITE_END()
