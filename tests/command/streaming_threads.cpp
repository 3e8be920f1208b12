#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(streaming_threads)

using namespace rslist::testing;

/// What the command answers to `input` while its pipe stays open. It is cut short if the command
/// waits for more, as the reader then gives up.
std::string answer(const std::string& arguments, const std::string& input, std::size_t bytes) {
    return Shell{}
        .run(fmt::format("mkfifo in out\n"
                         "rslist {} <in >out &\n"
                         "exec 3>in 4<out\n"
                         "cat >&3\n"
                         "timeout 60 head -c {} <&4\n"
                         "exec 3>&-\n"
                         "wait",
                         arguments, bytes),
             input)
        .out;
}

BOOST_AUTO_TEST_CASE(a_pipe_gets_each_word_back_before_the_next_is_whole) {
    const std::string sure_zero = bytes_of(std::vector<float>(112, 9));
    const std::string zeros(10, '\0');
    const std::vector<std::array<std::string, 3>> cases{
        {"encode", unhexed(small_message_text + "00"), unhexed(small_word_text)},
        {"decode", unhexed(small_word_text + "00"), unhexed(small_message_text)},
        {"decode --format hex", small_word_text + "# more\n00 01", small_message_text},
        {"decode --format hex", small_word_text.substr(0, 41) + "\r", small_message_text},
        {"decode --format hex --threads 2", repeated(small_word_text, 3),
         repeated(small_message_text, 3)},
        {"decode --soft llr", sure_zero + "\1", zeros},
        {"decode --soft llr --format dec", repeated("9\n", 113), zeros},
        {"decode --soft llr --format npy", npy_array("<f4", "(5, 112)", sure_zero), zeros}};
    for (const auto& [arguments, input, expected] : cases) {
        BOOST_TEST(answer(arguments + small_code_flags, input, expected.size()) == expected,
                   arguments);
    }
    BOOST_TEST(answer("approximate --field 7",
                      R"({"moduli":[[0,1]],"matrix":[[[1]]],"degree_bounds":[1]})"
                      "\n",
                      17) == R"({"solution":null})");
}

BOOST_AUTO_TEST_CASE(input_may_arrive_a_byte_at_a_time) {
    check_output(Shell{}.run("dd bs=1 status=none | rslist decode --format hex" + small_code_flags,
                             widened(repeated(small_word_text + "\r\n", 20), 2, false, true)),
                 repeated(small_message_text, 20));
}

BOOST_AUTO_TEST_CASE(threads_change_nothing) {
    const std::string code = " --field 2^8 -n 60 -k 50 ";
    const std::string messages = random_bytes(50 * 20000);
    std::string words = run("encode" + code, messages).out;
    check_output(run("encode --threads 4" + code, messages), words);
    for (std::size_t i = 0; i < words.size(); i += 1 + i % 23) {
        words[i] = static_cast<char>(~words[i]);
    }
    for (const std::string flags : {"decode", "decode --interleave 4", "decode --json"}) {
        const std::string input = flags.ends_with("json") ? words.substr(0, 60 * 500) : words;
        const Outcome alone = run(flags + code, input);
        const Outcome together = run(flags + code + "--threads 3", input);
        check_output(together, alone.out, alone.status);
        BOOST_TEST(together.err == alone.err);
    }
}

BOOST_AUTO_TEST_CASE(threads_stop_at_the_first_bad_word) {
    std::string words(15 * 3000, '\0');
    words[15 * 1700] = words[15 * 2900] = 99;
    check_refusal(run("decode --field 2^4 -n 15 -k 9 --threads 4", words), "word 1700",
                  std::string(9 * 1700, '\0'));
}

BOOST_AUTO_TEST_CASE(a_bad_record_is_named_by_its_place_in_the_whole_input) {
    std::string bytes(90 * 100, '\0');
    bytes[90 * 50] = 99;
    const std::string code = " --field 2^4 -n 15 -k 9 --threads 2";
    const Outcome frames = run("decode --interleave 2" + code, bytes);
    check_refusal(frames, "rslist: frame 150: ", std::string(18 * 150, '\0'));
    BOOST_TEST(frames.err.find("frame ") == frames.err.rfind("frame "));
    check_refusal(run("encode" + code, bytes), "message 500: ", std::string(15 * 500, '\0'));
    const Outcome lists = run("decode --json" + code, bytes);
    check_holds(lists.err, "word 300: ");
    BOOST_TEST(json_lines(lists.out).size() == 300);
}

BOOST_AUTO_TEST_CASE(zero_threads_are_those_that_the_process_may_use) {
    // Once it has answered, the command has started all of its threads.
    check_output(Shell{}.run("mkfifo in out\n"
                             "cpu=$(taskset -cp $$ | sed 's/.*[ ,-]//')\n"
                             "taskset -c $cpu rslist encode --code dvb --threads 0 <in >out &\n"
                             "exec 3>in 4<out\n"
                             "head -c 1880 /dev/zero >&3\n"
                             "head -c 2040 <&4 >words\n"
                             "ls /proc/$!/task | wc -l\n"
                             "exec 3>&-\n"
                             "wait"),
                 "1\n");
}

BOOST_AUTO_TEST_SUITE_END()
