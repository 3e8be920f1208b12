// Trouble with files ends with status 2 and destroys nothing.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(files)

using namespace rslist::testing;

const std::string decode = "rslist decode --format hex" + small_code_flags;

BOOST_AUTO_TEST_CASE(the_output_replaces_a_longer_file) {
    const Shell shell;
    shell.write("in", small_word_text);
    shell.write("out", repeated("old", 100));
    check_output(shell.run(decode + "in -o out && cat out"), small_message_text);
    check_output(shell.run(decode + "/dev/null -o out && cat out"), "");
    check_output(shell.run(decode + "- -o - <in"), small_message_text);
    check_output(shell.run(decode + "/dev/null -o /dev/null"), "");
}

BOOST_AUTO_TEST_CASE(an_input_is_never_the_output) {
    const Shell shell;
    shell.write("in", small_word_text);
    shell.write("list", "3\n");
    BOOST_TEST(shell.run("ln in hard && ln -s in soft").status == 0);
    for (const char* files : {"in -o in", "in -o ./in", "in -o hard", "soft -o in", "-o soft <in",
                              "in >>in", "in --erasures @list -o list"}) {
        BOOST_TEST_INFO_SCOPE(files);
        check_refusal(shell.run(decode + files), "same file");
    }
    check_refusal(shell.run("rslist approximate --field 7 in -o in"), "same file");
    check_refusal(shell.run("rslist plan --code dvb --erasures @list -o list"), "same file");
    BOOST_TEST(shell.read("in") == small_word_text);
    BOOST_TEST(shell.read("list") == "3\n");
}

BOOST_AUTO_TEST_CASE(an_early_error_leaves_the_old_output) {
    const Shell shell;
    shell.write("out", "precious");
    for (const char* flags : {"--radius 9", "--erasures 99", "--colour", "missing", "."}) {
        BOOST_TEST(shell.run(decode + "-o out " + flags, small_word_text).status == 2, flags);
    }
    BOOST_TEST(shell.run(decode + "-o out", "Title\n").status == 2);
    BOOST_TEST(shell.read("out") == "precious");
}

BOOST_AUTO_TEST_CASE(an_empty_value_never_takes_the_next_argument) {
    const Shell shell;
    shell.write("words", small_word_text);
    for (const char* flag : {"--output=", "-o=", "-qo=", "--erasures=", "--radius=", "-k="}) {
        check_refusal(shell.run(decode + flag + " words"), fmt::format("{} has an empty", flag));
    }
    for (const char* flag : {"--output ''", "-o ''"}) {
        check_refusal(shell.run(decode + flag + " words"), "cannot open ''");
    }
    for (const char* start :
         {"encode --code dvb --output=", "codes --output=", "plan --code dvb --output=",
          "approximate --field 7 --output=", "simulate --code dvb --ebn0 5 --plot="}) {
        check_refusal(shell.run(fmt::format("rslist {} words", start)), "empty value");
    }
    BOOST_TEST(shell.read("words") == small_word_text);
    check_output(shell.run("cp words ./-w= && " + decode + "-- -w="), small_message_text);
}

BOOST_AUTO_TEST_CASE(files_that_cannot_be_used_are_named) {
    const Shell shell;
    check_refusal(shell.run(decode + "missing"), "'missing': No such file");
    check_refusal(shell.run(decode + "."), "directory");
    check_refusal(shell.run(decode + "--erasures @missing"), "--erasures");
    check_refusal(shell.run(decode + "-o missing/out"), "'missing/out'");
    check_refusal(shell.run(decode + "<&-"), "standard input");
    check_refusal(shell.run(decode + ">&-", small_word_text), "standard output");
}

BOOST_AUTO_TEST_CASE(a_closed_standard_error_does_not_reach_the_output) {
    const std::string word = "ff ff ff" + small_word_text.substr(8);
    check_output(Shell{}.run(decode + "-o out 2>&-; cat out", word), word.substr(0, 29) + "\n");
}

BOOST_AUTO_TEST_CASE(a_full_disk) {
    const Shell shell;
    for (const std::string& line :
         {decode + "-o /dev/full", decode + "--json >/dev/full",
          std::string{"rslist codes >/dev/full"}, std::string{"rslist --help >/dev/full"}}) {
        check_refusal(shell.run(line, small_word_text), "No space left");
    }
    check_refusal(shell.run("ulimit -f 1; " + decode + "-o out", repeated(small_word_text, 100)),
                  "too large");
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_an_endless_input) {
    for (const char* threads : {"1", "3"}) {
        const Outcome outcome = Shell{}.run(fmt::format(
            "(rslist decode --code ccsds --threads {} /dev/zero; echo status $? >&2) | head -c 1",
            threads));
        check_holds(outcome.err, "Broken pipe\nstatus 2");
    }
}

BOOST_AUTO_TEST_SUITE_END()
