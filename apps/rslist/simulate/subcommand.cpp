#include "apps/common/failure.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "io/progress.hpp"
#include "simulate/experiment_flags.hpp"
#include "simulate/interruption.hpp"
#include "simulate/plot.hpp"
#include "simulate/results.hpp"
#include "simulate/simulator.hpp"
#include "subcommands.hpp"

#include <csignal>

namespace rslist::apps {
namespace {

using namespace simulate;

/// Shells report an end by signal as this plus its number.
constexpr int signal_status = 128;

constexpr Flag points_json_flag{"--json", "", "One JSON line for each point and decoder"};
constexpr Flag csv_flag{"--csv", "", "The same as CSV"};
constexpr Flag every_cpu_flag{threads_flag.name, threads_flag.value,
                              "Threads of each MPI rank [one a core]"};

ResultFormat format_from(const Arguments& arguments) {
    if (arguments.has(points_json_flag)) {
        arguments.refuse({csv_flag}, "does not go with --json");
        return ResultFormat::json;
    }
    return arguments.has(csv_flag) ? ResultFormat::csv : ResultFormat::table;
}

/// The @files, and those files of `flags` that exist.
std::vector<FileIdentity> files_in_use(const Arguments& arguments,
                                       std::initializer_list<Flag> flags) {
    std::vector<FileIdentity> files = arguments.list_files();
    for (const Flag& flag : flags) {
        if (const auto file = identify(arguments.text(flag).value_or(""))) {
            files.push_back(*file);
        }
    }
    return files;
}

std::string rough_time(double seconds) {
    constexpr double minute = 60;
    constexpr double hour = 60 * minute;
    if (seconds < 2 * minute) {
        return fmt::format("{:.0f} s", seconds);
    }
    return seconds < 2 * hour ? fmt::format("{:.0f} min", seconds / minute)
                              : fmt::format("{:.3g} h", seconds / hour);
}

/// Runs experiment.points[index] under a progress line, which follows the best decoder.
PointResult run_point(const Experiment& experiment, std::size_t index, Simulator& simulator) {
    const auto part = [](std::uint64_t count, std::uint64_t limit) {
        return limit == 0 ? 0 : static_cast<double>(count) / static_cast<double>(limit);
    };
    ProgressLine progress;
    const double start = clock_seconds();
    return simulator.run(experiment.points[index], [&](const PointResult& so_far) {
        const FrameCounts best = so_far.best();
        const double done = std::max(part(best.frames, experiment.max_frames),
                                     part(best.frame_errors, experiment.max_errors));
        const double elapsed = clock_seconds() - start;
        progress.show(fmt::format("point {} of {}: {:.0f}%, {} frames, {} errors, about {} left",
                                  index + 1, experiment.points.size(), 100 * done, best.frames,
                                  best.frame_errors, rough_time(elapsed / done - elapsed)));
    });
}

/// Runs the points and writes each as it ends.
void run_and_write(const Arguments& arguments, const Experiment& experiment, Simulator& simulator) {
    const ResultPrinter printer{experiment, format_from(arguments)};
    std::optional<Plot> plot;
    if (arguments.has(plot_flag)) {
        plot.emplace(arguments, experiment, files_in_use(arguments, {reference_flag}));
    } else {
        arguments.refuse({title_flag, reference_flag}, "needs --plot");
    }
    Output output{arguments.text(output_flag).value_or("-"),
                  files_in_use(arguments, {reference_flag, plot_flag})};
    output.write(printer.heading());
    std::vector<PointResult> results;
    for (std::size_t i = 0; i < experiment.points.size() && !simulator.interrupted(); ++i) {
        const PointResult result = run_point(experiment, i, simulator);
        if (result.counts.front().frames > 0) {
            output.write(printer.lines(result));
            results.push_back(result);
        }
    }
    output.close();
    if (simulator.interrupted()) {
        note("interrupted; the results are those of the frames so far");
    }
    if (plot) {
        plot->write(std::move(results));
    }
}

ExitStatus run_simulation(const Arguments& arguments) {
    const Experiment experiment = experiment_from(arguments);
    const std::size_t threads = threads_from(arguments, Cluster::share_of_cpus());
    const Cluster cluster;
    Simulator simulator{experiment, cluster, threads};
    catch_interruptions();
    if (cluster.rank() == 0) {
        run_and_write(arguments, experiment, simulator);
    } else {
        for (const Conditions& conditions : experiment.points) {
            static_cast<void>(simulator.run(conditions));
        }
    }
    if (!simulator.interrupted()) {
        return ExitStatus::success;
    }
    return ExitStatus{signal_status + (interruption() == 0 ? SIGINT : interruption())};
}

} // namespace

Subcommand simulate_subcommand() {
    std::vector<FlagGroup> groups = experiment_flags();
    groups.back().flags.push_back(every_cpu_flag);
    groups.push_back(
        {"Results",
         {output_flag, points_json_flag, csv_flag, plot_flag, title_flag, reference_flag}});
    return {
        "simulate",
        "Measure frame error rates on a noisy channel",
        groups,
        {"rslist simulate --code ccsds --ebn0 4:0.2:4.4 --decoders unique,kv,soft --frames 1000",
         "rslist simulate --code ccsds --ebn0 5 --impair clip:1 --soft samples --frames 1000",
         "rslist simulate --code ccsds --inner ccsds --interleave 5 --ebn0 1.8,2 --frames 1000",
         "rslist simulate --code jt65 --channel fsk --ebn0 4:0.5:5.5 --plot fer.svg",
         "rslist simulate --code dvb --error-rate 0.01,0.02 --erasure-rate 0.01 --json"},
        run_simulation};
}

} // namespace rslist::apps
