#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(soft)

using namespace rslist::testing;

const std::string code = " --field 2^4 -n 14 -k 4 ";
const std::string message = unhexed("1 7 c 2");
const std::string decode = "decode --max-false-accept 1e-3" + code;

/// A word with seven errors, two more than t, each of them marked as doubtful.
template <class Value>
std::vector<Value> values(bool bitwise, Value zero = 0) {
    const std::string word = run("encode" + code, message).out;
    std::vector<Value> result;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const bool wrong = i % 2 == 0;
        for (int bit = 3; bitwise && bit >= 0; --bit) {
            const int strength = wrong && bit == 0 ? -1 : 9;
            result.push_back(zero + (((word[i] >> bit) & 1) == 0 ? strength : -strength));
        }
        for (int symbol = 0; !bitwise && symbol < 16; ++symbol) {
            const int rival = wrong && symbol == (word[i] ^ 1) ? 101 : 1;
            result.push_back(zero + (symbol == word[i] ? 100 : rival));
        }
    }
    return result;
}

BOOST_AUTO_TEST_CASE(every_kind_in_every_format) {
    for (const std::string kind : {"llr", "samples", "probabilities", "powers"}) {
        const bool bitwise = kind == "llr" || kind == "samples";
        const std::vector<float> floats = values<float>(bitwise);
        const std::vector<std::pair<std::string, std::string>> inputs{
            {"", bytes_of(floats)},
            {" --format i8", bytes_of(values<std::int8_t>(bitwise))},
            {" --format u8", bytes_of(values<std::uint8_t>(bitwise, 128))},
            {" --format dec", dec_line(floats)},
            {" --format npy",
             npy_array("<f4", bitwise ? "(14, 4)" : "(14, 16)", bytes_of(floats))}};
        for (const auto& [format, input] : inputs) {
            BOOST_TEST_INFO_SCOPE(kind << format);
            check_output(run(fmt::format("{}--soft {}{}", decode, kind, format), input + input),
                         message + message);
        }
    }
}

BOOST_AUTO_TEST_CASE(candidates_carry_a_confidence) {
    const Outcome outcome = run(decode + "--soft llr --json", bytes_of(values<float>(true)));
    const nlohmann::json line = json_lines(outcome.out).at(0);
    BOOST_TEST(line["mode"] == "kv");
    BOOST_TEST(line["candidates"][0]["positions"].dump() == "[0,2,4,6,8,10,12]");
    BOOST_TEST(line["candidates"][0]["confidence"] > 0.99);
    BOOST_TEST(line["candidates"][0]["accepted"] == true);
}

BOOST_AUTO_TEST_CASE(a_failed_word_gives_its_hard_decisions) {
    check_output(
        run(decode + "--soft llr --mode unique --output-format hex", bytes_of(values<float>(true))),
        "0 7 d 2\n", 1);
}

BOOST_AUTO_TEST_CASE(the_wrong_sign_is_named) {
    std::vector<float> negated;
    for (const char byte : unhexed(small_word_text)) {
        for (int bit = 7; bit >= 0; --bit) {
            negated.push_back(((byte >> bit) & 1) == 0 ? -5 : 5);
        }
    }
    const std::string flags = "decode --soft llr" + small_code_flags;
    const Outcome outcome = run(flags, bytes_of(negated));
    BOOST_TEST(outcome.status == 1);
    check_holds(outcome.err, "--positive 1");
    check_holds(run(flags + "--json", bytes_of(negated)).err, "--positive 1");
    check_output(run(flags + "--positive 1", bytes_of(negated)), unhexed(small_message_text));
    BOOST_TEST(!run(flags + "--format i8", random_bytes(112)).says("--positive"));
}

BOOST_AUTO_TEST_CASE(soft_values_follow_the_frame) {
    const std::vector<float> word = values<float>(true);
    std::vector<float> frame;
    for (auto symbol = word.begin(); symbol != word.end(); symbol += 4) {
        frame.insert(frame.end(), 4, 9);
        frame.insert(frame.end(), symbol, symbol + 4);
    }
    check_output(run(decode + "--soft llr --interleave 2", bytes_of(frame)),
                 unhexed("0 1 0 7 0 c 0 2"));
}

BOOST_AUTO_TEST_CASE(bad_values_are_named) {
    std::vector<float> bad = values<float>(false);
    const std::string good = bytes_of(bad);
    bad[5] = -1;
    check_refusal(run(decode + "--soft probabilities", good + bytes_of(bad)), "word 1", message);
    bad[5] = std::numeric_limits<float>::quiet_NaN();
    check_refusal(run(decode + "--soft powers", bytes_of(bad)), "NaN");
    check_refusal(run(decode + "--soft powers", good.substr(4)), "14 x 16 = 224 values");
    check_refusal(run(decode + "--soft powers", npy_array("<f4", "(224,)", good)), "--format npy");
    check_refusal(run(decode + "--soft llr", dec_line(values<float>(true))), "--format dec");
}

BOOST_AUTO_TEST_SUITE_END()
