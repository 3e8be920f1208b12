#include "c/library.hpp"
#include "codec/channel.hpp"

#include <rslist/rslist.h>

#include <boost/test/unit_test.hpp>

#include <atomic>
#include <latch>
#include <string>
#include <thread>

BOOST_AUTO_TEST_SUITE(threads)

using namespace rslist;
using namespace rslist::testing;

/// Whether `check(random)` holds on each of `count` threads that are all alive at once.
template <class Check>
bool on_threads(int count, const Check& check) {
    std::atomic<int> passed = 0;
    std::latch start{count};
    std::latch end{count};
    {
        std::vector<std::jthread> team(static_cast<std::size_t>(count));
        for (std::size_t i = 0; i < team.size(); ++i) {
            team[i] = std::jthread{[&, i] {
                Random random{i};
                start.arrive_and_wait();
                passed += check(random) ? 1 : 0;
                end.arrive_and_wait();
            }};
        }
    }
    return passed == count;
}

/// Whether words of length n with 16 errors come back through `encode` and `decode`.
template <class Encode, class Decode>
bool round_trips(std::size_t n, Random& random, const Encode& encode, const Decode& decode) {
    bool right = true;
    for (int trial = 0; trial < 30; ++trial) {
        Bytes sent = random.symbols<std::uint8_t>(n, 256);
        encode(sent.data(), &sent[n - 32]);
        Bytes word = corrupted(sent, random.distinct(16, n), 256, random);
        right &= decode(word.data()) == 16 && word == sent;
    }
    return right;
}

// It comes first, so that the threads race to build the code.
BOOST_AUTO_TEST_CASE(the_ccsds_functions_from_their_first_call) {
    const CcsdsFunctions& ccsds = our_library().dual;
    BOOST_TEST(on_threads(8, [&](Random& random) {
        const auto pad = static_cast<int>(random.below(223));
        return round_trips(
            static_cast<std::size_t>(255 - pad), random,
            [&](auto* data, auto* parity) { ccsds.encode(data, parity, pad); },
            [&](auto* word) { return ccsds.decode(word, nullptr, 0, pad); });
    }));
}

// 40 threads need a second table of workspaces, and the next wave inherits those of the first.
BOOST_AUTO_TEST_CASE(waves_of_threads_share_one_handle) {
    const GeneralFunctions<unsigned char>& chars = our_library().chars;
    const auto rs = chars.open({8, 0x11d, 1, 1, 32, 55});
    for (const int count : {40, 8}) {
        BOOST_TEST(on_threads(count, [&](Random& random) {
            return round_trips(
                200, random,
                [&](auto* data, auto* parity) { chars.encode(rs.get(), data, parity); },
                [&](auto* word) { return chars.decode(rs.get(), word, nullptr, 0); });
        }));
    }
}

BOOST_AUTO_TEST_CASE(threads_make_and_free_a_handle_for_each_call) {
    const GeneralFunctions<unsigned char>& chars = our_library().chars;
    BOOST_TEST(on_threads(12, [&](Random& random) {
        const c::LibfecParameters p{8, 0x11d, static_cast<int>(random.below(10)), 1, 32, 155};
        return round_trips(
            100, random,
            [&](auto* data, auto* parity) { chars.encode(chars.open(p).get(), data, parity); },
            [&](auto* word) { return chars.decode(chars.open(p).get(), word, nullptr, 0); });
    }));
}

BOOST_AUTO_TEST_CASE(each_thread_has_its_own_error_message) {
    std::latch all_failed{4};
    BOOST_TEST(on_threads(4, [&](Random& random) {
        const std::string name = std::to_string(random.below(1000000));
        rslist_code* code = nullptr;
        rslist_code_named(name.c_str(), &code);
        all_failed.arrive_and_wait();
        return std::string{rslist_last_error()}.find(name) != std::string::npos;
    }));
}

BOOST_AUTO_TEST_SUITE_END()
