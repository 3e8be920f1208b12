#include "common/words.hpp"

#include <boost/test/unit_test.hpp>

#include <atomic>
#include <thread>

BOOST_AUTO_TEST_SUITE(interrupt_threads)

using namespace rslist;
using namespace rslist::testing;

/// Stops `call` at ever later checkpoints until it gets through, and says how often it was stopped.
template <class Call>
std::size_t interruptions_of(const Call& call) {
    std::size_t count = 0;
    for (long allowed = 0;; allowed += 1 + allowed / 2, ++count) {
        std::atomic<long> left = allowed;
        const InterruptScope scope{[&] { return --left < 0; }};
        try {
            call();
            return count;
        } catch (const Interrupted&) {
            continue;
        }
    }
}

BOOST_AUTO_TEST_CASE(a_decoder_stops_within_a_word_and_stays_fit) {
    const Code code = Code::cyclic({.field = Field::binary(6), .n = 40, .k = 16});
    Random random{1};
    const Word sent = random_codeword(code, random);
    const Word received = with_errors(sent, 14, code.field(), random);
    for (const DecoderOptions& options :
         {DecoderOptions{.radius = 15, .mode = Mode::search},
          DecoderOptions{.radius = 14, .mode = Mode::gs, .solver = Solver::koetter},
          DecoderOptions{.radius = 14, .mode = Mode::gs, .solver = Solver::hankel},
          DecoderOptions{.radius = 14, .mode = Mode::wu, .solver = Solver::approximant}}) {
        Decoder decoder{code, options};
        Word word = received;
        CandidateList list;
        BOOST_TEST(interruptions_of([&] { list = decoder.list(word); }) > 2U);
        BOOST_CHECK(codewords_of(list) == codewords_of(Decoder{code, options}.list(word)));
        interruptions_of([&] {
            BOOST_CHECK(word == received);
            decoder.decode(word);
        });
        BOOST_CHECK(word == sent);
    }
}

BOOST_AUTO_TEST_CASE(a_wish_that_only_the_caller_hears_stops_every_thread) {
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<bool> has_started = false;
    std::atomic<bool> is_wished = false;
    const InterruptScope scope{[&] {
        if (std::this_thread::get_id() == caller && has_started) {
            is_wished = true;
        }
        return is_wished.load();
    }};
    const Code code = Code::named("ccsds");
    const auto work = [&](std::size_t thread, std::size_t /*first*/, std::size_t /*last*/) {
        while (thread == 0 && !has_started) {
            std::this_thread::yield();
        }
        if (thread != 0) {
            Decoder endless{code, {.radius = 21, .mode = Mode::search, .max_seconds = 1e7}};
            has_started = true;
            static_cast<void>(endless.list(Random{1}.symbols(code.length(), 256)));
        }
    };
    ThreadPool pool{2};
    BOOST_CHECK_THROW(pool.run(2, work), Interrupted);
}

BOOST_AUTO_TEST_CASE(a_link_goes_on_as_if_it_had_not_been_stopped) {
    const Link link{.code = Code::named("ccsds").shortened(50), .inner = InnerCode::ccsds};
    Random random{2};
    const Word symbols = random.symbols(8 * link.code.dimension(), 256);
    const std::vector<std::uint8_t> messages(symbols.begin(), symbols.end());

    Transmitter transmitter{link};
    std::span<const std::uint8_t> bits;
    BOOST_TEST(interruptions_of([&] { bits = transmitter.push(messages); }) > 2U);
    BOOST_CHECK(std::ranges::equal(bits, Transmitter{link}.push(messages)));

    std::vector<float> values;
    for (const std::uint8_t bit : bits) {
        values.push_back(bit != 0 ? 1.0F : -1.0F);
    }
    for (const std::size_t threads : {1, 2}) {
        Receiver receiver{link, {}, threads};
        std::vector<ReceivedFrame> frames;
        BOOST_TEST(interruptions_of([&] {
                       frames = receiver.push(std::span{values}.subspan(receiver.values()));
                   }) > 2U);
        BOOST_TEST(frames.size() >= 7U); // The last may wait for the stream's end.
        std::ranges::copy(receiver.flush(), std::back_inserter(frames));
        std::vector<std::uint8_t> delivered;
        for (const ReceivedFrame& frame : frames) {
            std::ranges::copy(frame.message(), std::back_inserter(delivered));
        }
        BOOST_CHECK(delivered == messages);
    }
}

BOOST_AUTO_TEST_CASE(only_the_innermost_scope_is_asked) {
    BatchCodec codec{Code::named("ccsds"), {.threads = 2}};
    std::vector<std::uint8_t> words(300 * codec.frame_length());
    const InterruptScope always{[] { return true; }};
    {
        const InterruptScope never{nullptr};
        BOOST_TEST(codec.decode(words).size() == 300U);
    }
    BOOST_CHECK_THROW(codec.decode(words), Interrupted);
    BOOST_TEST(codec.finished_frames() == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
