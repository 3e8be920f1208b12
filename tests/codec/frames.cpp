#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(frames)

using namespace rslist;
using namespace rslist::testing;

std::vector<Code> sample_codes() {
    return {small_code(),
            Code::named("ccsds").shortened(60).omitting({.punctured = {59, 3}, .zeros = {7, 8}}),
            Code::named("kr4"),
            Code::evaluation({.field = Field::prime(929),
                              .k = 3,
                              .points = {0, 5, 1, 9, 2, 7, 4, 8, 3},
                              .systematic = false})};
}

/// Words as sent and as received, and the erasures of each and of their frame.
struct Transmission {
    std::vector<Word> sent;
    std::vector<Word> received;
    std::vector<Indices> erasures;
    Indices frame_erasures;

    /// Up to t + 2 errors a word, so that some words fail.
    Transmission(const Code& code, std::size_t depth, Random& random) {
        for (std::size_t i = 0; i < depth; ++i) {
            sent.push_back(random_codeword(code, random));
            Indices wrong = random.distinct(random.below(code.unique_radius() + 3), code.length());
            received.push_back(corrupted(sent[i], wrong, code.field().size(), random));
            wrong.resize(std::min(wrong.size(), random.between(0, 2)));
            erasures.push_back(wrong);
            for (const std::size_t position : wrong) {
                frame_erasures.push_back(position * depth + i);
            }
        }
    }
};

Indices differences(const Word& a, const Word& b) {
    Indices positions;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a[i] != b[i]) {
            positions.push_back(i);
        }
    }
    return positions;
}

BOOST_AUTO_TEST_CASE(a_frame_is_its_words_interleaved) {
    Random random{1};
    for (const Code& code : sample_codes()) {
        for (const std::size_t depth : {1U, 2U, 5U}) {
            std::vector<Word> messages;
            std::vector<Word> words(depth, Word(code.length()));
            for (Word& word : words) {
                messages.push_back(random.symbols(code.dimension(), code.field().size()));
                Encoder{code}.encode(messages.back(), word);
            }
            FrameCodec codec{code, depth};
            std::vector<std::uint16_t> frame(codec.frame_length());
            codec.encode(interleaved(messages), frame);
            BOOST_TEST(std::ranges::equal(frame, interleaved(words)));

            const auto message = std::span{frame}.first(codec.message_length());
            codec.extract_message(frame, message);
            BOOST_TEST(std::ranges::equal(message, interleaved(messages)));
            codec.encode(message, frame);
            BOOST_TEST(std::ranges::equal(frame, interleaved(words)));
        }
    }
}

BOOST_AUTO_TEST_CASE(hard_decoding_equals_that_of_each_word) {
    Random random{2};
    for (const Code& code : sample_codes()) {
        Decoder decoder{code};
        for (std::size_t depth = 1; depth <= 8; ++depth) {
            Transmission words{code, depth, random};
            const Word received = interleaved(words.received);
            std::vector<CandidateList> lists;
            std::vector<Result> results;
            for (std::size_t i = 0; i < depth; ++i) {
                lists.push_back(decoder.list(words.received[i], words.erasures[i]));
                results.push_back(decoder.decode(words.received[i], words.erasures[i]));
            }
            FrameCodec codec{code, depth};
            Word frame = received;
            BOOST_TEST(all_same(codec.list(frame, words.frame_erasures), lists));
            BOOST_TEST(all_same(codec.decode(frame, words.frame_erasures), results));
            BOOST_TEST(frame == interleaved(words.received));
            BOOST_TEST(std::ranges::equal(codec.changed_positions(), differences(frame, received)));
        }
    }
}

/// Checks a frame of `Kind` soft input against its words. `values_of` makes a word's values.
template <class Kind, class Values>
void check_soft(const Code& code, const Values& values_of) {
    constexpr std::size_t depth = 3;
    Random random{3};
    const Transmission words{code, depth, random};
    Decoder decoder{code};
    std::vector<decltype(values_of(Word{}, Word{}))> values;
    std::vector<Word> decoded(depth, Word(code.length(), 1));
    std::vector<CandidateList> lists;
    std::vector<Result> results;
    for (std::size_t i = 0; i < depth; ++i) {
        values.push_back(values_of(words.sent[i], words.received[i]));
        lists.push_back(decoder.list(Kind{values[i]}, words.erasures[i]));
        results.push_back(decoder.decode(Kind{values[i]}, decoded[i], words.erasures[i]));
    }
    const auto soft = interleaved(values, values[0].size() / code.length());
    FrameCodec codec{code, depth};
    Word frame(codec.frame_length(), 1);
    BOOST_TEST(all_same(codec.list(Kind{soft}, words.frame_erasures), lists));
    BOOST_TEST(all_same(codec.decode(Kind{soft}, frame, words.frame_erasures), results));
    BOOST_TEST(frame == interleaved(decoded));
    codec.hard_decisions(Kind{soft}, frame);
    BOOST_TEST(frame == interleaved(words.received));
}

BOOST_AUTO_TEST_CASE(soft_decoding_equals_that_of_each_word) {
    const Code code = Code::named("p25-hdu").omitting({.punctured = {35}, .zeros = {4}});
    const auto bits = [](const Word& sent, const Word& received) {
        return telling_llr(sent, received, 6);
    };
    const auto rows = [](const Word& sent, const Word& received) {
        std::vector<double> values(64 * sent.size(), 1);
        for (std::size_t i = 0; i < sent.size(); ++i) {
            values[64 * i + sent[i]] += 400;
            values[64 * i + received[i]] += 500;
        }
        return values;
    };
    check_soft<Llr>(code, bits);
    check_soft<Samples>(code, bits);
    check_soft<Probabilities>(code, rows);
    check_soft<Powers>(code, rows);
}

BOOST_AUTO_TEST_CASE(blocks_of_a_folded_code_stay_whole) {
    const Code code =
        Code::folded({.field = Field::binary(6), .n = 60, .k = 12, .fold = 3, .variables = 2});
    Random random{4};
    const Word sent =
        interleaved<Symbol>({random_codeword(code, random), random_codeword(code, random)}, 3);
    Word frame = corrupted(sent, {3, 4, 5, 7, 119}, 64, random);
    FrameCodec codec{code, 2};
    const auto results = codec.decode(frame, Indices{39});
    BOOST_TEST((frame == sent && results[0].errors() == 1 && results[1].errors() == 1));
    BOOST_TEST(std::ranges::equal(codec.changed_positions(), Indices{1, 2, 39}));
}

BOOST_AUTO_TEST_CASE(erasures_reach_every_word) {
    const Bytes sent = interleaved<std::uint8_t>({small_word, small_word});
    const Indices erasures{1, 3, 5, 7};
    Random random{5};
    Bytes frame = corrupted(sent, erasures, 256, random);
    FrameCodec codec{small_code(), 2};
    const auto results = codec.decode(frame, erasures);
    BOOST_TEST((results[0] && results[1] && frame == sent));
}

BOOST_AUTO_TEST_CASE(an_error_in_a_late_word_leaves_the_whole_frame) {
    FrameCodec codec{Code::named("aztec-mode-full"), 2};
    Bytes frame(20);
    frame[0] = 1;
    frame[3] = 200;
    const Bytes before = frame;
    BOOST_TEST(refuses([&] { codec.decode(frame); }, ErrorKind::value, "interleaved word 1"));
    BOOST_TEST(
        refuses([&] { codec.encode(std::span{before}.first(8), frame); }, ErrorKind::value, "200"));
    BOOST_TEST(frame == before);
}

BOOST_AUTO_TEST_CASE(bad_shapes_are_refused) {
    const auto build = [](std::size_t depth) { return FrameCodec{small_code(), depth}; };
    BOOST_TEST(refuses([&] { return build(0); }, ErrorKind::argument, "depth is 0"));
    BOOST_TEST(refuses([&] { return build(SIZE_MAX); }, ErrorKind::limit, "4096"));

    FrameCodec codec = build(2);
    Bytes frame(28);
    Bytes word(14);
    const std::vector<float> llr(14 * 8);
    BOOST_TEST(refuses([&] { codec.decode(word); }, ErrorKind::length, "must have 28"));
    BOOST_TEST(refuses([&] { codec.encode(word, frame); }, ErrorKind::length, "must have 20"));
    BOOST_TEST(refuses([&] { codec.decode(Llr{llr}, frame); }, ErrorKind::length, "112"));
    BOOST_TEST(refuses([&] { codec.decode(frame, Indices{28}); }, ErrorKind::argument, "28"));
}

BOOST_AUTO_TEST_SUITE_END()
