// A receiver finds every frame, however it lies in the stream.
#include "common/effort.hpp"
#include "streams.hpp"

#include <boost/test/unit_test.hpp>

#include <limits>

BOOST_AUTO_TEST_SUITE(synchronisation)

using namespace rslist;
using namespace rslist::testing;
constexpr boost::test_tools::per_element each;

/// Each inner convention and rate, and none, on a short code.
std::vector<Link> every_inner_code() {
    const Code code = Code::named("ccsds").shortened(101);
    std::vector<Link> links;
    for (const InnerCode inner : {InnerCode::none, InnerCode::ccsds, InnerCode::ccsds_uninverted,
                                  InnerCode::nasa_dsn, InnerCode::nasa_dsn_uninverted}) {
        links.push_back({.code = code, .inner = inner});
    }
    for (const InnerRate rate :
         {InnerRate::r2_3, InnerRate::r3_4, InnerRate::r5_6, InnerRate::r7_8}) {
        links.push_back({.code = code, .inner = InnerCode::ccsds, .rate = rate});
    }
    return links;
}

std::string label_of(const Link& link) {
    return std::string{name(link.inner)} + " " + std::string{name(link.rate)} +
           (link.differential ? " NRZ-M" : "") + ", marker of " + std::to_string(link.marker_bits);
}

BOOST_AUTO_TEST_CASE(every_link_with_gaps_signs_and_phases) {
    for (Link link : every_inner_code()) {
        for (const auto& [marker, bits] : {std::pair{0x1acffc1dULL, 32U},
                                           {0xeb90, 16},
                                           {0x1d2b7, 19},
                                           {0x034776c7272895b0, 64}}) {
            link.marker = marker;
            link.marker_bits = bits;
            link.differential = !link.differential != (bits == 19);
            TestStream stream{link};
            stream.frames(3).gap(777).frames(8, -1).frames(2).gap(1).frames(1, -1).noise(0.3F);
            BOOST_TEST_INFO(label_of(link));
            BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
        }
    }
}

BOOST_AUTO_TEST_CASE(each_puncturing_phase_is_found_without_a_frame_before) {
    Link link = every_inner_code().back();
    link.code = link.code.shortened(100);
    TestStream stream{link};
    stream.frames(7).noise(0.3F);
    for (std::size_t first = 1; first < 7; ++first) {
        stream.drop(0, static_cast<std::ptrdiff_t>(stream.sent[1].offset));
        stream.sent.erase(stream.sent.begin());
        BOOST_TEST(delivered(stream) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(qpsk_turns_and_swaps_between_frames) {
    for (Link link : every_inner_code()) {
        link.qpsk = true;
        link.differential = link.rate == InnerRate::r3_4;
        TestStream stream{link};
        stream.gap(link.rate == InnerRate::r2_3 ? 1 : 0).frames(16).gap(3).noise(0.3F);
        std::size_t frame = 0;
        for (std::size_t i = 0; i + 1 < stream.values.size(); i += 2) {
            frame += frame < 15 && i + 1 >= stream.sent[frame + 1].offset ? 1U : 0U;
            const std::size_t turn = frame / 2 * 3 % 8;
            const std::span pair = stream.part(i, 2);
            pair[0] *= (turn & 1U) != 0 ? -1.0F : 1.0F;
            pair[1] *= (turn & 2U) != 0 ? -1.0F : 1.0F;
            std::swap(pair[0], pair[turn / 4]);
        }
        BOOST_TEST_INFO(label_of(link));
        BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(every_format_and_scale) {
    TestStream stream{ccsds_link()};
    stream.gap(301).frames(3).noise_at(5);
    const auto check = [&](auto zero, double scale, bool is_hard = false) {
        std::vector<decltype(zero)> values;
        values.reserve(stream.values.size());
        for (const double value : stream.values) {
            values.push_back(static_cast<decltype(zero)>(
                zero + scale * (is_hard ? std::copysign(1, value) : std::clamp(value, -3.0, 3.0))));
        }
        BOOST_TEST_INFO("scale " << scale);
        BOOST_TEST(decoded_of(receive_all(Receiver{stream.link}, values)) == stream.sent, each);
    };
    for (const double scale : {1e-300, 1e-40, 1.0, 1e300}) {
        check(0.0, scale);
    }
    check(0.0F, 1e-36);
    check(0.0F, 1e38);
    check(std::int8_t{0}, 42);
    check(std::int8_t{0}, 1, true);
    check(std::uint8_t{128}, 42);
    check(std::int16_t{0}, 10000);
}

BOOST_AUTO_TEST_CASE(the_level_changes_and_values_are_blank) {
    TestStream stream{ccsds_link()};
    stream.frames(2).gap(100).frames(1).gap(5000).frames(1).gap(33).frames(2).noise(0.35F);
    for (std::size_t i = 0; i < stream.values.size(); ++i) {
        stream.values[i] *=
            stream.random.below(3) == 0 ? 0 : std::exp(static_cast<float>(i) / 4000);
    }
    BOOST_TEST(delivered(stream) == stream.sent, each);
}

BOOST_AUTO_TEST_CASE(values_that_are_not_finite_cost_nothing) {
    for (const InnerCode inner : {InnerCode::none, InnerCode::ccsds}) {
        TestStream stream{{.code = Code::named("ccsds"), .inner = inner}};
        stream.gap(50).frames(3).noise(0.3F);
        for (std::size_t i = 0; i + 1 < stream.values.size(); i += 711) {
            stream.values[i] = std::numeric_limits<float>::quiet_NaN();
            stream.values[i + 1] = -std::numeric_limits<float>::infinity();
        }
        stream.values[70] = std::numeric_limits<float>::infinity();
        BOOST_TEST(delivered(stream) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_neighbour_makes_up_for_a_lost_marker) {
    for (std::size_t lost = 0; lost < 3; ++lost) {
        TestStream stream{ccsds_link()};
        stream.gap(99).frames(3, -1).noise_at(4);
        std::ranges::fill(stream.part(stream.sent[lost].offset, 64), 0.0F);
        BOOST_TEST(delivered(stream) == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_frame_comes_within_200_values_or_on_flush) {
    for (const Link& link : every_inner_code()) {
        TestStream stream{link};
        stream.gap(123).frames(1).noise(0.2F);
        Receiver receiver{link};
        BOOST_TEST(receiver.push(stream.values).empty());
        BOOST_TEST(decoded_of(receiver.flush()) == stream.sent, each);

        // The next stream's offsets count on.
        stream.sent[0].offset += stream.values.size();
        const std::size_t total = 2 * stream.values.size() + 200;
        BOOST_TEST(decoded_of(receiver.push(stream.gap(200).values)) == stream.sent, each);
        BOOST_TEST(receiver.flush().empty());
        BOOST_TEST(receiver.values() == total);
        BOOST_TEST(receiver.frames_found() == 2U);
        BOOST_TEST(receiver.frames_decoded() == 2U);
    }
}

BOOST_AUTO_TEST_CASE(dropped_values_cost_at_most_their_frame) {
    for (const std::ptrdiff_t dropped : {1, 2, 1001}) {
        TestStream stream{ccsds_link()};
        stream.frames(20).noise_at(4).drop(stream.sent[9].offset + 2000, dropped);
        Arrivals deliveries = delivered(stream, {.effort = 0});
        std::erase(deliveries, stream.sent[9]);
        stream.sent.erase(stream.sent.begin() + 9);
        BOOST_TEST(deliveries == stream.sent, each);
    }
}

BOOST_AUTO_TEST_CASE(a_slip_of_the_clock_is_mended) {
    for (Link link : every_inner_code()) {
        link.code = Code::named("ccsds");
        for (const std::ptrdiff_t dropped : {-2, -1, 1, 2}) {
            TestStream stream{link};
            stream.frames(2).noise(0.3F).drop(stream.sent[1].offset / 2, dropped);
            BOOST_TEST_INFO(label_of(link) << ", dropped " << dropped);
            BOOST_TEST(delivered(stream, {.effort = 0}) == stream.sent, each);
        }
    }
    TestStream lone{ccsds_link()};
    lone.frames(1).gap(500).noise_at(4).drop(1000, 1).drop(3000, -1);
    BOOST_TEST(delivered(lone, {.effort = 0}) == lone.sent, each);

    TestStream early{ccsds_link()};
    early.frames(1).gap(500).noise_at(4).drop(80, -1);
    BOOST_TEST(delivered(early, {.effort = 0}) == early.sent, each);

    TestStream drifting{ccsds_link()};
    drifting.frames(1).gap(500).noise_at(6);
    for (std::size_t at = 500; at < 3000; at += 500) {
        drifting.drop(at, -1);
    }
    BOOST_TEST(delivered(drifting, {.effort = 0}) == drifting.sent, each);
}

BOOST_AUTO_TEST_CASE(lone_frames_at_the_waterfall_are_found) {
    TestStream stream{ccsds_link()};
    for (std::size_t frame = 0; frame < repeats(100); ++frame) {
        stream.gap(stream.random.below(1000)).frames(1);
    }
    // At this level a marker is often doubtful. The frames are stronger, so that they all decode.
    const std::vector<float> clean = stream.gap(200).values;
    stream.noise_at(1.65);
    for (const Arrival& frame : stream.sent) {
        for (std::size_t i = frame.offset + 64; i < frame.offset + 4144; ++i) {
            stream.values[i] = 0.8F * stream.values[i] + 0.2F * clean[i];
        }
    }
    BOOST_TEST(delivered(stream) == stream.sent, each);
}

BOOST_AUTO_TEST_CASE(chunks_and_kernels_change_nothing) {
    TestStream stream{ccsds_link()};
    stream.gap(5001).frames(repeats(40) + 2).gap(3000).frames(2, -1).noise_at(2).drop(9000, 1001);
    const auto frames = receive_all(Receiver{stream.link, {.effort = 0}}, stream.values);
    BOOST_TEST(are_all_true(decoded_of(frames), stream.sent));
    BOOST_TEST(decoded_of(frames).size() > stream.sent.size() / 2);
    BOOST_TEST(decoded_of(frames).size() < frames.size());
    for (const std::size_t chunk : {1U, 7U, 4097U}) {
        BOOST_CHECK(fingerprint(receive_all(Receiver{stream.link, {.effort = 0}}, stream.values,
                                            chunk)) == fingerprint(frames));
    }
    for (const Kernel kernel : available_kernels()) {
        stream.link.code = stream.link.code.with_kernel(kernel);
        BOOST_CHECK(fingerprint(receive_all(Receiver{stream.link, {.effort = 0}}, stream.values)) ==
                    fingerprint(frames));
    }
}

BOOST_AUTO_TEST_SUITE_END()
