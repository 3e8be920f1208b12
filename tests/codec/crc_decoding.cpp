// A CRC as the judge of candidates, over a word or a frame.
#include "codec/channel.hpp"
#include "common/effort.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(crc_decoding)

using namespace rslist;
using namespace rslist::testing;

Bytes checked_frame(FrameCodec& codec, Crc crc, Random& random) {
    Bytes message = random.symbols<std::uint8_t>(codec.message_length(), 256);
    write_crc(crc, message);
    Bytes frame(codec.frame_length());
    codec.encode(message, frame);
    return frame;
}

/// Places that give each word that many errors.
Indices in_each_word(const FrameCodec& codec, std::size_t errors, Random& random) {
    Indices places;
    for (std::size_t w = 0; w < codec.depth(); ++w) {
        for (const std::size_t i : random.distinct(errors, codec.code().length())) {
            places.push_back(i * codec.depth() + w);
        }
    }
    return places;
}

bool all_are(std::span<const Result> results, Status status) {
    return std::ranges::all_of(results, [&](const Result& one) { return one.status() == status; });
}

BOOST_AUTO_TEST_CASE(with_32_bits_dvb_decodes_past_t_by_default) {
    Random random{1};
    const Code dvb = Code::named("dvb");
    const Code scrambled = dvb.masked(Bytes(30, 0x96))
                               .ordered(Order::reversed)
                               .with_message_order(MessageOrder::blocks);
    BOOST_TEST((plan(dvb).radius == 8 && plan(dvb, {.crc = Crc::crc16_ccsds}).radius == 8));
    BOOST_TEST(plan(dvb, {.crc = Crc::crc32}).false_accept <= 1e-9);
    for (const Code& code : {dvb, scrambled}) {
        for (const std::size_t depth : {1, 2, 8}) {
            FrameCodec codec{code, depth, {.crc = Crc::crc32}};
            for (std::size_t i = 0; i < repeats(20); ++i) {
                const Bytes sent = checked_frame(codec, Crc::crc32, random);
                Bytes frame = corrupted(sent, in_each_word(codec, 9, random), 256, random);
                BOOST_TEST((all_are(codec.decode(frame), Status::decoded) && frame == sent));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_crc_refuses_the_nearest_codeword_for_one_further_off) {
    Bytes word{0, 1, 2, 3, 4, 5, 6, 7, 0x17, 0x8c, 0x65, 0x50, 0xd4, 0x42};
    BOOST_TEST(!Decoder(small_code(), {.radius = 2, .crc = Crc::crc16_ccsds}).decode(word));
    BOOST_TEST(!Decoder(small_code(), {.crc = Crc::crc16_ccsds}).decode(word));
    BOOST_TEST(
        Decoder(small_code(), {.radius = 3, .crc = Crc::crc16_ccsds}).decode(word).errors() == 3U);
    word.resize(10);
    BOOST_TEST(word == (Bytes{0, 1, 2, 3, 4, 5, 6, 7, 0x17, 0x8d}));
}

// At radius 3 a word of this code has more than one wrong candidate on average.
BOOST_AUTO_TEST_CASE(a_frames_crc_chooses_among_the_lists) {
    Random random{2};
    FrameCodec codec{small_code(), 3, {.radius = 3, .crc = Crc::crc32c}};
    std::size_t refused = 0;
    for (std::size_t i = 0; i < repeats(100); ++i) {
        const Bytes sent = checked_frame(codec, Crc::crc32c, random);
        Bytes frame = corrupted(sent, in_each_word(codec, 3, random), 256, random);
        std::vector<Word> chosen;
        for (const CandidateList& list : codec.list(frame)) {
            BOOST_REQUIRE(std::ranges::count(list, true, &Candidate::accepted) == 1);
            chosen.push_back(list.best()->codeword);
            refused += list.size() - 1;
        }
        BOOST_TEST(std::ranges::equal(interleaved(chosen), sent));
        BOOST_TEST((all_are(codec.decode(frame), Status::decoded) && frame == sent));
        BOOST_TEST(codec.changed_positions().size() == 9U);
    }
    BOOST_TEST(refused > repeats(100));
}

/// `frame` with its first word changed to another codeword, in five places.
Bytes with_a_rival(Bytes frame, std::size_t depth) {
    const Word difference = encoded(small_code(), {0, 0, 0, 0, 0, 0, 0, 0, 0, 1});
    for (std::size_t i = 0; i < difference.size(); ++i) {
        frame[i * depth] ^= difference[i];
    }
    return frame;
}

// The decisions are a wrong codeword, which alone would end the search at once.
BOOST_AUTO_TEST_CASE(a_crc_chooses_among_soft_candidates) {
    Random random{3};
    for (const std::size_t depth : {1, 3}) {
        FrameCodec codec{small_code(), depth, {.crc = Crc::crc32}};
        const Bytes sent = checked_frame(codec, Crc::crc32, random);
        const Bytes rival = with_a_rival(sent, depth);
        const std::vector<float> llr = telling_llr(sent, rival, 8);
        Bytes frame(sent.size());
        FrameCodec{small_code(), depth}.decode(Llr{llr}, frame);
        BOOST_TEST(frame == rival);
        const std::span<const Result> results = codec.decode(Llr{llr}, frame);
        BOOST_REQUIRE_MESSAGE(all_are(results, Status::decoded) && frame == sent,
                              "depth " << depth);
        BOOST_TEST(results.front().errors() == 5U);
        BOOST_TEST((depth > 1 || results.front().confidence() > 0.99));
        BOOST_TEST(codec.list(Llr{llr}).front().best()->errors() == 5U);
    }
}

BOOST_AUTO_TEST_CASE(a_frames_crc_adds_to_the_confidence) {
    Random random{7};
    FrameCodec checked{small_code(), 2, {.crc = Crc::crc32}};
    const Bytes sent = checked_frame(checked, Crc::crc32, random);
    const Bytes received = corrupted(sent, in_each_word(checked, 2, random), 256, random);
    const std::vector<float> llr = telling_llr(received, received, 8);
    const auto doubt = [&](FrameCodec& codec) {
        Bytes frame(sent.size());
        return 1 - codec.decode(Llr{llr}, frame).front().confidence().value();
    };
    FrameCodec unchecked{small_code(), 2};
    BOOST_TEST(doubt(checked) < doubt(unchecked) / 1e6);
}

BOOST_AUTO_TEST_CASE(a_frame_is_decoded_whole_or_not_at_all) {
    Random random{4};
    const DecoderOptions options{.mode = Mode::unique, .crc = Crc::crc32};
    FrameCodec codec{small_code(), 2, options};
    BatchCodec batch{small_code(), {.threads = 1, .depth = 2}, options};
    const Bytes good = checked_frame(codec, Crc::crc32, random);
    const Bytes hopeless = corrupted(good, {0, 2, 4, 6, 1}, 256, random);
    const Bytes wrong = corrupted(with_a_rival(good, 2), {0, 1}, 256, random);
    const Bytes mendable = corrupted(good, {0, 1}, 256, random);
    const Bytes received = interleaved<std::uint8_t>({hopeless, mendable, wrong}, 28);
    const Bytes expected = interleaved<std::uint8_t>({hopeless, good, wrong}, 28);
    Bytes frames = received;
    BOOST_TEST(std::ranges::equal(batch.decode(frames),
                                  std::array{false, false, true, true, false, false}, {},
                                  &Result::operator bool));
    BOOST_TEST(frames == expected);
    Bytes messages(60);
    Bytes as_received(60);
    batch.decode_messages(received, messages);
    batch.extract_messages(expected, as_received);
    BOOST_TEST(messages == as_received);
}

// Two frames that pass the CRC and differ only in the first word, and a word half way between.
BOOST_AUTO_TEST_CASE(a_tie_between_frames_is_ambiguous) {
    Random random{5};
    FrameCodec codec{small_code(), 2, {.radius = 4, .crc = Crc::crc16_x25}};
    const Bytes one = checked_frame(codec, Crc::crc16_x25, random);
    Bytes message(one.begin(), one.begin() + 20);
    for (unsigned change = 0; change == 0 || !crc_matches(Crc::crc16_x25, message); ++change) {
        message[0] = one[0] ^ 1U;
        message[2] = one[2] ^ (change & 0xffU);
        message[4] = one[4] ^ (change >> 8U & 0xffU);
        message[6] = one[6] ^ (1 + (change >> 16U));
    }
    Bytes between(28);
    codec.encode(message, between);
    std::copy_n(one.begin(), 20, between.begin());
    Bytes frame = between;
    BOOST_TEST((all_are(codec.decode(frame), Status::ambiguous) && frame == between));
}

/// How many of `count` frames decode, as symbols or as soft bits, though they end in no CRC.
/// Each word is a codeword with that many errors, so that the lists are as long as they can be.
double passing(FrameCodec& codec, std::size_t errors, std::size_t count, bool soft) {
    Random random{6};
    double passed = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Bytes sent = checked_frame(codec, Crc::none, random);
        Bytes frame = corrupted(sent, in_each_word(codec, errors, random), 256, random);
        std::vector<float> llr = telling_llr(frame, frame, 8);
        for (float& value : llr) {
            value *= static_cast<float>(1 + random.below(1000)) / 2000;
        }
        passed += (soft ? codec.decode(Llr{llr}, frame) : codec.decode(frame)).front() ? 1 : 0;
    }
    return passed;
}

void check_noise(const Code& code, std::size_t depth, std::size_t errors, double chance,
                 std::size_t radius) {
    FrameCodec codec{
        code, depth, {.max_false_accept = chance, .effort = 0, .crc = Crc::crc16_ccsds}};
    Bytes blank(codec.frame_length());
    BOOST_TEST(codec.decode(blank).front().radius() == radius);
    for (const bool soft : {false, true}) {
        const std::size_t count = repeats(soft ? 200 : 3000);
        const double expected = chance * static_cast<double>(count);
        BOOST_TEST(passing(codec, errors, count, soft) <= expected + 3 * std::sqrt(expected) + 1);
    }
}

// At radius 2, noise has 66 candidates in RS(12,10), so one passes with a chance of 1.0e-3.
BOOST_AUTO_TEST_CASE(a_word_of_noise_passes_no_more_often_than_allowed) {
    const Code code = Code::cyclic({Field::binary(8), 12, 10});
    check_noise(code, 1, 12, 1.1e-3, 2);
    check_noise(code, 1, 12, 0.9e-3, 1);
}

// At radius 3, a word of RS(12,8) has 0.85 wrong candidates, and soft decoding may add as many.
// Four make 2.7^4 - 1 wrong frames, so one passes with a chance of 8.0e-4.
BOOST_AUTO_TEST_CASE(every_choice_for_a_frame_counts_against_the_chance) {
    const Code code = small_code().shortened(12);
    check_noise(code, 4, 3, 8.2e-4, 3);
    check_noise(code, 4, 3, 7.8e-4, 2);
}

// Here there are 21^5 choices, and some sixty of them would pass by luck.
BOOST_AUTO_TEST_CASE(a_radius_that_was_asked_for_does_not_wear_the_crc_out) {
    const Code code = Code::cyclic({Field::binary(8), 7, 5});
    FrameCodec codec{code, 5, {.radius = 2, .crc = Crc::crc16_ccsds}};
    BOOST_TEST(passing(codec, 7, repeats(100), false) <= 0.04 * repeats(100) + 1);
}

BOOST_AUTO_TEST_SUITE_END()
