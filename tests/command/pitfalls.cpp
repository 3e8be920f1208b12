// Faults that users of other Reed-Solomon libraries have reported, as far as the command can show.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(pitfalls)

using namespace rslist::testing;

const std::string decode_hex = "decode --format hex" + small_code_flags;

BOOST_AUTO_TEST_CASE(nothing_outside_the_radius_is_a_success) {
    check_output(run(decode_hex + "--erasures 0", "00 00 02 02 04 04 06 07 08 09 f0 9f 84 ea"),
                 "00 00 02 02 04 04 06 07 08 09\n", 1);
}

BOOST_AUTO_TEST_CASE(the_shortened_part_is_never_corrected) {
    check_output(run("decode --field 2^8 -n 6 -k 4 --format hex", "00 00 00 00 b3 3b"),
                 "00 00 00 00\n", 1);
}

BOOST_AUTO_TEST_CASE(noise_with_few_parity_symbols_is_a_result) {
    for (const int parity : {0, 1, 2, 3}) {
        const Outcome outcome =
            run(fmt::format("decode --field 2^8 -n 10 -k {}", 10 - parity), random_bytes(2000));
        BOOST_TEST(outcome.status == (parity == 0 ? 0 : 1));
        BOOST_TEST(outcome.out.size() == 200 * (10 - parity));
    }
}

BOOST_AUTO_TEST_CASE(the_radius_runs_from_detection_to_lists) {
    const auto candidates = [](int radius) {
        const auto flags = fmt::format("--field 2^3 --poly 0xb -n 7 -k 5 --radius {}", radius);
        return json_lines(run("decode --format dec --json " + flags, "1 1 0 0 0 0 0").out)
            .at(0)["candidates"];
    };
    BOOST_TEST(candidates(0).empty());
    BOOST_TEST(candidates(1).at(0)["codeword"].dump() == "[1,1,0,0,0,1,0]");
    BOOST_TEST(candidates(2).size() == 16);
}

BOOST_AUTO_TEST_CASE(every_path_gives_the_same_word) {
    std::string word(255, '\0');
    word[71] = 16;
    word[141] = 32;
    for (const char* flags : {"", "--mode unique", "--mode wu", "--mode search",
                              "--mode gs --solver koetter", "--mode gs --solver approximant",
                              "--mode gs --solver hankel", "--mode gs --solver toeplitz"}) {
        BOOST_TEST_INFO_SCOPE(flags);
        check_output(
            run(fmt::format("decode --field 2^8 -n 255 -k 251 --radius 2 {}", flags), word),
            std::string(251, '\0'));
    }
}

BOOST_AUTO_TEST_CASE(the_edge_of_capacity) {
    check_output(run(decode_hex + "--erasures 0..3", "ff ff ff ff" + small_word_text.substr(11)),
                 small_message_text);
    check_output(run(decode_hex + "--erasures 0..4", small_word_text), small_message_text, 1);
    check_output(run(decode_hex + "--erasures 0..4 --radius 1", small_word_text),
                 small_message_text, 1);
    const Outcome listed = run(decode_hex + "--erasures 0..13 --json", small_word_text);
    BOOST_TEST(json_lines(listed.out).at(0)["status"] == "failed");
}

BOOST_AUTO_TEST_CASE(an_erasure_named_twice_or_out_of_range) {
    const std::string word = "00 01 02 ff" + small_word_text.substr(11);
    check_output(run(decode_hex + "--erasures 3,3,3,3,3", word), small_message_text);
    check_refusal(run(decode_hex + "--erasures 14", word), "position 14");
}

BOOST_AUTO_TEST_CASE(position_zero_is_like_any_other) {
    const auto positions = [](const std::string& flags) {
        const Outcome outcome =
            run(decode_hex + "--json " + flags, "ff" + small_word_text.substr(2));
        return json_lines(outcome.out).at(0)["candidates"][0]["positions"].dump();
    };
    BOOST_TEST(positions("") == "[0]");
    BOOST_TEST(positions("--erasures 0") == "[]");
}

BOOST_AUTO_TEST_CASE(erasures_reach_every_word_of_a_frame) {
    const auto doubled = [](const std::string& bytes) {
        std::string frame;
        for (const char byte : bytes) {
            frame.append(2, byte);
        }
        return frame;
    };
    const std::string message = doubled(unhexed(small_message_text));
    std::string frame = doubled(unhexed(small_word_text));
    check_output(run("encode --interleave 2" + small_code_flags, message), frame);
    frame[1] = frame[3] = frame[5] = frame[7] = '\xff';
    check_output(run("decode --interleave 2 --erasures 1,3,5,7" + small_code_flags, frame),
                 message);
}

BOOST_AUTO_TEST_CASE(parity_that_is_not_sent_is_no_error) {
    check_output(run(decode_hex + "--puncture 12,13", "00 01 03 03 04 05 06 07 08 09 f0 9f"),
                 small_message_text);
}

BOOST_AUTO_TEST_CASE(the_decoder_honours_the_first_root) {
    const Outcome outcome = run("decode --field 2^4 --poly 0x13 -n 15 -k 9 --fcr 2 --format dec",
                                "0 2 3 4 5 6 7 9 9 9 0 13 13 0 5");
    check_output(outcome, "1 2 3 4 5 6 7 8 9\n");
    check_holds(outcome.err, "3 errors");
}

BOOST_AUTO_TEST_CASE(the_ccsds_presets_have_the_right_basis) {
    const std::string message = std::string(222, '\0') + '\1';
    BOOST_TEST(run("encode --code ccsds-conventional", message).out.substr(223, 6) ==
               unhexed("5b 7f 56 10 1e 0d"));
    BOOST_TEST(run("encode --code ccsds", message).out.substr(223, 6) ==
               unhexed("66 08 27 f2 83 41"));
}

BOOST_AUTO_TEST_CASE(the_field_is_not_tied_to_the_length) {
    check_output(run("decode --field 2^10 -n 560 -k 514 --format dec",
                     repeated("1000 ", 23) + repeated("0 ", 537)),
                 dec_line(std::vector<int>(514)));
    check_output(run("decode --field 2^8 -n 128 -k 120", "1234" + std::string(124, '\0')),
                 std::string(120, '\0'));
}

BOOST_AUTO_TEST_CASE(a_cyclic_code_is_no_longer_than_its_order) {
    check_refusal(run("encode --field 2^8 -n 256 -k 200"), "255");
    check_refusal(run("encode --field 2^8 -n 255 -k 200 --prim 3"), "85");
}

BOOST_AUTO_TEST_CASE(zero_is_a_point_and_the_johnson_radius_is_reached) {
    // The line 3 + x on all of GF(17). 12 is the largest radius with (17 - radius)^2 > 17.
    for (const char* mode : {"auto", "gs", "wu"}) {
        const Outcome outcome = run(
            fmt::format("decode --field 17 -k 2 --points 0..16 --nonsystematic --format dec --json "
                        "--radius 12 --mode {}",
                        mode),
            "3 4 5 6 7" + repeated(" 3", 12));
        check_holds(outcome.out, R"("message":[3,1])");
    }
}

BOOST_AUTO_TEST_CASE(a_symbol_too_large_for_the_field) {
    for (const Outcome& outcome : {run("encode --field 2^4 -n 5 -k 3 --format dec", "0 0 200"),
                                   run("encode --field 2^4 -n 5 -k 3", unhexed("0 0 c8"))}) {
        check_refusal(outcome, "200");
        check_holds(outcome.err, " 2 ");
        check_holds(outcome.err, "15");
    }
}

BOOST_AUTO_TEST_CASE(nothing_is_padded_or_lost) {
    const std::string file = random_bytes(1000);
    const std::string sent = run("encode --code ccsds", file).out;
    BOOST_TEST(sent.size() == 1000 + 5 * 32);
    check_output(run("decode --code ccsds", sent), file);
    check_refusal(run("encode --field 2^9 -n 4 -k 2", "\1\1\1"), "multiple of 4");
}

BOOST_AUTO_TEST_CASE(short_input_is_a_length_error_and_none_is_no_words) {
    check_refusal(run("decode --code ccsds", random_bytes(2)), "multiple of 255");
    check_refusal(run("decode --code ccsds", random_bytes(22)), "22 bytes");
    for (const char* flags : {"encode", "decode", "decode --format hex", "decode --soft llr",
                              "decode --soft llr --format npy"}) {
        check_output(run(fmt::format("{} --code ccsds", flags)), "");
    }
}

BOOST_AUTO_TEST_SUITE_END()
