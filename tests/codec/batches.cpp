#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(batches)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(an_empty_batch_has_no_results) {
    BatchCodec codec{small_code()};
    Bytes nothing;
    codec.encode(nothing, nothing);
    BOOST_TEST(codec.decode(nothing).empty());
    BOOST_TEST(codec.list(Llr{std::vector<float>{}}).empty());
    BOOST_TEST(codec.threads() >= 1U);
}

BOOST_AUTO_TEST_CASE(bad_shapes_are_refused_before_any_work) {
    BatchCodec codec{small_code(), {.threads = 2}};
    Bytes words = interleaved<std::uint8_t>({small_word, small_word}, small_word.size());
    words[0] = 0xff;
    const Bytes before = words;
    const std::span all{words};
    const std::vector<float> llr(3 * 14 * 8);
    const auto length = [](const auto& call, std::string_view text) {
        return refuses(call, ErrorKind::length, text);
    };
    BOOST_TEST(length([&] { codec.decode(all.first(27)); }, "27 symbols, but each frame takes 14"));
    BOOST_TEST(length([&] { codec.encode(Bytes(21), words); }, "each message takes 10"));
    BOOST_TEST(length([&] { codec.encode(Bytes(30), words); }, "needs 42"));
    BOOST_TEST(length([&] { codec.decode(Llr{llr}, words); }, "needs 42"));
    BOOST_TEST(length([&] { codec.decode(Powers{llr}, words); }, "each symbol takes 256"));
    BOOST_TEST(refuses([&] { codec.decode(words, Indices{28, 0}); }, ErrorKind::argument, "28"));
    BOOST_TEST(refuses([&] { codec.encode(all.last(20), words); }, ErrorKind::argument, "overlap"));
    BOOST_TEST(words == before);
}

BOOST_AUTO_TEST_CASE(messages_are_those_of_the_corrected_frames) {
    Random random{1};
    const Code full = Code::named("ccsds").shortened(50);
    for (const Code& code : {full, full.omitting({.punctured = {2, 49}}), Code::named("kr4")}) {
        BatchCodec codec{code, {.threads = 1, .depth = 3}};
        const std::size_t count = 100;
        const Word sent = random.symbols(count * codec.message_length(), code.field().size());
        Word frames(count * codec.frame_length());
        codec.encode(sent, frames);
        const Indices wrong = random.distinct(count * 3 * code.unique_radius(), frames.size());
        const Word received = corrupted(frames, wrong, code.field().size(), random);

        Word corrected = received;
        const auto view = codec.decode(corrected);
        const std::vector<Result> results(view.begin(), view.end());
        Word expected(sent.size());
        codec.extract_messages(corrected, expected);
        BOOST_TEST((expected != sent && corrected != received));

        Word messages(sent.size());
        BOOST_TEST(all_same(codec.decode_messages(received, messages), results));
        BOOST_TEST(messages == expected);
        const std::vector<float> llr = telling_llr(received, received, code.field().bits());
        BatchCodec hard{code, {.threads = 1, .depth = 3}, {.mode = Mode::unique}};
        hard.decode_messages(received, expected);
        hard.decode_messages(SoftInput{SoftKind::llr, llr}, messages);
        BOOST_TEST(messages == expected);
    }
}

BOOST_AUTO_TEST_CASE(the_frames_before_a_bad_one_are_finished) {
    BatchCodec codec{Code::named("aztec-mode-full"), {.threads = 1, .depth = 2}};
    Bytes frames(5 * codec.frame_length());
    frames[1] = 7;
    frames[2] = frames[61] = 200;
    Bytes messages(5 * codec.message_length(), 1);
    BOOST_TEST(refuses([&] { codec.decode_messages(frames, messages, Indices{2}); },
                       ErrorKind::value, "frame 3: interleaved word 1: symbol 200"));
    BOOST_TEST((codec.finished_frames() == 3 && codec.results().size() == 6));
    BOOST_TEST(codec.results()[1].errors() == 1U);
    BOOST_TEST(std::ranges::count(messages, 0) == 3 * 8);
}

BOOST_AUTO_TEST_CASE(options_of_another_size_are_refused) {
    DecoderOptions later;
    later.size += 8;
    BOOST_TEST(refuses([&] { return BatchCodec(small_code(), {}, later); }, ErrorKind::unsupported,
                       "later release"));
}

BOOST_AUTO_TEST_CASE(too_many_threads_are_refused) {
    const BatchOptions options{.threads = limits::threads + 1};
    BOOST_TEST(
        refuses([&] { return BatchCodec(small_code(), options); }, ErrorKind::limit, "1025"));
}

BOOST_AUTO_TEST_SUITE_END()
