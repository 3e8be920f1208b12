// DecoderOptions::bursts. tests/simulate/whole_links.cpp has it behind a real Viterbi decoder.
#include "codec/channel.hpp"
#include "common/effort.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(bursts)

using namespace rslist;
using namespace rslist::testing;

constexpr std::size_t depth = 4;

struct Damaged {
    Word sent;
    Word received;
};

/// A frame with bursts that each lie in one row of the interleaver. Word i is in the first
/// `errors[i]` of them.
Damaged damaged_frame(const Code& code, std::array<std::size_t, depth> errors, Random& random,
                      std::size_t missing = 0, Crc crc = Crc::none) {
    FrameCodec codec{code, depth, {.short_frames = true}};
    const std::uint64_t q = code.field().size();
    Word message = random.symbols(codec.message_length() - missing, q);
    if (crc != Crc::none) {
        Bytes bytes(message.begin(), message.end());
        write_crc(crc, bytes);
        message.assign(bytes.begin(), bytes.end());
    }
    Word sent(codec.frame_length() - missing);
    codec.encode(message, sent);
    const Indices rows = random.distinct(std::ranges::max(errors), sent.size() / depth);
    Indices places;
    for (std::size_t word = 0; word < depth; ++word) {
        for (std::size_t i = 0; i < errors[word]; ++i) {
            places.push_back(rows[i] * depth + word);
        }
    }
    return {sent, corrupted(sent, places, q, random)};
}

std::size_t decoded_words(std::span<const Result> results) {
    return static_cast<std::size_t>(std::ranges::count_if(results, &Result::operator bool));
}

// The words come out from the last to the first, so that takes several rounds.
BOOST_AUTO_TEST_CASE(each_word_that_decodes_leads_to_the_next) {
    Random random{1};
    const Code ccsds = Code::named("ccsds");
    const Code scrambled =
        ccsds.shortened(240).masked(Bytes(200, 0x96)).ordered(random.distinct(240, 240));
    for (const Code& code : {ccsds, scrambled}) {
        for (const std::size_t missing : {0, 41}) {
            const Damaged frame = damaged_frame(code, {20, 20, 19, 16}, random, missing);
            Word word = frame.received;
            BOOST_TEST(
                decoded_words(FrameCodec(code, depth, {.short_frames = true}).decode(word)) == 1U);
            FrameCodec codec{code, depth, {.short_frames = true, .bursts = true}};
            const std::vector<CandidateList> lists = codec.list(frame.received);
            const auto results = codec.decode(word = frame.received);
            BOOST_TEST((decoded_words(results) == depth && word == frame.sent));
            BOOST_TEST((results[0].errors() == 20U && lists[0][0].errors() == 20U));
            BOOST_TEST(codec.changed_positions().size() == 20U + 20U + 19U + 16U);
        }
    }
}

BOOST_AUTO_TEST_CASE(symbols_need_not_be_bytes) {
    Random random{2};
    for (const Field& field : {Field::binary(10), Field::prime(929)}) {
        const Code code = Code::cyclic({.field = field, .n = 200, .k = 168});
        Damaged frame = damaged_frame(code, {16, 19, 20, 20}, random);
        FrameCodec codec{code, depth, {.bursts = true}};
        BOOST_TEST(
            (decoded_words(codec.decode(frame.received)) == depth && frame.received == frame.sent));
    }
}

BOOST_AUTO_TEST_CASE(erased_and_punctured_positions_are_filled) {
    Random random{3};
    const Code code = Code::named("ccsds").omitting({.punctured = {3, 254}});
    Damaged frame = damaged_frame(code, {13, 17, 18, 18}, random);
    const Indices erasures{100, 101, 102, 103, 501, 507};
    for (const std::size_t place : erasures) {
        frame.received[place] = 1000;
    }
    FrameCodec codec{code, depth, {.bursts = true}};
    BOOST_TEST((decoded_words(codec.decode(frame.received, erasures)) == depth &&
                frame.received == frame.sent));
}

BOOST_AUTO_TEST_CASE(a_crc_and_the_callback_still_judge) {
    Random random{4};
    const Code code = Code::named("ccsds");
    for (const Crc written : {Crc::crc16_ccsds, Crc::none}) {
        const Damaged frame = damaged_frame(code, {16, 20, 21, 22}, random, 0, written);
        Word word = frame.received;
        FrameCodec codec{code, depth, {.bursts = true, .crc = Crc::crc16_ccsds}};
        const bool passes = written != Crc::none;
        BOOST_TEST(decoded_words(codec.decode(word)) == (passes ? depth : 0));
        BOOST_TEST(word == (passes ? frame.sent : frame.received));
    }
    Damaged frame = damaged_frame(code, {16, 19, 19, 19}, random);
    const auto not_the_last = [&](std::span<const Symbol> message) {
        return message[0] != frame.sent[3] || message[1] != frame.sent[3 + depth];
    };
    FrameCodec codec{code, depth, {.accept = not_the_last, .effort = 1, .bursts = true}};
    const auto results = codec.decode(frame.received);
    BOOST_TEST((decoded_words(results) == 3U && !results[3]));
}

// With 8 bytes of parity, a search that the judge did not hold back would nearly always find a
// codeword. Hard decoding and the tries together may each pass noise with the chance 0.02.
BOOST_AUTO_TEST_CASE(noise_beside_decoded_words_keeps_to_the_bound) {
    Random random{5};
    const Code code = Code::cyclic({.field = Field::binary(8), .n = 40, .k = 32});
    FrameCodec codec{code, depth, {.max_false_accept = 0.02, .effort = 1, .bursts = true}};
    const std::size_t frames = repeats(200);
    std::size_t passed = 0;
    for (std::size_t i = 0; i < frames; ++i) {
        Damaged frame = damaged_frame(code, {4, 4, 4, code.length()}, random);
        const auto results = codec.decode(frame.received);
        BOOST_TEST(decoded_words(results.first(3)) == 3U);
        passed += results[3] ? 1 : 0;
    }
    BOOST_TEST(passed <= 2 + frames / 25);
}

BOOST_AUTO_TEST_CASE(a_batch_gives_what_its_frames_give_alone) {
    Random random{6};
    const Code code = Code::named("ccsds");
    const DecoderOptions options{.effort = 1, .bursts = true};
    FrameCodec single{code, depth, options};
    Word frames;
    Word expected;
    std::vector<Result> results;
    for (const std::size_t first : {3, 16, 40, 12, 16, 0}) {
        Word frame = damaged_frame(code, {first, first + 3, first + 3, 2 * first}, random).received;
        frames.insert(frames.end(), frame.begin(), frame.end());
        std::ranges::copy(single.decode(frame), std::back_inserter(results));
        expected.insert(expected.end(), frame.begin(), frame.end());
    }
    BatchCodec batch{code, {.threads = 2, .depth = depth}, options};
    BOOST_TEST((all_same(batch.decode(frames), results) && frames == expected));
}

BOOST_AUTO_TEST_CASE(it_is_refused_where_it_could_do_nothing) {
    const Code code = small_code();
    const Code folded =
        Code::folded({.field = Field::binary(8), .n = 16, .k = 4, .fold = 4, .variables = 2});
    BOOST_TEST(refuses([&] { return Decoder(code, {.bursts = true}); }, ErrorKind::argument,
                       "depth of 2"));
    BOOST_TEST(refuses([&] { return FrameCodec(folded, 2, {.bursts = true}); },
                       ErrorKind::unsupported, "Reed-Solomon"));
    BOOST_TEST(refuses([&] { return FrameCodec(code, 2, {.mode = Mode::unique, .bursts = true}); },
                       ErrorKind::argument, "mode unique"));
    Bytes frame(28);
    const std::vector<float> llr(8 * frame.size(), 1);
    BOOST_TEST(
        refuses([&] { return FrameCodec(code, 2, {.bursts = true}).decode(Llr{llr}, frame); },
                ErrorKind::unsupported, "hard symbols"));
}

BOOST_AUTO_TEST_SUITE_END()
