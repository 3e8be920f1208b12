#include "common/effort.hpp"
#include "streams.hpp"

#include <boost/test/unit_test.hpp>

#include <thread>

BOOST_AUTO_TEST_SUITE(receiver_threads)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(receivers_share_no_state) {
    std::vector<TestStream> streams;
    for (std::size_t i = 0; i < 4; ++i) {
        streams.emplace_back(ccsds_link(), i).gap(i % 2).frames(3, i < 2 ? 1 : -1).noise_at(4);
    }
    std::vector<std::vector<ReceivedFrame>> frames(streams.size());
    {
        std::vector<std::jthread> threads;
        threads.reserve(streams.size());
        for (std::size_t i = 0; i < streams.size(); ++i) {
            threads.emplace_back(
                [&, i] { frames[i] = receive_all(Receiver{streams[i].link}, streams[i].values); });
        }
    }
    for (std::size_t i = 0; i < streams.size(); ++i) {
        BOOST_TEST(decoded_of(frames[i]) == streams[i].sent, boost::test_tools::per_element());
        BOOST_TEST(frames[i].at(0).inverted() == (i >= 2));
    }
}

BOOST_AUTO_TEST_CASE(threads_change_nothing) {
    TestStream stream{ccsds_link()};
    stream.frames(repeats(20) + 3).gap(2001).frames(2, -1).gap(9000).frames(1);
    stream.noise_at(2.1).drop(6000, 1001);
    const auto run = [&](std::size_t threads, std::size_t chunk) {
        return receive_all(Receiver{stream.link, {.effort = 0}, threads}, stream.values, chunk);
    };
    const std::vector<ReceivedFrame> alone = run(1, SIZE_MAX);
    BOOST_TEST(decoded_of(alone).size() > stream.sent.size() / 2);
    BOOST_CHECK(fingerprint(run(2, SIZE_MAX)) == fingerprint(alone));
    BOOST_CHECK(fingerprint(run(3, 20'000)) == fingerprint(alone));
}

BOOST_AUTO_TEST_CASE(no_frame_waits_for_a_batch) {
    TestStream stream{ccsds_link()};
    stream.frames(1).gap(200).noise_at(4);
    Receiver receiver{stream.link, {}, 2};
    BOOST_TEST(decoded_of(receiver.push(stream.values)) == stream.sent,
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
