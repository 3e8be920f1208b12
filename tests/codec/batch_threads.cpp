// Batches: whatever the number of threads, they equal one FrameCodec going frame by frame.
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <atomic>
#include <stdexcept>
#include <thread>

BOOST_AUTO_TEST_SUITE(batch_threads)

using namespace rslist;
using namespace rslist::testing;

constexpr std::size_t depth = 2;
constexpr std::size_t frame_count = 60;

/// Frames with so many errors that some words fail, and what one FrameCodec makes of them.
struct Recording {
    Code code = Code::named("p25-es");
    FrameCodec codec{code, depth, {.lambda = 2}};
    std::size_t length = codec.frame_length();
    Random random{1};
    Bytes messages = random.symbols<std::uint8_t>(frame_count * codec.message_length(), 64);
    Bytes sent = Bytes(frame_count * length);
    Indices erasures = random.distinct(frame_count, sent.size());
    Bytes received;

    Recording() {
        const std::size_t each = codec.message_length();
        for (std::size_t i = 0; i < frame_count; ++i) {
            codec.encode(std::span{messages}.subspan(i * each, each), frame(sent, i));
        }
        received = corrupted(sent, random.distinct(sent.size() / 7, sent.size()), 64, random);
    }

    [[nodiscard]] std::span<std::uint8_t> frame(Bytes& frames, std::size_t index) const {
        return std::span{frames}.subspan(index * length, length);
    }

    /// What `decode(index, erasures)` returns for each frame, end to end.
    template <class Outcome, class Decode>
    std::vector<Outcome> one_by_one(const Decode& decode) {
        std::vector<Outcome> all;
        for (std::size_t i = 0; i < frame_count; ++i) {
            Indices own;
            for (const std::size_t position : erasures) {
                if (position / length == i) {
                    own.push_back(position % length);
                }
            }
            std::ranges::copy(decode(i, own), std::back_inserter(all));
        }
        return all;
    }

    [[nodiscard]] BatchCodec batch(std::size_t count) const {
        return BatchCodec{code, {.threads = count, .depth = depth}, {.lambda = 2}};
    }
};

BOOST_FIXTURE_TEST_CASE(encoding_and_hard_decoding, Recording) {
    Bytes expected = received;
    const auto lists = one_by_one<CandidateList>(
        [&](std::size_t i, Positions own) { return codec.list(frame(received, i), own); });
    const auto results = one_by_one<Result>(
        [&](std::size_t i, Positions own) { return codec.decode(frame(expected, i), own); });
    BOOST_TEST((expected != sent && expected != received));

    for (const std::size_t count : {0U, 1U, 3U, 70U}) {
        BatchCodec team = batch(count);
        Bytes frames(sent.size());
        team.encode(messages, frames);
        BOOST_TEST(frames == sent);
        Bytes extracted(messages.size());
        team.extract_messages(frames, extracted);
        BOOST_TEST(extracted == messages);

        frames = received;
        BOOST_TEST(all_same(team.list(frames, erasures), lists));
        BOOST_TEST(all_same(team.decode(frames, erasures), results));
        BOOST_TEST(frames == expected);
    }
}

BOOST_FIXTURE_TEST_CASE(soft_decoding, Recording) {
    const std::vector<float> llr = telling_llr(sent, received, 6);
    const auto soft = [&](std::size_t i) {
        return Llr{std::span{llr}.subspan(i * length * 6, length * 6)};
    };
    Bytes expected(sent.size());
    const auto lists = one_by_one<CandidateList>(
        [&](std::size_t i, Positions own) { return codec.list(soft(i), own); });
    const auto results = one_by_one<Result>([&](std::size_t i, Positions own) {
        return codec.decode(soft(i), frame(expected, i), own);
    });
    for (const std::size_t count : {1U, 4U}) {
        BatchCodec team = batch(count);
        Bytes frames(sent.size());
        BOOST_TEST(all_same(team.list(Llr{llr}, erasures), lists));
        BOOST_TEST(all_same(team.decode(Llr{llr}, frames, erasures), results));
        BOOST_TEST(frames == expected);
    }
}

BOOST_FIXTURE_TEST_CASE(the_first_bad_frame_is_the_one_reported, Recording) {
    for (const std::size_t count : {1U, 8U}) {
        BatchCodec team = batch(count);
        Bytes frames = corrupted(sent, {0, 30 * length}, 64, random);
        for (std::size_t i = 31; i < frame_count; ++i) {
            frame(frames, i)[0] = 200;
        }
        BOOST_TEST(refuses([&] { team.decode(frames); }, ErrorKind::value, "frame 31: "));
        BOOST_TEST(std::equal(frames.data(), &frames[31 * length], sent.data()));
        BOOST_TEST(team.decode(sent).size() == frame_count * depth);
    }
}

BOOST_FIXTURE_TEST_CASE(a_callback_on_another_thread_may_throw, Recording) {
    const auto caller = std::this_thread::get_id();
    std::atomic<bool> thrown = false;
    // The caller waits for the other thread, so this also shows that two run at once.
    const auto accept = [&](std::span<const Symbol> /*message*/) {
        if (std::this_thread::get_id() != caller) {
            thrown = true;
            throw std::domain_error{"from the callback"};
        }
        while (!thrown) {
            std::this_thread::yield();
        }
        return true;
    };
    BatchCodec team{code, {.threads = 2, .depth = depth}, {.accept = accept}};
    BOOST_CHECK_THROW(team.decode(sent), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
