#include "codec/channel.hpp"
#include "common/effort.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(short_frames)

using namespace rslist;
using namespace rslist::testing;

/// Each frame is its message and then the parity. Place j is in word j mod depth, which is
/// shortened to what it gets.
Bytes by_definition(const Code& code, std::size_t depth, std::span<const std::uint8_t> file) {
    const std::size_t parity = code.distance() - 1;
    Bytes frames;
    while (!file.empty()) {
        const std::size_t size = std::min(file.size(), depth * code.dimension());
        Bytes frame(size + depth * parity);
        for (std::size_t w = 0; w < std::min(depth, size); ++w) {
            Word data;
            for (std::size_t j = w; j < size; j += depth) {
                data.push_back(file[j]);
            }
            const Word word = encoded(code.shortened(data.size() + parity), data);
            for (std::size_t i = 0; i < word.size(); ++i) {
                frame.at(i * depth + w) = static_cast<std::uint8_t>(word[i]);
            }
        }
        frames.insert(frames.end(), frame.begin(), frame.end());
        file = file.subspan(size);
    }
    return frames;
}

void check_round_trip(BatchCodec& codec, const Bytes& file, const Bytes& frames,
                      std::size_t last_errors, Random& random) {
    Bytes written(frames.size());
    codec.encode(file, written);
    BOOST_TEST(written == frames);
    Bytes back(file.size());
    codec.extract_messages(frames, back);
    BOOST_TEST(back == file);

    Indices burst(frames.empty() ? 0 : last_errors);
    std::iota(burst.begin(), burst.end(), frames.size() - burst.size());
    Bytes received = corrupted(frames, burst, 256, random);
    std::ranges::fill(back, 0);
    BOOST_TEST(std::ranges::all_of(codec.decode_messages(received, back), &Result::operator bool));
    BOOST_TEST(back == file);
    std::ranges::fill(back, 0);
    const std::vector<float> llr = telling_llr(frames, received, 8);
    codec.decode_messages(SoftInput{SoftKind::llr, llr}, back);
    BOOST_TEST(back == file);
    codec.decode(received, burst);
    BOOST_TEST(received == frames);
}

BOOST_AUTO_TEST_CASE(a_file_of_any_size_goes_round) {
    Random random{1};
    for (const Code& code : {small_code(), Code::named("ccsds").shortened(39)}) {
        for (const std::size_t depth : {1, 2, 5}) {
            BatchCodec codec{code, {.threads = 1, .depth = depth}, {.short_frames = true}};
            for (std::size_t size = 0; size <= 2 * codec.message_length() + 3; ++size) {
                BOOST_TEST_CONTEXT("depth " << depth << ", size " << size) {
                    const Bytes file = random.symbols<std::uint8_t>(size, 256);
                    check_round_trip(codec, file, by_definition(code, depth, file),
                                     depth * code.unique_radius(), random);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(one_decoder_takes_every_length_with_t_errors) {
    Random random{2};
    const Code full = Code::named("dvb");
    Decoder decoder{full, {.short_frames = true}};
    for (const std::size_t data : random.distinct(repeats(188), 188)) {
        const Code code = full.shortened(data + 17);
        const Word sent = random_codeword(code, random);
        const std::size_t erased = 2 * random.below(4);
        Indices wrong = random.distinct(8 + erased / 2, sent.size());
        Word word = corrupted(sent, wrong, code.field(), random);
        const Result result = decoder.decode(word, std::span{wrong}.first(erased));
        BOOST_TEST((result && result.errors() == 8 - erased / 2 && word == sent), data);
        std::ranges::sort(wrong);
        BOOST_TEST(std::ranges::equal(decoder.changed_positions(), wrong));
    }
}

// The tail of a longer codeword is one error from it, but that error is in the absent part.
BOOST_AUTO_TEST_CASE(a_correction_in_the_absent_part_is_a_failure) {
    const Code code = Code::named("ccsds").shortened(60);
    Word whole = Random{3}.symbols(code.dimension(), 256);
    std::fill_n(whole.begin(), 10, 0);
    whole[4] = 1;
    whole = encoded(code, whole);
    const Word tail(whole.begin() + 10, whole.end());
    const std::vector<float> llr = telling_llr(tail, tail, 8);
    for (const Mode mode : {Mode::automatic, Mode::unique, Mode::gs, Mode::wu, Mode::search}) {
        Decoder decoder{code, {.mode = mode, .effort = 1, .short_frames = true}};
        Word word = tail;
        BOOST_TEST((!decoder.decode(word) && decoder.list(word).empty()), name(mode));
        BOOST_TEST((!decoder.decode(Llr{llr}, word) && word == tail), name(mode));
    }
}

BOOST_AUTO_TEST_CASE(a_crc_ends_the_short_message) {
    Random random{4};
    for (const std::size_t depth : {1, 3}) {
        FrameCodec codec{Code::named("dvb"), depth, {.short_frames = true, .crc = Crc::crc32}};
        Bytes message = random.symbols<std::uint8_t>(100, 256);
        Bytes sent(100 + depth * 16);
        codec.encode(message, sent);
        BOOST_TEST(!codec.decode(sent).front());
        write_crc(Crc::crc32, message);
        codec.encode(message, sent);
        Indices burst(9 * depth);
        std::iota(burst.begin(), burst.end(), 90);
        Bytes frame = corrupted(sent, burst, 256, random);
        BOOST_TEST((codec.decode(frame).front() && frame == sent));
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_be_short_is_refused) {
    const auto length = [](const auto& call, std::string_view text) {
        return refuses(call, ErrorKind::length, text);
    };
    const DecoderOptions options{.short_frames = true};
    BatchCodec codec{small_code(), {.threads = 1, .depth = 2}, options};
    Bytes frames(28 + 8);
    BOOST_TEST(length([&] { codec.decode(frames); }, "has 8 symbols, but even a short one"));
    BOOST_TEST(length([&] { codec.encode(Bytes(21), frames); }, "needs 37"));
    frames.resize(37);
    BOOST_TEST(refuses([&] { codec.decode(frames, Indices{37}); }, ErrorKind::argument, "37"));

    Bytes word(15);
    BOOST_TEST(length([&] { Decoder(small_code(), options).decode(word); }, "must have 14"));
    word.resize(13);
    BOOST_TEST(length([&] { Decoder(small_code()).decode(word); }, "must have 14"));
    const Code folded = Code::folded({Field::binary(8), 60, 8, 4, 2});
    BOOST_TEST(length([&] { Decoder(folded, options).decode(word); }, "must have 60"));
}

BOOST_AUTO_TEST_SUITE_END()
