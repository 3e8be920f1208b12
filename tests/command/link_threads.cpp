#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(link_threads)

using namespace rslist::testing;

const std::string link_flags = " --code ccsds --inner ccsds --format i8 ";

BOOST_AUTO_TEST_CASE(a_frame_arrives_while_the_pipe_stays_open) {
    constexpr std::size_t frame_values = 2 * (32 + 8 * 255);
    const std::string messages = random_bytes(2 * 223);
    const std::string symbols = run("transmit" + link_flags, messages).out;
    // If the command waits for more input, head gives up and the answer is short.
    check_output(Shell{}.run(fmt::format("mkfifo in out\n"
                                         "rslist receive {} --threads 2 <in >out &\n"
                                         "exec 3>in 4<out\n"
                                         "cat >&3\n"
                                         "timeout 60 head -c 223 <&4\n"
                                         "exec 3>&-\n"
                                         "wait",
                                         link_flags),
                             symbols.substr(0, frame_values + 200)),
                 messages.substr(0, 223));
}

BOOST_AUTO_TEST_CASE(neither_threads_nor_pieces_change_anything) {
    const Shell shell;
    shell.write("weak", run("transmit --ebn0 2" + link_flags, random_bytes(12 * 223)).out);
    const std::string receive = "rslist receive --json --effort 0" + link_flags;
    const Outcome alone = shell.run(receive + "weak");
    const Outcome together =
        shell.run("dd if=weak bs=999 status=none | " + receive + "--threads 3");
    BOOST_TEST(!json_lines(alone.out).empty());
    check_output(together, alone.out);
    BOOST_TEST(together.err == alone.err);
}

BOOST_AUTO_TEST_SUITE_END()
