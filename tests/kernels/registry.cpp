// The registry against what the operating system says of this CPU.
#include "kernels/registry.hpp"

#include <rslist/rslist.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(registry)

using namespace rslist;

BOOST_AUTO_TEST_CASE(rows_follow_the_enumerators) {
    BOOST_TEST(name(Kernel::portable) == "portable");
    BOOST_TEST(name(Kernel::avx2) == "avx2");
    BOOST_TEST(name(Kernel::gfni) == "gfni");
    BOOST_TEST(name(Kernel::gfni256) == "gfni256");
    BOOST_TEST(name(Kernel::neon) == "neon");
    const auto past = static_cast<Kernel>(detail::kernel_registry().size());
    BOOST_TEST(name(past) == "unknown");
    BOOST_CHECK_THROW((void)Field::binary(8).with_kernel(past), Error);
}

#ifdef __x86_64__
BOOST_AUTO_TEST_CASE(the_cpu_tests_agree_with_linux) {
    std::ifstream file{"/proc/cpuinfo"};
    const std::set<std::string> flags{std::istream_iterator<std::string>{file}, {}};
    const auto listed = [&](const std::set<std::string>& wanted) {
        return std::ranges::includes(flags, wanted);
    };
    const auto runs = [](Kernel kernel) {
        return std::ranges::count(available_kernels(), kernel) == 1;
    };
    BOOST_TEST(runs(Kernel::portable));
    BOOST_TEST(!runs(Kernel::neon));
    BOOST_TEST(runs(Kernel::avx2) == listed({"avx2", "bmi1", "bmi2", "popcnt"}));
    BOOST_TEST(runs(Kernel::gfni256) == listed({"avx2", "bmi1", "bmi2", "popcnt", "gfni"}));
    BOOST_TEST(runs(Kernel::gfni) ==
               listed({"avx512bw", "avx512dq", "avx512vl", "avx512vbmi", "avx512_vbmi2", "gfni"}));
}
#elif defined(__aarch64__)
BOOST_AUTO_TEST_CASE(every_aarch64_cpu_runs_neon) {
    BOOST_TEST((available_kernels() == std::vector{Kernel::portable, Kernel::neon}));
}
#endif

BOOST_AUTO_TEST_SUITE_END()
