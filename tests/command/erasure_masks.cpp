#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(erasure_masks)

using namespace rslist::testing;

const std::string decode = "rslist decode --erasure-mask mask" + small_code_flags;
const std::string message = unhexed(small_message_text);
const std::string word = unhexed(small_word_text);

std::string mask_of(std::size_t size, const std::vector<std::size_t>& places) {
    return damaged(std::string(size, '\0'), places, 0x80);
}

BOOST_AUTO_TEST_CASE(erasures_differ_from_word_to_word) {
    const std::vector<std::size_t> places{0, 1, 2, 3, 20, 21, 22, 23};
    const std::string received = damaged(word + word, places);
    const Shell shell;
    shell.write("mask", mask_of(28, places));
    shell.write("in", received);
    check_output(shell.run(decode + "in"), message + message);
    check_output(shell.run("cat in | " + decode), message + message);
    check_output(shell.run("cat mask | rslist decode in --erasure-mask -" + small_code_flags),
                 message + message);
    check_output(shell.run(decode + "--soft llr", bytes_of(soft_bits(received, 9.0F, -9.0F))),
                 message + message);
    shell.write("mask", mask_of(14, {0, 1}));
    check_output(
        shell.run(decode + "--format hex --erasures 2", "ff ff ff ?" + small_word_text.substr(11)),
        small_message_text);
}

BOOST_AUTO_TEST_CASE(a_mask_follows_frames_through_threads_to_a_short_end) {
    const std::string flags = "--interleave 2 --threads 3";
    const std::string file = random_bytes(600007);
    const std::string sent = run("encode" + small_code_flags + flags, file).out;
    std::vector<std::size_t> places;
    for (std::size_t frame = 0; frame < sent.size(); frame += 28) {
        for (std::size_t i = 0; i < 8; ++i) {
            places.push_back(frame + frame / 28 % 7 + i);
        }
    }
    const Shell shell;
    shell.write("mask", mask_of(sent.size(), places));
    check_output(shell.run("cat | " + decode + flags, damaged(sent, places)), file);
}

BOOST_AUTO_TEST_CASE(a_marked_symbol_erases_its_whole_block) {
    const Shell shell;
    shell.write("mask", mask_of(16, {1, 6, 11}));
    check_output(shell.run("rslist decode --field 17 -n 16 -k 2 --fold 4 --variables 2 --format "
                           "dec --erasure-mask mask",
                           "1 2 3 4  4 3 2 1  9 9 9 9  5 5 5 5"),
                 "5 0\n");
}

BOOST_AUTO_TEST_CASE(a_mask_of_the_wrong_length_is_refused_before_anything_is_written) {
    const Shell shell;
    shell.write("in", word + word);
    shell.write("text", repeated(small_word_text, 2));
    shell.write("out", "precious");
    for (const std::size_t size : {0, 14, 27, 29, 42}) {
        shell.write("mask", mask_of(size, {}));
        for (const std::string& line :
             {decode + "in -o out", "cat in | " + decode, decode + "--format hex text -o out",
              "cat mask | rslist decode in --json --erasure-mask -" + small_code_flags}) {
            BOOST_TEST_INFO_SCOPE(size << line);
            check_refusal(shell.run(line), "has the wrong length");
        }
    }
    check_refusal(shell.run(decode + "in"), "'mask' has 42 bytes, but the input has 28 symbols");
    BOOST_TEST(shell.read("out") == "precious");
}

BOOST_AUTO_TEST_CASE(other_trouble_still_comes_after_the_earlier_output) {
    const Shell shell;
    shell.write("mask", mask_of(16, {}));
    check_refusal(shell.run("cat | " + decode, word + "ab"), "cut off", message);
    check_refusal(shell.run(decode + "-o mask", word + "ab"), "same file");
    check_refusal(run("decode --code dvb --erasure-mask -"), "standard input");
}

BOOST_AUTO_TEST_SUITE_END()
