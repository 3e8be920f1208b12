// Any file goes round, and one that was cut off does not pass for a shorter one.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(short_files)

using namespace rslist::testing;

const std::string decode = "decode" + small_code_flags;

/// For each size that `seq` gives: the bytes that encode makes, and whether decode undoes it.
Outcome round_trips(const std::string& flags, const std::string& sizes) {
    const Shell shell;
    shell.write("all", random_bytes(200));
    return shell.run(
        fmt::format("for size in $(seq {1}); do head -c $size all >file &&\n"
                    "rslist encode {0} file -o sent && rslist decode -q {0} sent -o back &&\n"
                    "cmp file back && wc -c <sent || echo $size is lost; done",
                    flags, sizes));
}

BOOST_AUTO_TEST_CASE(every_size_comes_back) {
    for (const std::size_t depth : {1, 3}) {
        std::string lengths;
        for (std::size_t size = 0; size <= 20 * depth; ++size) {
            const std::size_t frames = (size + 10 * depth - 1) / (10 * depth);
            lengths += fmt::format("{}\n", size + frames * 4 * depth);
        }
        check_output(round_trips(fmt::format("{} --interleave {}", small_code_flags, depth),
                                 fmt::format("0 {}", 20 * depth)),
                     lengths);
    }
}

BOOST_AUTO_TEST_CASE(so_it_does_through_a_layout_on_threads) {
    check_output(round_trips(small_code_flags +
                                 "--parity 3..6 --mask 1,2,3 --puncture 4 --order reversed "
                                 "--interleave 3 --message-order blocks --threads 2",
                             "1 13 66"),
                 "10\n23\n36\n58\n71\n93\n");
}

BOOST_AUTO_TEST_CASE(the_last_word_is_the_shortened_code) {
    const std::string file = unhexed("0 1 2 3 4 5 6 7 8 9 a b c d e f 10 11 12 13 14 15 16");
    const std::string sent = run("encode" + small_code_flags, file).out;
    check_output(run("encode --field 2^8 -n 7 -k 3 --fcr 0", file.substr(20)), sent.substr(28));
    const std::string received = damaged(sent, {28, 33});
    check_output(run(decode, received), file);
    check_output(run(decode + "--write words", received), sent);
    check_output(run(decode + "--erasures 0,1,5,13", damaged(received, {29})), file);
    check_output(
        run(decode + "--soft llr --write words", bytes_of(soft_bits(received, 4.0F, -4.0F))), sent);
    const auto last = json_lines(run(decode + "--json", received).out).at(2)["candidates"][0];
    BOOST_TEST(last["message"].dump() == "[20,21,22]");
    BOOST_TEST(last["positions"].dump() == "[0,5]");
    const Outcome text = run("encode --output-format hex" + small_code_flags, file);
    check_holds(text.err, "7 symbols short");
    check_refusal(run(decode + "--format hex --output-format bin", text.out), "line 3",
                  file.substr(0, 20));
}

BOOST_AUTO_TEST_CASE(other_symbols_come_back_or_are_refused) {
    const std::string wide = unhexed("1 1  2 0  3 1");
    const std::string flags = " --field 2^9 -n 6 -k 2";
    check_output(run("decode" + flags, run("encode" + flags, wide).out), wide);
    for (const char* code :
         {"-k 4 --points 0..7 --nonsystematic", "-n 16 -k 4 --fold 4 --variables 2"}) {
        check_refusal(run(fmt::format("encode --field 2^8 {}", code), "abc"),
                      "none of that length");
        check_refusal(run(fmt::format("decode --field 2^8 {}", code), random_bytes(7)),
                      "7 bytes left over");
    }
}

BOOST_AUTO_TEST_CASE(a_cut_off_frame_is_an_error_after_the_earlier_output) {
    for (const std::size_t depth : {1, 2}) {
        const std::string flags = fmt::format(" --code ccsds --interleave {} ", depth);
        const std::string file = random_bytes(446 * depth);
        const std::string sent = run("encode" + flags, file).out;
        for (const std::size_t lost : {1, 2, 16, 17, 100, 222, 223, 254}) {
            BOOST_TEST_INFO_SCOPE(flags << lost);
            check_refusal(
                run("decode --on-failure drop" + flags, sent.substr(0, sent.size() - lost)),
                "cut off", file.substr(0, file.size() / 2));
        }
        const Outcome lists = run("decode --json" + flags, sent.substr(0, sent.size() - 40));
        BOOST_TEST(lists.status == 2);
        BOOST_TEST(json_lines(lists.out).size() == depth);
    }
}

BOOST_AUTO_TEST_CASE(corrections_that_a_cut_off_word_could_get_are_not_believed) {
    // The start of this word is three errors from the shortened word of zeros.
    const std::string sparse = run("encode --code ccsds", "abc" + std::string(220, '\0')).out;
    for (const char* flags : {"", "--json"}) {
        check_refusal(run(fmt::format("decode --code ccsds {}", flags), sparse.substr(0, 100)),
                      "cut off");
    }
    // With two parity bytes, most strings of 202 bytes are one error from a codeword.
    const std::string weak = " --field 2^8 -n 255 -k 253";
    const std::string file = random_bytes(200);
    const std::string sent = run("encode" + weak, file).out;
    check_output(run("decode" + weak, sent), file);
    check_refusal(run("decode" + weak, damaged(sent, {9})), "--max-false-accept 1");
    check_output(run("decode --max-false-accept 1" + weak, damaged(sent, {9})), file);
}

BOOST_AUTO_TEST_SUITE_END()
