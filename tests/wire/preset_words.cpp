// Words of the presets from published tables, other encoders and a real disc.
#include "wire/naive_layout.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <fstream>

BOOST_AUTO_TEST_SUITE(preset_words)

using namespace rslist;
using namespace rslist::testing;

void check_word(const Code& code, const Word& message, const Word& word) {
    BOOST_TEST(encoded(code, message) == word);
    Random random{1};
    const Word received = with_errors(word, code.unique_radius(), code.field(), random);
    Word decoded(message.size());
    BatchCodec codec{code, {.threads = 1}};
    BOOST_TEST(codec.decode_messages(received, decoded).front().errors() == code.unique_radius());
    BOOST_TEST(decoded == message);
}

Word inverted(Word word, const Indices& places) {
    for (const std::size_t place : places) {
        word[place] ^= 0xffU;
    }
    return word;
}

BOOST_AUTO_TEST_CASE(every_word_encodes_and_decodes) {
    const auto root = outside_data();
    if (!root) {
        return;
    }
    std::ifstream file{*root / "vectors" / "presets.jsonl"};
    std::set<std::string> names;
    for (std::string line; std::getline(file, line);) {
        const auto record = nlohmann::json::parse(line);
        const auto name = record.at("code").get<std::string>();
        const auto message = record.at("message").get<Word>();
        const auto word = record.at("codeword").get<Word>();
        names.insert(name);
        BOOST_TEST_CONTEXT(line) {
            const Code code = Code::named(name).shortened(word.size());
            const Indices parity = counting(4, name == "cd-c2" ? 12 : 28);
            check_word(name == "cd-c2" ? code.with_parity(parity) : code, message, word);
            if (name.starts_with("cd-")) {
                check_word(Code::named(name + "-disc"), message, inverted(word, parity));
            }
            Word short_word(word.size());
            FrameCodec{Code::named(name), 1, {.short_frames = true}}.encode(message, short_word);
            BOOST_TEST((short_word == word) == (name != "cd-c2"));
        }
    }
    BOOST_TEST((names.contains("cd-c1") && names.contains("cd-c2") && names.size() >= 7));
}

BOOST_AUTO_TEST_SUITE_END()
