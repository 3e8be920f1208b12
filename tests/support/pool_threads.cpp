// ThreadPool, and the count of CPUs behind "0 threads".
#include <rslist/rslist.hpp>

#include <boost/test/unit_test.hpp>

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <thread>

BOOST_AUTO_TEST_SUITE(pool_threads)

using namespace rslist;

BOOST_AUTO_TEST_CASE(each_item_is_done_once) {
    for (const std::size_t threads : {1U, 2U, 5U}) {
        ThreadPool first{threads};
        ThreadPool pool{std::move(first)};
        BOOST_TEST(pool.size() == threads);
        for (const std::size_t count : {0U, 1U, 4U, 1000U}) {
            std::vector<int> visits(count);
            std::atomic<bool> numbered_rightly = true;
            const auto caller = std::this_thread::get_id();
            pool.run(count, [&](std::size_t thread, std::size_t begin, std::size_t end) {
                if (thread >= threads || (thread == 0) != (std::this_thread::get_id() == caller)) {
                    numbered_rightly = false;
                }
                for (std::size_t item = begin; item < end; ++item) {
                    ++visits.at(item);
                }
            });
            BOOST_TEST(numbered_rightly.load());
            BOOST_TEST(visits == std::vector<int>(count, 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_first_item_that_throws_is_reported) {
    ThreadPool pool{4};
    for (const std::size_t bad : {0U, 137U, 499U}) {
        std::vector<int> visits(500);
        const auto task = [&](std::size_t /*thread*/, std::size_t begin, std::size_t end) {
            for (std::size_t item = begin; item < end; ++item) {
                if (item >= bad) {
                    throw std::runtime_error{std::to_string(item)};
                }
                ++visits[item];
            }
        };
        BOOST_CHECK_EXCEPTION(
            pool.run(visits.size(), task), std::runtime_error,
            [&](const auto& error) { return error.what() == std::to_string(bad); });
        visits.resize(bad);
        BOOST_TEST(visits == std::vector<int>(bad, 1));
    }
    BOOST_CHECK_THROW(ThreadPool{limits::threads + 1}, Error);
}

BOOST_AUTO_TEST_CASE(zero_threads_follow_the_affinity_mask) {
    cpu_set_t allowed;
    BOOST_REQUIRE(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
    cpu_set_t narrowed;
    CPU_ZERO(&narrowed);
    std::size_t count = 0;
    for (std::size_t cpu = 0; cpu < CPU_SETSIZE && count < 2; ++cpu) {
        if (CPU_ISSET(cpu, &allowed)) {
            CPU_SET(cpu, &narrowed);
            ++count;
            BOOST_TEST(sched_setaffinity(0, sizeof narrowed, &narrowed) == 0);
            BOOST_TEST(available_cpus() == count);
            BOOST_TEST(ThreadPool{0}.size() == count);
            BOOST_TEST(BatchCodec{Code::named("dvb")}.threads() == count);
        }
    }
    BOOST_TEST(sched_setaffinity(0, sizeof allowed, &allowed) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
