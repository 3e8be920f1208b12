// Streams that decode to something that was never sent, unless the receiver takes care.
#include "common/effort.hpp"
#include "streams.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(false_frames)

using namespace rslist;
using namespace rslist::testing;
constexpr boost::test_tools::per_element each;

/// Links on which a shifted frame is still a codeword.
std::vector<Link> shifting_links() {
    const Code code = Code::named("ccsds");
    return {ccsds_link(),
            {.code = code},
            {.code = code, .depth = 2, .inner = InnerCode::nasa_dsn, .differential = true},
            {.code = code, .depth = 3, .randomiser = Randomiser::none}};
}

std::size_t byte_values(const Link& link) {
    return link.inner == InnerCode::none ? 8 : 16;
}

std::vector<float> marker_values(const Link& link) {
    std::vector<float> values = TestStream{link}.frames(1).values;
    values.resize(4 * byte_values(link));
    return values;
}

/// A message whose frame has the marker in its channel bits, from that byte on.
Bytes holding_marker(TestStream& stream, std::size_t byte) {
    Link plain = stream.link;
    plain.inner = InnerCode::none;
    plain.differential = false;
    Bytes message = stream.random.symbols<std::uint8_t>(stream.message_length(), 256);
    const std::vector<float> bits = TestStream{plain}.send({message}).values;
    for (std::size_t bit = 0; bit < 32; ++bit) {
        message[byte + bit / 8] ^= bits[bit] != bits[32 + 8 * byte + bit] ? 0x80U >> bit % 8 : 0U;
    }
    return message;
}

BOOST_AUTO_TEST_CASE(noise_gives_nothing_and_a_lone_marker_hides_nothing) {
    TestStream stream{ccsds_link()};
    Receiver receiver{stream.link};
    stream.gap(repeats(1'000'000)).noise(1);
    for (int round = 0; round < 10; ++round) {
        // Random signs make new noise of the old.
        for (float& value : stream.values) {
            value = stream.random.below(2) == 0 ? value : -value;
        }
        BOOST_TEST(receiver.push(stream.values).empty());
    }
    stream.values = marker_values(stream.link);
    stream.gap(500 - stream.values.size()).frames(1).gap(200).noise_at(4);
    stream.sent[0].offset += receiver.values();
    BOOST_TEST(decoded_of(receiver.push(stream.values)) == stream.sent, each);
    BOOST_TEST(receiver.flush().empty());
    BOOST_TEST(receiver.frames_found() == 1U);
}

BOOST_AUTO_TEST_CASE(a_weak_code_needs_a_clear_marker) {
    TestStream stream{
        {.code = Code::cyclic({.field = Field::binary(8, 0x11d), .n = 255, .k = 253})}};
    stream.gap(repeats(1'000'000)).frames(2).noise(0.2F);
    BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
}

BOOST_AUTO_TEST_CASE(an_idle_carrier_is_refused_and_frames_of_zeros_are_not) {
    for (Link link : shifting_links()) {
        link.randomiser = Randomiser::none;
        TestStream stream{link};
        for (const std::uint8_t byte : Bytes{0x00, 0xff}) {
            stream.send({Bytes(stream.message_length(), byte)});
        }
        stream.sent.clear();
        BOOST_TEST(delivered(stream).empty());
        stream.send({Bytes(stream.message_length(), 0x55)}).sent.clear();
        stream.link.randomiser = Randomiser::ccsds;
        stream.send(std::vector(2, Bytes(stream.message_length()))).noise(0.3F);
        BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_false_marker_just_before_the_true_one) {
    for (const Link& link : shifting_links()) {
        for (const std::size_t bytes : {0U, 1U, 7U}) {
            for (const float true_marker : {1.0F, 0.0F}) {
                TestStream stream{link, bytes};
                stream.values = marker_values(link);
                stream.gap(bytes * byte_values(link)).frames(2).noise(0.3F);
                for (float& value : stream.part(stream.sent[0].offset, 3 * byte_values(link))) {
                    value *= true_marker;
                }
                BOOST_TEST_INFO("depth " << link.depth << ", " << bytes << " bytes, "
                                         << true_marker);
                BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_false_marker_is_not_mended_into_a_shifted_frame) {
    for (const std::size_t gap : {1U, 15U, 33U}) {
        TestStream stream{ccsds_link(), gap};
        stream.values = marker_values(stream.link);
        stream.gap(gap).frames(1).gap(300).noise(0.3F);
        BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_false_marker_just_after_a_true_one_that_is_lost) {
    for (const Link& link : shifting_links()) {
        for (const std::size_t byte : {0U, 1U, 8U}) {
            TestStream stream{link, byte};
            stream.gap(300).send({holding_marker(stream, byte)}).gap(300).noise(0.3F);
            BOOST_TEST_CONTEXT("depth " << link.depth << ", byte " << byte) {
                BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
                std::ranges::fill(stream.part(300, 4 * byte_values(link)), 0.0F);
                BOOST_TEST(are_all_true(delivered(stream, {.effort = 0}), stream.sent));
                stream.drop(0, static_cast<std::ptrdiff_t>(300 + 4 * byte_values(link)));
                for (const Arrival& delivery : delivered(stream, {.effort = 0})) {
                    BOOST_TEST(delivery.message == stream.sent[0].message);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_short_gap_where_a_frame_is_expected) {
    for (const Link& link : shifting_links()) {
        for (const std::size_t bits : {1U, 3U, 8U, 16U, 80U}) {
            TestStream stream{link, bits};
            const std::size_t gap = bits * byte_values(link) / 8;
            stream.frames(1).gap(gap).frames(1).gap(gap);
            if (link.randomiser != Randomiser::none) {
                stream.send({Bytes(stream.message_length())});
            }
            BOOST_TEST_INFO("depth " << link.depth << ", " << bits << " bits");
            BOOST_TEST(delivered(stream.noise(0.3F), {.effort = 0}) == stream.sent, each);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_slip_anywhere_gives_no_shifted_frame) {
    for (const Link& link : {shifting_links()[0], shifting_links()[1]}) {
        const auto byte = static_cast<std::ptrdiff_t>(byte_values(link));
        for (const std::ptrdiff_t dropped : {byte / 8, -byte / 8, byte, byte + 1, -2 * byte}) {
            for (const std::size_t at : {8U, 14U, 22U, 130U, 240U, 254U}) {
                TestStream stream{link, at};
                stream.send(std::vector(2, Bytes(stream.message_length()))).noise(0.3F);
                stream.drop(at * byte_values(link), dropped);
                const Arrivals deliveries = delivered(stream, {.effort = 0});
                BOOST_TEST_CONTEXT(name(link.inner) << ": " << dropped << " at byte " << at) {
                    BOOST_TEST(are_all_true(deliveries, stream.sent));
                    BOOST_TEST(std::ranges::count(deliveries, stream.sent[1]) == 1);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_lone_frame_of_zeros_that_slips_early_gives_nothing_else) {
    for (const std::ptrdiff_t dropped : {-6, -2, 2, 3, 40}) {
        for (const std::size_t at : {64U, 70U, 100U, 200U}) {
            TestStream stream{ccsds_link(), at};
            stream.send({Bytes(stream.message_length())}).gap(300).noise(0.3F).drop(at, dropped);
            BOOST_TEST_INFO(dropped << " at " << at);
            BOOST_TEST(are_all_true(delivered(stream, {.effort = 0}), stream.sent));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_marker_that_survives_a_swap_gives_no_swapped_frame) {
    // Its odd bits are nearly all 1, so it shows one value early too, with I and Q swapped.
    TestStream stream{
        {.code = Code::named("ccsds"), .depth = 2, .marker = 0x7d5b'd757, .qpsk = true}};
    stream.gap(101).send({Bytes(stream.message_length())}).gap(300).noise(0.2F);
    BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
}

BOOST_AUTO_TEST_CASE(the_sign_turns_over_near_a_marker) {
    for (const Link& link : shifting_links()) {
        for (const std::size_t byte : {0U, 6U, 14U}) {
            TestStream stream{link, byte};
            stream.frames(3).noise(0.3F);
            const std::size_t at = stream.sent[1].offset + byte * byte_values(link);
            for (float& value : stream.part(at, stream.values.size() - at)) {
                value = -value;
            }
            BOOST_TEST_INFO("depth " << link.depth << ", byte " << byte);
            BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_burst_over_a_marker_and_the_first_bytes_moves_no_frame) {
    for (const Link& link : shifting_links()) {
        TestStream stream{link};
        stream.frames(repeats(40) + 1).noise(0.3F);
        for (std::size_t i = 1; i + 1 < stream.sent.size(); i += 2) {
            for (float& value :
                 stream.part(stream.sent[i].offset, (4 + i % 11) * byte_values(link))) {
                value = quick_gaussian(stream.random);
            }
        }
        BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_sign_that_nothing_settles_is_refused) {
    TestStream stream{ccsds_link()};
    stream.frames(1).frames(2, -1).noise_at(4);
    std::ranges::fill(stream.part(stream.sent[1].offset, 64), 0.0F);
    stream.sent.erase(stream.sent.begin() + 1);
    BOOST_TEST(delivered(stream) == stream.sent, each);
}

BOOST_AUTO_TEST_CASE(preambles_give_nothing_and_hide_nothing) {
    for (Link link : shifting_links()) {
        link.depth = link.depth == 2 ? 4 : link.depth;
        for (const std::vector<float>& pattern :
             {marker_values(link), {1}, {1, -1}, {1, 1, -1, -1}}) {
            TestStream stream{link};
            // With no randomiser, a marker and a pattern are a real frame.
            stream.values = link.randomiser == Randomiser::none ? pattern : marker_values(link);
            while (stream.values.size() < repeats(60'000) + 20'000) {
                stream.values.insert(stream.values.end(), pattern.begin(), pattern.end());
            }
            BOOST_TEST_INFO("depth " << link.depth << ", a pattern of " << pattern.size());
            BOOST_TEST(delivered(stream.frames(2), {.effort = 0}) == stream.sent, each);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_marker_that_is_seen_everywhere_takes_bounded_work) {
    Link link = ccsds_link();
    link.marker = 0xaaaa'aaaa;
    TestStream stream{link};
    const std::size_t frame = stream.frames(1).values.size();
    // These frames have the marker at every other step.
    stream.link.randomiser = Randomiser::none;
    stream.send(std::vector(5, Bytes(stream.message_length(), 0xaa)));
    std::size_t words = 0;
    const auto count_words = [&](std::span<const Symbol> /*message*/) { return ++words == 0; };
    const auto frames =
        receive_all(Receiver{link, {.accept = count_words, .effort = 0}}, stream.values);
    BOOST_TEST(decoded_of(frames).empty());
    BOOST_TEST(words > 0U);
    BOOST_TEST(words < stream.values.size() / frame * 100);
}

BOOST_AUTO_TEST_SUITE_END()
