#include "groups.hpp"
#include "libfec.hpp"
#include "machine.hpp"

#include "apps/common/failure.hpp"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <regex>

namespace rslist::apps::bench {
namespace {

struct Group {
    const char* name;
    void (*run)(Suite&);
    const char* description;
};

constexpr std::array groups{
    Group{"drop-in", drop_in_group, "librslist-fec against libfec, on each kernel"},
    Group{"high-rate", high_rate_group, "RS(255,223) with up to 18 errors"},
    Group{"setup", setup_group, "building a preset code and its decoder"},
    Group{"workloads", workloads_group, "W1 to W9, with the plan and the time of each stage"},
    Group{"forced", forced_group, "the planner's choice against each mode and solver"},
    Group{"kernels", kernels_group, "list decoding on the slower kernels"},
    Group{"scaling", scaling_group, "time and memory up to n = 65535"},
    Group{"solvers", solvers_group, "koetter, hankel, toeplitz and a lattice on long codes"},
    Group{"growth", growth_group, "each solver's exponent in n and in m"},
    Group{"soft", soft_group, "a soft frame that is settled, rescued, lost or only noise"},
    Group{"rates", rates_group, "the frames that each effort loses at its Eb/N0"},
    Group{"folded", folded_group, "folded and Parvaresh-Vardy codes"},
    Group{"layouts", layouts_group, "RS(255,223) in each kind of layout against the plain one"},
    Group{"link", link_group, "the whole receiver against libfec's two decoders, on each kernel"},
    Group{"link-rates", link_rates_group, "its frame error rates, in 100000 frames a --seconds"},
    Group{"batch", batch_group,
          "batches against libfec on each kernel, and two threads against one"},
    Group{"command", command_group, "rslist decode on a 1 GB stream, and rslist simulate"},
    Group{"python", python_group, "the Python package on an array of words, and on one word"},
    Group{"tenfold", tenfold_group, "time and memory of whole runs, and at ten times their size"},
};

struct Flags {
    std::vector<std::string> groups;
    std::string filter;
    bool json = false;
    bool list = false;
    bool cpu_time = false;
    Settings settings;
};

void declare(CLI::App& app, Flags& flags) {
    std::vector<std::string> names;
    std::string footer = "Groups:\n";
    for (const Group& group : groups) {
        names.emplace_back(group.name);
        footer += fmt::format("  {:<12}{}\n", group.name, group.description);
    }
    app.footer(footer + "\nExit status: 0, even if a target is missed; 1 if a row has an error; "
                        "2 for bad usage.\n\nExample:\n  rslist-bench workloads --filter W2");
    Settings& settings = flags.settings;
    app.add_option("groups", flags.groups, "The groups to run; by default all")
        ->check(CLI::IsMember(names).description(""));
    app.add_option("--filter", flags.filter, "Only rows whose GROUP/NAME matches this regex");
    app.add_flag("--list", flags.list, "Name the rows and run none");
    app.add_flag("--json", flags.json, "One JSON object for the machine, then one a row");
    app.add_option("--seconds", settings.timing.seconds, "The least time for each job of a row")
        ->check(CLI::PositiveNumber)
        ->capture_default_str();
    app.add_flag("--cpu-time", flags.cpu_time,
                 "Use CPU time, for a busy machine; stages, threads and commands keep wall time");
    app.add_option("--forced-within", settings.forced_within,
                   "Skip forced choices estimated at more than this many times the planner's")
        ->capture_default_str();
    app.add_option("--seed", settings.seed, "Picks the words")->capture_default_str();
    app.add_option("--plot", settings.plot,
                   "Draw the growth group's time against n (.svg or .png)");
}

std::optional<double> unit_seconds(const Settings& settings) {
    try {
        return time_in_turns({unit_u(settings.seed)}, settings.timing)[0].median;
    } catch (const std::runtime_error&) {
        return {}; // Each row in U gives the reason.
    }
}

int run(Flags flags) {
    Settings& settings = flags.settings;
    if (flags.cpu_time) {
        settings.timing.clock = CLOCK_THREAD_CPUTIME_ID;
    }
    if (!settings.plot.empty()) {
        static_cast<void>(image_format(settings.plot));
    }
    settings.wanted = [filter = std::regex{flags.filter}, list = flags.list](const auto& name) {
        const bool matches = std::regex_search(name, filter);
        if (matches && list) {
            fmt::print("{}\n", name);
        }
        return matches && !list;
    };
    keep_heap_warm();
    Report report{flags.json};
    if (!flags.list) {
        report.begin(unit_seconds(settings));
    }
    for (const Group& group : groups) {
        if (flags.groups.empty() || std::ranges::count(flags.groups, group.name) > 0) {
            Suite suite{group.name, settings, report};
            group.run(suite);
        }
    }
    if (!flags.list) {
        report.end();
    }
    return report.errors() == 0 ? 0 : 1;
}

} // namespace
} // namespace rslist::apps::bench

int main(int argc, char** argv) try {
    CLI::App app{"Measures rslist against its speed and memory targets.", "rslist-bench"};
    rslist::apps::bench::Flags flags;
    declare(app, flags);
    rslist::apps::refuse_empty_values({argv, static_cast<std::size_t>(argc)});
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : 2;
    }
    return run(flags);
} catch (const std::exception& error) {
    std::fprintf(stderr, "rslist-bench: %s\n", error.what());
    return 2;
}
