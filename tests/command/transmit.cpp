#include "command/cases.hpp"

#include <cmath>

BOOST_AUTO_TEST_SUITE(transmit)

using namespace rslist::testing;

const std::string plain_link = small_code_flags + "--randomiser none ";
const std::string message = unhexed(small_message_text);

BOOST_AUTO_TEST_CASE(each_format_is_positive_for_one) {
    const std::string frame = unhexed("1a cf fc 1d " + small_word_text);
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", bytes_of(soft_bits<float>(frame, -1, 1))},
        {"--format f64", bytes_of(soft_bits<double>(frame, -1, 1))},
        {"--format i8", bytes_of(soft_bits<std::int8_t>(frame, -32, 32))},
        {"--format u8", bytes_of(soft_bits<std::uint8_t>(frame, 96, 160))},
        {"--format i16", bytes_of(soft_bits<std::int16_t>(frame, -8192, 8192))},
        {"--format dec", fmt::format("{}\n", fmt::join(soft_bits(frame, -1, 1), "\n"))},
        {"--format bits", bytes_of(soft_bits<char>(frame, 0, 1))},
        {"--format packed", frame}};
    for (const auto& [format, expected] : cases) {
        check_output(run(fmt::format("transmit {} {}", plain_link, format), message), expected);
    }
}

BOOST_AUTO_TEST_CASE(the_digits_of_a_marker_give_its_length) {
    check_output(run("transmit --format packed --marker 0x0EB90" + plain_link, message),
                 unhexed("0e b9 00 00 10 20 30 40 50 60 70 80 9f 09 f8 4e a0"));
}

BOOST_AUTO_TEST_CASE(the_noise_has_the_power_that_was_asked_for) {
    const std::string flags = "transmit --code ccsds --inner ccsds --rate 3/4";
    const std::string messages = random_bytes(20 * 223);
    const auto values = [&](const std::string& noise) {
        return Records{0, run(flags + noise, messages).out, {}, {}}.as<float>();
    };
    const std::vector<float> clean = values("");
    const std::vector<float> noisy = values(" --ebn0 3");
    BOOST_TEST_REQUIRE((!clean.empty() && noisy.size() == clean.size()));
    double n0 = 0;
    for (std::size_t i = 0; i < clean.size(); ++i) {
        n0 += 2 * std::pow(noisy[i] - clean[i], 2) / static_cast<double>(clean.size());
    }
    const double eb = 4.0 / 3 * 255 / 223;
    BOOST_TEST(std::abs(10 * std::log10(eb / n0) - 3) < 0.1);
    BOOST_TEST((values(" --ebn0 3 --seed 0") == noisy && values(" --ebn0 3 --seed 1") != noisy));
}

BOOST_AUTO_TEST_CASE(the_frames_before_a_bad_message_are_a_whole_stream) {
    const std::string flags = "transmit --inner ccsds --format packed" + small_code_flags;
    const std::string checked = unhexed("00 01 02 03 04 05 06 07 17 8d");
    const std::string stream = run(flags, checked).out;
    BOOST_TEST(stream.size() == 2 * 18 + 2);
    check_refusal(run(flags, checked + "abc"), "3 bytes left over", stream);
    check_refusal(run(flags + "--crc crc16-ccsds", checked + message), "message 1 ends in 08 09",
                  stream);
    check_output(run(flags), "");
}

BOOST_AUTO_TEST_CASE(bad_flags_leave_the_output_alone) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"transmit --code ccsds --rate 3/4", "needs --inner ccsds"},
        {"transmit --code ccsds --qpsk", "only for receive"},
        {"transmit --code ccsds --seed 1", "needs --ebn0"},
        {"transmit --code ccsds --ebn0 -inf", "--ebn0"},
        {"transmit --code ccsds --marker 1ac", "4 to 16"},
        {"transmit --code jt65", "GF(2^8)"},
        {"receive --code ccsds --inner nasa-dsn --rate 7/8", "does not go with --inner nasa-dsn"},
        {"receive --code ccsds --marker 1acffc1g", "hexadecimal"},
        {"receive --code ccsds --format bin", "bits, packed"},
        {"receive --code ccsds --mode unique --effort 1", "first pass"},
        {"receive --code ccsds --json --output-format hex", "--json"}};
    const Shell shell;
    shell.write("kept", "old");
    for (const auto& [arguments, cause] : cases) {
        check_refusal(shell.run("rslist " + arguments + " -o kept", random_bytes(223)), cause);
    }
    check_refusal(shell.run("rslist receive --code ccsds kept -o kept"), "same file");
    BOOST_TEST(shell.read("kept") == "old");
}

BOOST_AUTO_TEST_SUITE_END()
