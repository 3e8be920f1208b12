// The flags that choose how soft input is read and searched.
#include "command/cases.hpp"

#include <limits>

BOOST_AUTO_TEST_SUITE(soft_flags)

using namespace rslist::testing;

const std::string code = " --code ccsds -n 64 ";
const std::string message = random_bytes(32);

/// A word with a weak wrong bit in each of its first 28 bytes, among weak right ones.
std::vector<float> past_koetter_vardy() {
    std::vector<float> values = soft_bits(run("encode" + code, message).out, 8.0F, -8.0F);
    for (std::size_t byte = 0; byte < 64; ++byte) {
        values[8 * byte] *= byte < 28 ? -0.06F : 0.05F;
    }
    return values;
}

BOOST_AUTO_TEST_CASE(the_effort_and_the_mode_choose_the_search) {
    const std::string input = bytes_of(past_koetter_vardy());
    const std::string decode = "decode --soft llr" + code;
    for (const std::string flags :
         {"", "--effort 1", "--effort 4", "--mode osd", "--lambda 3 --effort 2"}) {
        BOOST_TEST_INFO_SCOPE(flags);
        check_output(run(decode + flags, input), message);
    }
    BOOST_TEST(json_lines(run(decode + "--json", input).out).at(0)["mode"] == "osd");
    for (const std::string flags : {"--effort 0", "--mode kv", "--lambda 3"}) {
        BOOST_TEST(run(decode + flags, input).status == 1, flags);
    }
}

BOOST_AUTO_TEST_CASE(wide_values_keep_their_range) {
    const std::vector<float> floats = past_koetter_vardy();
    const std::string decode = "decode --soft samples" + code;
    for (const double scale : {1e50, 1e-50}) {
        std::vector<double> doubles(floats.begin(), floats.end());
        for (double& value : doubles) {
            value *= scale;
        }
        check_output(run(decode + "--format f64", bytes_of(doubles)), message);
        check_output(run(decode + "--format dec", dec_line(doubles)), message);
    }
    std::vector<std::int16_t> shorts(floats.size());
    std::ranges::transform(floats, shorts.begin(),
                           [](float value) { return static_cast<std::int16_t>(4000 * value); });
    check_output(run(decode + "--format i16", bytes_of(shorts)), message);
}

BOOST_AUTO_TEST_CASE(raw_powers_in_bytes_have_no_offset) {
    const std::string data = random_bytes(12, 64);
    std::string powers;
    for (const char tone : run("encode --code jt65", data).out) {
        powers += damaged(std::string(64, '\3'), {static_cast<std::size_t>(tone)}, 0x60);
    }
    check_output(run("decode --code jt65 --soft powers --format u8", powers), data);
    check_refusal(run("decode --code jt65 --soft powers", bytes_of(std::vector<float>(4032, -30))),
                  "decibels");
}

BOOST_AUTO_TEST_CASE(reliabilities_go_with_hard_symbols) {
    std::vector<std::size_t> wrong;
    std::vector<float> sure(64, 100);
    for (std::size_t place = 1; place < 60; place += 3) {
        wrong.push_back(place);
        sure[place] = 7;
    }
    const std::string received = damaged(run("encode" + code, message).out, wrong);
    const std::string decode = "rslist decode --soft reliabilities --reliabilities sure" + code;
    const Shell shell;
    BOOST_TEST(run("decode" + code, received).status == 1);
    for (const auto& [format, bytes] : std::vector<std::pair<std::string, std::string>>{
             {"u8", bytes_of(std::vector<std::uint8_t>(sure.begin(), sure.end()))},
             {"dec", dec_line(sure)},
             {"dec", fmt::format("{}\n", fmt::join(sure, "\n"))},
             {"npy", npy_array("<f4", "(64,)", bytes_of(sure))}}) {
        BOOST_TEST_INFO_SCOPE(format);
        shell.write("sure", bytes + bytes);
        check_output(shell.run(fmt::format("{}--reliability-format {}", decode, format),
                               received + received),
                     message + message);
    }
    shell.write("sure", bytes_of(sure));
    const auto as_line = [](const std::string& bytes) {
        return dec_line(std::vector<std::uint8_t>(bytes.begin(), bytes.end()));
    };
    check_output(shell.run(decode + "--format dec", as_line(received)), as_line(message));
    check_refusal(shell.run(decode, received + received),
                  "64 values, but the input has 128 symbols");
    check_refusal(shell.run(decode + "-o sure", received), "same file");
}

BOOST_AUTO_TEST_CASE(a_lost_word_is_written_as_its_hard_decisions) {
    const std::string flags = " --interleave 2" + small_code_flags;
    const std::string frame = run("encode" + flags, random_bytes(20)).out;
    const std::string decode = "decode --soft llr --mode unique --write words --erasures 0" + flags;
    std::vector<float> values = soft_bits(damaged(frame, {1, 2, 3, 5}), 5.0F, -5.0F);
    check_output(run(decode, bytes_of(values)), damaged(frame, {1, 3, 5}), 1);
    values[0] = std::numeric_limits<float>::quiet_NaN();
    check_output(run(decode, bytes_of(values)), damaged(frame, {1, 3, 5}), 1);
}

BOOST_AUTO_TEST_SUITE_END()
