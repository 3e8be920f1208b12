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

BOOST_AUTO_TEST_CASE(too_many_threads_are_refused) {
    const BatchOptions options{.threads = limits::threads + 1};
    BOOST_TEST(
        refuses([&] { return BatchCodec(small_code(), options); }, ErrorKind::limit, "1025"));
}

BOOST_AUTO_TEST_SUITE_END()
