#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <set>

BOOST_AUTO_TEST_SUITE(preset_names)

using namespace rslist;
using namespace rslist::testing;

/// The parity of the message 0 .. 0 1, which is the generator without its leading term.
Word generator_of(const Code& code) {
    Word word(code.length());
    word[code.dimension() - 1] = 1;
    Encoder{code}.encode(std::span{word}.first(code.dimension()), word);
    return {word.data() + code.dimension(), word.data() + word.size()};
}

/// Where a preset with a layout has its parity, and what is XORed onto it.
struct SentParity {
    std::size_t first;
    Symbol mask;
};

const std::map<std::string_view, SentParity> with_a_layout{{"dmr-lc-header", {9, 0x96}},
                                                           {"dmr-lc-terminator", {9, 0x99}},
                                                           {"cd-c1-disc", {28, 0xff}},
                                                           {"cd-c2-disc", {12, 0xff}}};

/// Whether `code` sends a random word of the preset's parameters as the preset should.
bool is_sent_as_listed(const Code& code, const Preset& preset) {
    const CyclicParameters& plain = preset.parameters;
    const SentParity parity = with_a_layout.contains(preset.name) ? with_a_layout.at(preset.name)
                                                                  : SentParity{plain.k, 0};
    Random random{1};
    Word word = random_codeword(Code::cyclic(plain), random);
    Word message;
    for (std::size_t i = 0; i < plain.n; ++i) {
        if (i >= parity.first && i < parity.first + plain.n - plain.k) {
            word[i] ^= parity.mask;
        } else {
            message.push_back(word[i]);
        }
    }
    return encoded(code, message) == word;
}

BOOST_AUTO_TEST_CASE(every_name_is_unique_and_gives_the_listed_code) {
    std::set<std::string_view> seen;
    for (Preset& preset : presets()) {
        BOOST_TEST(!preset.description.empty());
        preset.aliases.push_back(preset.name);
        for (const std::string_view name : preset.aliases) {
            BOOST_TEST(seen.insert(name).second, name);
            const Code code = Code::named(name);
            BOOST_TEST(code.length() == preset.parameters.n, name);
            BOOST_TEST(is_sent_as_listed(code, preset), name);
            BOOST_TEST((with_a_layout.contains(name) ||
                        generator_of(code) == generator_of(Code::cyclic(preset.parameters))),
                       name);
        }
    }
    for (const char* name : {"ccsds", "ccsds-conventional", "dvb", "jt65", "kp4", "kr4"}) {
        BOOST_TEST(seen.contains(name), name);
    }
    for (const auto& entry : with_a_layout) {
        BOOST_TEST(seen.contains(entry.first), entry.first);
    }
}

BOOST_AUTO_TEST_CASE(ccsds_parity_in_both_bases) {
    const auto start = [](const char* name) {
        Word parity = generator_of(Code::named(name));
        parity.resize(6);
        return parity;
    };
    BOOST_TEST(start("ccsds-conventional") == (Word{0x5b, 0x7f, 0x56, 0x10, 0x1e, 0x0d}));
    BOOST_TEST(start("ccsds") == (Word{0x66, 0x08, 0x27, 0xf2, 0x83, 0x41}));
}

// CCSDS centres its roots so that this holds, which takes another first root for each size.
BOOST_AUTO_TEST_CASE(ccsds_generators_are_palindromes) {
    for (const char* name : {"ccsds-conventional", "ccsds-e8-conventional"}) {
        Word generator = generator_of(Code::named(name));
        generator.insert(generator.begin(), 1);
        BOOST_TEST(generator == Word(generator.rbegin(), generator.rend()));
    }
}

// As public implementations of IEEE 802.3bj quote it, highest degree first.
BOOST_AUTO_TEST_CASE(the_kp4_generator_is_the_published_one) {
    BOOST_TEST(generator_of(Code::named("kp4")) ==
               (Word{575, 552, 187, 230, 552, 1,   108, 565, 282, 249, 593, 132, 94,  720, 495,
                     385, 942, 503, 883, 361, 788, 610, 193, 392, 127, 185, 158, 128, 834, 523}));
}

// So the outside word that checks g709 checks dvb too.
BOOST_AUTO_TEST_CASE(dvb_is_a_shortening_of_g709) {
    BOOST_TEST(generator_of(Code::named("dvb")) == generator_of(Code::named("g709")));
}

BOOST_AUTO_TEST_CASE(case_does_not_matter) {
    BOOST_TEST(Code::named("DVB").length() == 204U);
    BOOST_TEST(Code::named("IEEE802.3-KP4").length() == 544U);
}

BOOST_AUTO_TEST_CASE(an_unknown_name_gets_suggestions) {
    const auto suggests = [](std::string_view name, std::string_view text) {
        return refuses([&] { return Code::named(name); }, ErrorKind::argument, text);
    };
    BOOST_TEST(suggests("cssds", "'cssds'; did you mean ccsds?"));
    BOOST_TEST(suggests("ccsds_conventional", "ccsds-conventional"));
    BOOST_TEST(suggests("fx25", "did you mean fx25-16, fx25-32, fx25-64?"));
    BOOST_TEST(suggests("DVB-T", "did you mean dvb?"));
    BOOST_TEST(suggests("", "the presets are ccsds, "));
    BOOST_TEST(suggests(std::string(1000000, 'z'), "the presets are ccsds, "));
}

BOOST_AUTO_TEST_SUITE_END()
