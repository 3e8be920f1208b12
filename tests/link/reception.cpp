// What Receiver and LinkDecoder report, and what they refuse.
#include "common/effort.hpp"
#include "streams.hpp"

#include <boost/test/unit_test.hpp>
#include <malloc.h>

BOOST_AUTO_TEST_SUITE(reception)

using namespace rslist;
using namespace rslist::testing;

/// The values of one frame as LinkDecoder takes them.
TestStream& with_tail(TestStream& stream, float sign) {
    Transmitter transmitter{stream.link};
    transmitter.push(stream.frames(1, sign).sent[0].message);
    for (const std::uint8_t bit : transmitter.flush()) {
        stream.values.push_back(bit != 0 ? sign : -sign);
    }
    return stream;
}

BOOST_AUTO_TEST_CASE(a_long_pass_takes_flat_memory) {
    TestStream stream{ccsds_link(4)};
    const std::size_t frame = stream.frames(5).sent[1].offset;
    const std::vector<float> noise = TestStream{stream.link}.gap(40 * frame).noise_at(3.5).values;
    std::vector<std::int8_t> values(stream.values.size());
    Receiver receiver{stream.link};
    const auto memory = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    std::size_t early_memory = 0;
    std::size_t right = 0;
    const auto count = [&](const std::vector<ReceivedFrame>& frames) {
        for (const Arrival& one : decoded_of(frames)) {
            right += one == Arrival{right * frame, stream.sent[right % 5].message} ? 1U : 0U;
        }
    };
    const std::size_t rounds = sanitized ? 10 : 1000;
    for (std::size_t round = 0; round < rounds; ++round) {
        const float* const added = noise.data() + stream.random.below(noise.size() - values.size());
        const float* const signal = stream.values.data();
        for (std::size_t i = 0; i < values.size(); ++i) {
            const auto value = static_cast<int>(127 * (signal[i] + added[i]));
            values[i] = static_cast<std::int8_t>(std::min(std::max(value, -128), 127));
        }
        count(receiver.push(values));
        early_memory = round == rounds / 2 ? memory() : early_memory;
    }
    BOOST_TEST(memory() < early_memory + (1U << 20U));
    count(receiver.flush());
    BOOST_TEST(right == 5 * rounds);
}

BOOST_AUTO_TEST_CASE(a_link_decoder_takes_either_sign_and_estimates_the_noise) {
    for (const InnerCode inner : {InnerCode::none, InnerCode::ccsds}) {
        for (const bool differential : {false, true}) {
            Link link = ccsds_link(2);
            link.inner = inner;
            link.rate =
                inner != InnerCode::none && differential ? InnerRate::r3_4 : InnerRate::r1_2;
            link.differential = differential;
            LinkDecoder decoder{link};
            for (const float sign : {1.0F, -1.0F}) {
                TestStream stream{link};
                with_tail(stream, sign).noise_at(7);
                const ReceivedFrame frame = decoder.decode({SoftKind::samples, stream.values});
                BOOST_TEST(decoded_of({frame}) == stream.sent, boost::test_tools::per_element());
                BOOST_TEST(frame.inverted() == (sign < 0 && !differential));
                BOOST_TEST(std::abs(frame.ebn0() - 7) < 0.4);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_link_decoder_recovers_what_a_receiver_does) {
    LinkDecoder decoder{ccsds_link(), {.effort = 1}};
    Receiver receiver{ccsds_link(), {.effort = 1}};
    for (std::uint64_t seed = 0; seed < repeats(60); ++seed) {
        TestStream stream{ccsds_link(), seed};
        with_tail(stream, 1).noise_at(1.7);
        receiver.push(stream.values);
        BOOST_TEST(decoded_of({decoder.decode({SoftKind::samples, stream.values})}).size() ==
                   decoded_of(receiver.flush()).size());
    }
}

BOOST_AUTO_TEST_CASE(with_no_inner_code_it_decodes_what_the_frame_codec_does) {
    const Link link{.code = Code::named("ccsds"), .randomiser = Randomiser::none};
    FrameCodec codec{link.code, 1, {.effort = 1}};
    TestStream stream{link};
    stream.frames(repeats(30) + 2).noise_at(5.4);
    Arrivals expected;
    Bytes word(255);
    for (const Arrival& frame : stream.sent) {
        const SoftInput soft{SoftKind::samples, stream.part(frame.offset + 32, 2040),
                             Positive::one};
        if (codec.decode(soft, word)[0]) {
            expected.push_back(frame);
        }
    }
    const auto frames = receive_all(Receiver{link, {.effort = 1}}, stream.values);
    BOOST_TEST(decoded_of(frames) == expected, boost::test_tools::per_element());
    BOOST_TEST(frames.size() == stream.sent.size());
    const auto rescued = std::ranges::count_if(frames, &ReceivedFrame::rescued);
    BOOST_TEST((rescued > 0 || sanitized));
    BOOST_TEST(std::ssize(delivered(stream, {.mode = Mode::unique})) ==
               std::ssize(expected) - rescued);
}

BOOST_AUTO_TEST_CASE(the_link_that_would_have_decoded_is_named) {
    const Link truth{.code = Code::named("ccsds"), .depth = 3, .inner = InnerCode::ccsds};
    TestStream stream{truth};
    stream.gap(30'000).frames(3).gap(20'000).noise_at(4);
    std::vector<Link> wrong(7, truth);
    wrong[0].code = truth.code.with_dual_basis(false);
    wrong[1].inner = InnerCode::nasa_dsn;
    wrong[2].randomiser = Randomiser::ccsds_17;
    wrong[3].differential = true;
    wrong[4].rate = InnerRate::r7_8;
    wrong[5].inner = InnerCode::none;
    wrong[6].inner = InnerCode::ccsds_uninverted;
    wrong[6].randomiser = Randomiser::none;
    for (const Link& link : std::span{wrong}.first(sanitized ? 2 : 7)) {
        Receiver receiver{link, {.mode = Mode::unique}};
        receiver.push(stream.values);
        const Link likelier = receiver.likelier_link().value_or(link);
        BOOST_TEST(likelier.code.dual_basis());
        BOOST_TEST(name(likelier.inner) == name(truth.inner));
        BOOST_TEST(name(likelier.rate) == name(truth.rate));
        BOOST_TEST(name(likelier.randomiser) == name(truth.randomiser));
        BOOST_TEST(!likelier.differential);
    }
}

BOOST_AUTO_TEST_CASE(no_link_is_named_for_noise_or_once_a_frame_has_decoded) {
    TestStream stream{{.code = Code::named("ccsds").shortened(50), .inner = InnerCode::ccsds}};
    Receiver receiver{stream.link};
    receiver.push(stream.gap(5000).noise(0.3F).values);
    BOOST_TEST(!receiver.likelier_link());
    BOOST_TEST(receiver.push(stream.frames(1).gap(200).values).size() == 1U);
    BOOST_TEST(!receiver.likelier_link());
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused) {
    const std::vector<float> values(100);
    for (const Link& link : {ccsds_link(), Link{.code = Code::named("ccsds")}}) {
        Receiver receiver{link};
        BOOST_CHECK_THROW(receiver.push(SoftInput{SoftKind::powers, values}), Error);
        BOOST_TEST(receiver.values() == 0U);
        BOOST_CHECK_THROW(LinkDecoder{link}.decode({SoftKind::samples, values}), Error);
        BOOST_CHECK_THROW(Receiver(link, {.effort = 5}), Error);
        BOOST_CHECK_THROW(Receiver(link, {}, limits::threads + 1), Error);
    }
    BOOST_CHECK_THROW(Receiver{ccsds_link(0)}, Error);
}

BOOST_AUTO_TEST_SUITE_END()
