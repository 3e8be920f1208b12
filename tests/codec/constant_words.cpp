// A dead receiver gives one symbol over and over, which is often a codeword.
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(constant_words)

using namespace rslist;
using namespace rslist::testing;

/// Checks that the word decodes, and is counted and refused exactly if it is `constant`.
void check_constant(const Code& code, const Word& sent, bool constant) {
    Word received = sent;
    received[1] ^= 1U;
    const std::vector<float> llr = telling_llr(sent, received, code.field().bits());
    for (const bool reject : {false, true}) {
        const DecoderOptions options{.effort = 0, .reject_constant = reject, .short_frames = true};
        BatchCodec codec{code, {.threads = 1}, options};
        const bool decodes = !(reject && constant);
        for (const bool soft : {false, true}) {
            Word word = received;
            const Result result = (soft ? codec.decode(Llr{llr}, word) : codec.decode(word))[0];
            BOOST_TEST(
                (static_cast<bool>(result) == decodes && word == (decodes ? sent : received)),
                "reject " << reject << ", soft " << soft);
            BOOST_TEST(codec.constant_words() == (constant && !reject ? 1U : 0U));
        }
        BOOST_TEST(codec.list(received)[0][0].accepted == decodes);
    }
}

BOOST_AUTO_TEST_CASE(blank_input_is_counted_and_refused_on_request) {
    const Code ccsds = Code::named("ccsds");
    check_constant(ccsds, Word(255, 0), true);
    check_constant(ccsds, Word(255, 0xff), true);
    check_constant(ccsds, Word(100, 0), true);
    check_constant(ccsds.omitting({.punctured = {0, 254}}), Word(253, 0x55), true);
    check_constant(Code::named("kr4"), Word(528, 0), true);
    Word message(223);
    message[100] = 1;
    check_constant(ccsds, encoded(ccsds, message), false);
}

BOOST_AUTO_TEST_CASE(it_is_the_word_as_sent_that_counts) {
    const Code disc = Code::named("cd-c1-disc");
    check_constant(disc, encoded(disc, Word(28, 0)), false);

    const Code ccsds = Code::named("ccsds");
    Random random{1};
    const Code masked = ccsds.masked(random_codeword(ccsds, random)).ordered(Order::reversed);
    check_constant(masked, Word(255, 7), true);
    check_constant(masked, encoded(masked, Word(223, 0)), false);
}

BOOST_AUTO_TEST_CASE(each_word_of_a_batch_counts) {
    const Bytes blank(14);
    Bytes frames = interleaved<std::uint8_t>({blank, small_word, blank});
    BatchCodec codec{small_code(), {.threads = 1, .depth = 3}, {.short_frames = true}};
    // The last frame has one symbol of data, and its other two words can only be zeros.
    Bytes last(13);
    codec.encode(Bytes{1}, last);
    frames.insert(frames.end(), last.begin(), last.end());
    codec.decode(frames);
    BOOST_TEST(codec.constant_words() == 2U);

    BatchCodec strict{
        small_code(), {.threads = 1, .depth = 3}, {.reject_constant = true, .short_frames = true}};
    BOOST_TEST(std::ranges::equal(strict.decode(frames),
                                  std::array{false, true, false, true, true, true}, {},
                                  &Result::operator bool));
    codec.encode(Bytes{1}, last);
    BOOST_TEST(codec.constant_words() == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
