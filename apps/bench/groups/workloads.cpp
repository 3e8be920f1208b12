#include "groups.hpp"
#include "kernel_targets.hpp"
#include "workload.hpp"

#include <rslist/error.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

/// The target of automatic decoding, in the workload's unit.
std::optional<Target> target_of(const Workload& workload, Kernel kernel) {
    const auto index =
        std::ranges::find(workloads, std::string_view{workload.name}, &Workload::name) -
        workloads.begin();
    const double budget = targets_of(kernel).budgets.at(index);
    return budget > 0 ? std::optional{at_most(budget)} : std::nullopt;
}

Row measure_automatic(const Suite& suite, const Workload& workload, const Code& code,
                      Trial::Call call = Trial::Call::decode) {
    const Trial trial{code, workload.options(), workload.errors, suite.seed(), call};
    return trial.explained(
        workload.measure(suite, trial, target_of(workload, code.field().kernel())));
}

void add_automatic(Suite& suite, const Workload& workload) {
    const auto measure = [&](const Code& code, Trial::Call call) {
        return measure_automatic(suite, workload, code, call);
    };
    suite.row(fmt::format("{}/decode", workload.name),
              [&] { return measure(workload.code(), Trial::Call::decode); });
    suite.row(fmt::format("{}/list", workload.name),
              [&] { return measure(workload.code(), Trial::Call::list); });
    suite.row(fmt::format("{}/any-points", workload.name),
              [&] { return measure(workload.on_consecutive_points(), Trial::Call::decode); });
}

void add_guruswami_sudan(Suite& suite, const Workload& workload, std::optional<Target> target) {
    suite.row(fmt::format("{}/gs", workload.name), [&] {
        const Trial trial = workload.trial(suite, Mode::gs);
        return trial.explained(workload.measure(suite, trial, target));
    });
}

/// Whether the planner allows this choice, and expects it to be near enough to the best.
bool is_worth_timing(const Suite& suite, const Workload& workload, Mode mode, Solver solver) {
    try {
        const Code code = workload.code();
        return plan(code, workload.options(mode, solver)).seconds <=
               suite.settings().forced_within * plan(code, workload.options()).seconds;
    } catch (const Error&) {
        return false;
    }
}

void add_forced(Suite& suite, const Workload& workload, Mode mode, Solver solver) {
    if (!is_worth_timing(suite, workload, mode, solver)) {
        return;
    }
    suite.row(fmt::format("{}/{}/{}", workload.name, name(mode), name(solver)), [&] {
        const Trial forced = workload.trial(suite, mode, solver);
        return forced.explained(
            suite.speedup(forced, workload.trial(suite), "auto/forced", at_most(1.3)));
    });
}

} // namespace

void workloads_group(Suite& suite) {
    for (const Workload& workload : workloads) {
        add_automatic(suite, workload);
    }
    add_guruswami_sudan(suite, w1, at_most(100));
    add_guruswami_sudan(suite, w2, at_most(400));
    add_guruswami_sudan(suite, w6, {});
    add_guruswami_sudan(suite, w7, {});
}

void forced_group(Suite& suite) {
    for (const Workload& workload : workloads) {
        add_forced(suite, workload, Mode::search, Solver::automatic);
        for (const Mode mode : {Mode::gs, Mode::wu}) {
            for (const Solver solver :
                 {Solver::koetter, Solver::approximant, Solver::hankel, Solver::toeplitz}) {
                add_forced(suite, workload, mode, solver);
            }
        }
    }
}

void kernels_group(Suite& suite) {
    const std::vector<Kernel> kernels = available_kernels();
    for (const Workload& workload : {w1, w2, w3, w4, w7, w9}) {
        for (const Kernel kernel : std::span{kernels}.first(kernels.size() - 1)) {
            suite.row(fmt::format("{}/{}", workload.name, name(kernel)), [&] {
                return measure_automatic(suite, workload, workload.code().with_kernel(kernel));
            });
        }
    }
}

} // namespace rslist::apps::bench
