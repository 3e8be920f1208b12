#include "groups.hpp"
#include "lattice.hpp"
#include "machine.hpp"
#include "workload.hpp"

#include <fmt/core.h>

namespace rslist::apps::bench {
namespace {

constexpr std::uint64_t mersenne_prime = (std::uint64_t{1} << 31U) - 1;
constexpr std::uint64_t binary_field_size = 65536;
constexpr Workload longest{"n=65535", fermat_prime, 65535, 16384, 30720};

Row slowdown(const Suite& suite, const Workload& large, const Workload& small, Target target,
             Mode mode = Mode::automatic, Solver solver = Solver::automatic) {
    const Trial trial = large.trial(suite, mode, solver);
    return trial.explained(suite.ratio(trial, small.trial(suite, mode, solver),
                                       fmt::format("x {}", small.name), target));
}

/// Of building the code and its decoder, and decoding one word.
MemoryUse memory_use(const Suite& suite, const Workload& workload, Mode mode = Mode::automatic,
                     Solver solver = Solver::automatic) {
    return watch_memory([&] {
        JobTimer unused;
        workload.trial(suite, mode, solver)(1, unused);
    });
}

Row peak_row(const Suite& suite, const Workload& workload, std::optional<Target> target) {
    return {.figure = memory_use(suite, workload).peak / megabyte, .unit = "MB", .target = target};
}

/// Four times the equations take 4 times the memory if it is linear, and 16 if it is quadratic.
Row memory_growth(const Suite& suite, Solver solver) {
    constexpr Target linear = at_most(5);
    const double small = memory_use(suite, w6, Mode::gs, solver).growth;
    const double large = memory_use(suite, w7, Mode::gs, solver).growth;
    return {.figure = large / small,
            .unit = "x W6",
            .target = linear,
            .note = fmt::format("{:.1f} MB against {:.1f} MB", large / megabyte, small / megabyte)};
}

void add_structured(Suite& suite, Solver solver) {
    const auto label = [&](std::string_view row) {
        return fmt::format("{}/{}", name(solver), row);
    };
    suite.row(label("W7"), [&] {
        const Trial trial = w7.trial(suite, Mode::gs, solver);
        return trial.explained(w7.measure(suite, trial, at_most(3000)));
    });
    suite.row(label("W7-vs-W6"),
              [&] { return slowdown(suite, w7, w6, at_most(8), Mode::gs, solver); });
    suite.row(label("W7-vs-W6/2^31-1"), [&] {
        return slowdown(suite, w7.over(mersenne_prime), w6.over(mersenne_prime), at_most(8),
                        Mode::gs, solver);
    });
    suite.row(label("memory"), [&] { return memory_growth(suite, solver); });
}

} // namespace

void scaling_group(Suite& suite) {
    suite.row("W8/memory", [&] { return peak_row(suite, w8, at_most(300)); });
    suite.row("W7-vs-W6/gs", [&] { return slowdown(suite, w7, w6, at_most(7), Mode::gs); });
    suite.row("W8-vs-W7", [&] { return slowdown(suite, w8, w7, at_most(6)); });
    suite.row("n=65535/65537", [&] { return slowdown(suite, longest, w8, at_most(8)); });
    suite.row("n=65535/2^16", [&] {
        return slowdown(suite, longest.over(binary_field_size), w8.over(binary_field_size),
                        at_most(8));
    });
    suite.row("n=65535/memory", [&] { return peak_row(suite, longest, {}); });
}

void solvers_group(Suite& suite) {
    suite.row("koetter/W8", [&] {
        const Trial trial = w8.trial(suite, Mode::automatic, Solver::koetter);
        return trial.explained(suite.ratio(trial, w8.trial(suite), "x auto", at_least(10)));
    });
    add_structured(suite, Solver::hankel);
    add_structured(suite, Solver::toeplitz);
    suite.row("lattice/W6",
              [&] { return w6.measure(suite, lattice_interpolation(w6, suite.seed())); });
}

} // namespace rslist::apps::bench
