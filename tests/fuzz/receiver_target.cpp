// A stream of frames on any link, with any damage. What the receiver finds depends on neither the
// chunks nor the kernel, each frame that it delivers is sound, and a clean stream loses none.
#include "fuzz/choices.hpp"
#include "fuzz/targets.hpp"
#include "link/streams.hpp"

#include <limits>

namespace rslist::fuzz {
namespace {

Link choose_link(Choices& choices) {
    const Code full = Code::named(choices.among({"ccsds", "dvb"}));
    Link link{.code = full.shortened(full.distance() + choices.between(7, 40)),
              .depth = choices.between(1, 3),
              .inner = static_cast<InnerCode>(choices.below(5)),
              .differential = choices.chance(),
              .randomiser = static_cast<Randomiser>(choices.below(3)),
              .qpsk = choices.below(4) == 3};
    if (link.inner == InnerCode::ccsds || link.inner == InnerCode::ccsds_uninverted) {
        link.rate = static_cast<InnerRate>(choices.below(5));
    }
    if (choices.below(4) == 3) {
        link.code = link.code.masked(choices.symbols(3, 256))
                        .omitting({.punctured = choices.distinct(2, link.code.length())})
                        .ordered(Order::parity_first);
    }
    if (choices.below(4) == 3) {
        link.marker_bits = static_cast<unsigned>(choices.between(16, 64));
        link.marker = choices.below(UINT64_MAX) >> (64 - link.marker_bits);
    }
    return link;
}

void damage(testing::TestStream& stream, Choices& choices) {
    using Real = std::numeric_limits<float>;
    const std::size_t at = choices.below(stream.values.size());
    const std::span<float> part = stream.part(at, choices.below(stream.values.size() - at));
    switch (choices.below(6)) {
    case 0:
    case 1:
        stream.noise_at(static_cast<double>(choices.below(64)) / 8);
        break;
    case 2:
        stream.drop(at, std::min(choices.among<std::ptrdiff_t>({-16, -1, 1, 2, 16, 100}),
                                 std::ssize(part)));
        break;
    case 3:
        std::ranges::fill(part.first(std::min<std::size_t>(part.size(), 1U << choices.below(12))),
                          choices.among({0.0F, 1.0F, Real::max(), Real::denorm_min(),
                                         -Real::infinity(), Real::quiet_NaN()}));
        break;
    case 4:
        std::ranges::transform(part, part.begin(),
                               [scale = choices.among({-1.0F, 1e-30F, 0.1F, 10.0F, 1e30F})](
                                   float value) { return value * scale; });
        break;
    default:
        std::ranges::transform(part, part.begin(),
                               [](float value) { return value < 0 ? -1.0F : 1.0F; });
    }
}

void check_frames(const std::vector<ReceivedFrame>& frames, const testing::TestStream& stream,
                  Crc crc) {
    expect(std::ranges::is_sorted(frames, {}, &ReceivedFrame::offset), "frames come in order");
    FrameCodec codec{stream.link.code, stream.link.depth, {.mode = Mode::unique}};
    for (const ReceivedFrame& frame : frames) {
        expect(frame.offset() < stream.values.size(), "a frame starts in the stream");
        expect(std::isfinite(frame.ebn0()), "its Eb/N0 is a number");
        if (frame) {
            testing::Bytes words(codec.frame_length());
            codec.encode(frame.message(), words);
            expect(std::ranges::equal(words, frame.words()), "it is the frame of its message");
            const bool was_sent = std::ranges::any_of(stream.sent, [&](const auto& sent) {
                return std::ranges::equal(sent.message, frame.message());
            });
            expect(was_sent || crc == Crc::none, "under a CRC, it was sent");
        }
    }
}

bool run_receiver(std::string_view input) {
    Choices choices{input};
    testing::TestStream stream{choose_link(choices), choices.below(256)};
    DecoderOptions options{.crc = choices.among({Crc::crc32, Crc::none})};
    if (const std::size_t effort = choices.below(4); effort < 3) {
        options.effort = static_cast<int>(effort);
    } else {
        options.mode = Mode::unique;
    }
    std::vector<testing::Bytes> messages(choices.between(1, 4));
    for (testing::Bytes& message : messages) {
        message = stream.random.symbols<std::uint8_t>(stream.message_length(), 256);
        write_crc(options.crc, message);
    }
    stream.gap(choices.below(256)).send(messages, choices.among({1.0F, -1.0F}));
    stream.gap(choices.below(256));
    const std::size_t damages = choices.below(4);
    for (std::size_t i = 0; i < damages; ++i) {
        damage(stream, choices);
    }

    const std::vector<ReceivedFrame> frames =
        testing::receive_all(Receiver{stream.link, options}, stream.values);
    check_frames(frames, stream, options.crc);
    if (damages == 0 && stream.link.marker == Link{stream.link.code}.marker) {
        expect(testing::decoded_of(frames) == stream.sent, "a clean stream loses no frame");
    }

    static const std::vector<Kernel> all_kernels = available_kernels();
    Link other = stream.link;
    other.code = other.code.with_kernel(all_kernels[choices.below(all_kernels.size())]);
    const std::size_t chunk = 1 + (choices.below(256) << choices.below(4));
    expect(testing::fingerprint(frames) == testing::fingerprint(testing::receive_all(
                                               Receiver{other, options}, stream.values, chunk)),
           "neither the chunks nor the kernel change anything");
    return !frames.empty();
}

} // namespace

Target receiver() {
    return {run_receiver, random_seeds()};
}

} // namespace rslist::fuzz
