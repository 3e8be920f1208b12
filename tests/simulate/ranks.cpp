#include "simulate/runs.hpp"

#include <iostream>

BOOST_AUTO_TEST_SUITE(ranks)

using namespace rslist::testing;

/// The ranks talk through shared memory and loopback only. Open MPI never frees its start-up
/// memory, which LeakSanitizer would report.
Outcome on_ranks(int count, const std::string& flags) {
    return Shell{}.run("ASAN_OPTIONS=\"$ASAN_OPTIONS:detect_leaks=0\" mpirun --allow-run-as-root "
                       "--oversubscribe --mca plm isolated --mca pml ob1 --mca btl self,vader "
                       "--mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 -n " +
                       std::to_string(count) + " rslist simulate --json " + flags);
}

bool mpi_is_missing() {
    const Outcome outcome = on_ranks(2, sample_experiments.back());
    constexpr int command_not_found = 127;
    const bool missing = outcome.status == command_not_found || outcome.says("built without MPI");
    if (missing) {
        std::cout << "SKIPPED: Open MPI is not in use\n";
    }
    return missing;
}

BOOST_AUTO_TEST_CASE(counts_do_not_depend_on_the_ranks_and_an_error_ends_them_all) {
    if (mpi_is_missing()) {
        return;
    }
    for (const std::string& flags : sample_experiments) {
        BOOST_TEST(counts(figures(on_ranks(2, flags))) ==
                   counts(simulated(flags + " --threads 1")));
    }
    const std::string& flags = sample_experiments.front();
    BOOST_TEST(counts(figures(on_ranks(3, flags + " --threads 2"))) == counts(simulated(flags)));

    const Outcome failure = on_ranks(2, flags + " -o /dev/full");
    BOOST_TEST(failure.status == 2);
    BOOST_TEST(failure.says("/dev/full"));
}

BOOST_AUTO_TEST_SUITE_END()
