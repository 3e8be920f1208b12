// Layouts of real links, and those that are refused.
#include "wire/naive_layout.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(layout_steps)

using namespace rslist;
using namespace rslist::testing;

/// The message of a frame that must decode.
Word decoded_message(const Code& code, const Word& frame, std::size_t depth = 1) {
    BatchCodec codec{code, {.threads = 1, .depth = depth}};
    Word message(codec.message_length());
    BOOST_TEST(std::ranges::all_of(codec.decode_messages(frame, message), &Result::operator bool));
    return message;
}

BOOST_AUTO_TEST_CASE(jt65_is_sent_from_its_lowest_degree) {
    const Code jt65 = Code::named("jt65");
    Word word = encoded(jt65, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12});
    std::ranges::reverse(word);
    word[55] ^= 1U;
    BOOST_TEST(decoded_message(jt65.ordered(Order::reversed), word) ==
               (Word{12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1}));
}

BOOST_AUTO_TEST_CASE(parity_first_keeps_the_order_of_each_part) {
    const Word message{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    BOOST_TEST(encoded(small_code().ordered(Order::parity_first), message) ==
               (Word{0xf0, 0x9f, 0x84, 0xea, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9}));

    const Code middle = small_code().with_parity(counting(4, 3));
    Word word = encoded(middle, message);
    std::rotate(word.begin(), word.begin() + 3, word.begin() + 7);
    BOOST_TEST(encoded(middle.ordered(Order::parity_first), message) == word);
}

BOOST_AUTO_TEST_CASE(a_uat_payload_is_six_blocks) {
    const Code code = Code::named("uat-uplink");
    Random random{1};
    Word payload;
    std::vector<Word> words;
    while (words.size() < 6) {
        const Word block = random.symbols(72, 256);
        payload.insert(payload.end(), block.begin(), block.end());
        words.push_back(with_errors(encoded(code, block), 10, code.field(), random));
    }
    BOOST_TEST(decoded_message(code.with_message_order(MessageOrder::blocks), interleaved(words),
                               6) == payload);
}

BOOST_AUTO_TEST_CASE(dmr_masks_its_parity) {
    const Word message{1, 2, 3, 4, 5, 6, 7, 8, 9};
    Word header{1, 2, 3, 4, 5, 6, 7, 8, 9, 0x2a, 0xe6, 0x89};
    BOOST_TEST(encoded(Code::named("dmr-lc-header"), message) == header);
    BOOST_TEST(encoded(Code::named("dmr-lc").masked(Bytes(3, 0x96)), message) == header);
    header[2] ^= 1U;
    BOOST_TEST(decoded_message(Code::named("dmr-lc-header"), header) == message);
    BOOST_TEST(!Decoder{Code::named("dmr-lc-terminator")}.decode(header));
    BOOST_TEST(!Decoder{Code::named("dmr-lc")}.decode(header));
}

BOOST_AUTO_TEST_CASE(erasures_differ_from_word_to_word) {
    const Bytes sent = interleaved<std::uint8_t>({small_word, small_word}, small_word.size());
    const Indices erasures{0, 1, 2, 3, 20, 21, 22, 23};
    Bytes received = sent;
    for (const std::size_t place : erasures) {
        received[place] ^= 0xffU;
    }
    BatchCodec{small_code(), {.threads = 1}}.decode(received, erasures);
    BOOST_TEST(received == sent);
}

// No decoder can tell either from the word that was meant, so the manual warns of both.
BOOST_AUTO_TEST_CASE(an_inverted_or_randomised_ccsds_word_is_a_codeword) {
    const Code code = Code::named("ccsds");
    Random random{1};
    Word inverted = random_codeword(code, random);
    Word randomised = inverted;
    // x^8 + x^7 + x^5 + x^3 + 1, from all ones.
    unsigned state = 0xff;
    for (std::size_t i = 0; i < code.length(); ++i) {
        inverted[i] ^= 0xffU;
        randomised[i] ^= state;
        for (int bit = 0; bit < 8; ++bit) {
            state = (state << 1U | std::popcount(state & 0x95U) % 2) & 0xffU;
        }
    }
    Decoder detector{code, {.radius = 0}};
    BOOST_TEST((detector.decode(inverted) && detector.decode(randomised)));
}

BOOST_AUTO_TEST_CASE(a_code_that_is_not_systematic_keeps_its_message_in_any_order) {
    const Code code = Code::evaluation({Field::binary(4), 3, {0, 5, 1, 9, 2, 7, 3, 8}, {}, false});
    const Word message{7, 0, 12};
    Word word = encoded(code, message);
    word.back() ^= 5U;
    std::ranges::reverse(word);
    const Code sent = code.masked(Bytes{5}).ordered(Order::reversed);
    BOOST_TEST(encoded(sent, message) == word);
    word[1] ^= 1U;
    BOOST_TEST(decoded_message(sent, word) == message);
}

BOOST_AUTO_TEST_CASE(a_preset_with_a_layout_can_be_shortened_or_moved_to_another_kernel) {
    const Code disc = Code::named("cd-c2-disc");
    Word message = Random{1}.symbols(24, 256);
    std::fill_n(message.begin(), 5, 0);
    const Word word = encoded(disc, message);
    BOOST_TEST(encoded(disc.shortened(23), {message.begin() + 5, message.end()}) ==
               Word(word.begin() + 5, word.end()));
    BOOST_TEST(encoded(disc.with_kernel(Kernel::portable), message) == word);
}

BOOST_AUTO_TEST_CASE(a_symbol_outside_the_field_is_named_by_its_place) {
    Decoder decoder{Code::named("aztec-mode-full").masked(Bytes{3}).ordered(Order::reversed)};
    const Bytes sent{3, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    Bytes word = sent;
    word[0] = word[7] = 16;
    BOOST_TEST(refuses([&] { decoder.decode(word, Indices{0}); }, ErrorKind::value, "position 7"));
    BOOST_TEST((decoder.decode(word, Indices{0, 7}) && word == sent));
}

BOOST_AUTO_TEST_CASE(a_bad_layout_is_refused_with_its_cause) {
    const auto bad = [](const auto& call, std::string_view text) {
        return refuses(call, ErrorKind::argument, text);
    };
    const Code code = Code::named("aztec-mode-compact");
    BOOST_TEST(bad([&] { return code.ordered(Indices{0, 1, 2, 3, 4, 5, 5}); }, "5 is repeated"));
    BOOST_TEST(bad([&] { return code.ordered(counting(6)); }, "6 positions, not 7"));
    BOOST_TEST(bad([&] { return code.ordered(counting(7, 1)); }, "position 7 is outside"));
    BOOST_TEST(bad([&] { return code.with_parity(Indices{0, 1, 2, 3, 3}); }, "3 is repeated"));
    BOOST_TEST(bad([&] { return code.with_parity(counting(4)); }, "4 positions, not 5"));
    BOOST_TEST(bad([&] { return code.with_parity(counting(6)); }, "6 positions, not 5"));
    BOOST_TEST(bad([&] { return code.with_parity(counting(5, 3)); }, "position 7 is outside"));
    BOOST_TEST(bad([&] { return code.masked(Bytes(8)); }, "longer than the word of 7"));
    BOOST_TEST(refuses([&] { return code.masked(Bytes{16}); }, ErrorKind::value, "of the mask"));
    BOOST_TEST(bad([&] { return code.with_dual_basis(true); }, "0x187"));
    BOOST_TEST(bad([] { return Code::cyclic({Field::prime(31), 9, 5}).masked(Bytes{1}); }, "XOR"));

    const Code first = code.with_parity(counting(5));
    BOOST_TEST(bad([&] { return first.omitting({.zeros = {0}}); }, "zero position 0 is parity"));
    const Code punctured = code.omitting({.punctured = {6}});
    BOOST_TEST(bad([&] { return punctured.with_parity(counting(4)); }, "before any punctured"));
    const Code scrambled = Code::evaluation({Field::binary(4), 2, {0, 1, 2, 3}, {}, false});
    BOOST_TEST(bad([&] { return scrambled.with_parity(counting(2)); }, "systematic"));
    BOOST_TEST(bad([&] { return scrambled.ordered(Order::parity_first); }, "systematic"));
    const Code folded = Code::folded({Field::binary(8), 60, 8, 4, 2});
    BOOST_TEST(refuses([&] { return folded.ordered(Order::reversed); }, ErrorKind::unsupported,
                       "only a Reed-Solomon code"));
}

BOOST_AUTO_TEST_SUITE_END()
