#include "report.hpp"

#include "machine.hpp"

#include "apps/common/json.hpp"
#include "apps/common/text.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

namespace rslist::apps::bench {
namespace {

constexpr std::string_view columns = "  {:<28}{:>10}{:>10}{:>9} {:<13}{:<11}{}";

void print_line(std::string line) {
    line.erase(line.find_last_not_of(' ') + 1);
    fmt::print("{}\n", line);
    std::fflush(stdout);
}

Json timing_json(const Timing& timing) {
    return {{"median", timing.median}, {"p95", timing.high}, {"samples", timing.samples}};
}

Json plan_json(const Plan& plan) {
    return {{"mode", name(plan.mode)},     {"solver", name(plan.solver)},
            {"radius", plan.radius},       {"multiplicity", plan.multiplicity},
            {"list_size", plan.list_size}, {"equations", plan.equations},
            {"seconds", plan.seconds},     {"memory", plan.memory}};
}

Json row_json(const Row& row) {
    if (!row.error.empty()) {
        return {{"error", row.error}};
    }
    Json json{{"figure", row.figure}, {"unit", row.unit}};
    if (row.target) {
        json[row.target->is_floor ? "at_least" : "at_most"] = row.target->bound;
        json["met"] = row.met();
    }
    if (row.timing) {
        json["seconds"] = timing_json(*row.timing);
    }
    if (row.baseline) {
        json["baseline_seconds"] = timing_json(*row.baseline);
    }
    if (row.plan) {
        json["plan"] = plan_json(*row.plan);
    }
    if (row.stages) {
        for (const Stage& stage : pipeline) {
            json["stage_seconds"][stage.name] = (*row.stages).*stage.seconds;
        }
    }
    for (const auto& [size, seconds] : row.curve) {
        json["curve"].push_back({{"size", size}, {"seconds", seconds}});
    }
    if (!row.note.empty()) {
        json["note"] = row.note;
    }
    return json;
}

std::string plan_text(const Plan& plan) {
    const std::string interpolation =
        plan.multiplicity == 0 ? ""
                               : fmt::format(", {}, m = {}, l = {}, M = {}", name(plan.solver),
                                             plan.multiplicity, plan.list_size, plan.equations);
    return fmt::format("{}{}, estimated {}", name(plan.mode), interpolation,
                       duration_text(plan.seconds));
}

std::string stages_text(const StageTimes& times) {
    std::string text;
    for (const Stage& stage : pipeline) {
        if (times.*stage.seconds > 0) {
            text += fmt::format("{}{} {}", text.empty() ? "" : ", ", stage.name,
                                duration_text(times.*stage.seconds));
        }
    }
    return text;
}

std::string curve_text(const std::vector<ChartPoint>& curve) {
    std::string text;
    for (const auto& [size, seconds] : curve) {
        text += fmt::format("{}{}: {}", text.empty() ? "" : ", ", size, duration_text(seconds));
    }
    return text;
}

void print_row(std::string_view name, const Row& row) {
    if (!row.error.empty()) {
        print_line(fmt::format("  {:<28}error: {}", name, row.error));
        return;
    }
    std::string target;
    std::string verdict;
    if (row.target) {
        target = fmt::format("{} {}", row.target->is_floor ? ">=" : "<=", row.target->bound);
        verdict = row.met() ? "met" : "MISSED";
    }
    print_line(fmt::format(columns, name, row.timing ? duration_text(row.timing->median) : "",
                           row.timing ? duration_text(row.timing->high) : "",
                           three_digits(row.figure), row.unit, target, verdict));
    for (const std::string& detail :
         {row.plan ? plan_text(*row.plan) : "", row.stages ? stages_text(*row.stages) : "",
          curve_text(row.curve), row.note}) {
        if (!detail.empty()) {
            print_line("      " + detail);
        }
    }
}

} // namespace

void Report::begin(std::optional<double> unit_seconds) const {
    const benchmark::CPUInfo& cpu = benchmark::CPUInfo::Get();
    const double load = cpu.load_avg.empty() ? 0 : cpu.load_avg.front();
    if (json_) {
        print_line(Json{{"version", version()},
                        {"processor", processor_name()},
                        {"cpus", cpu.num_cpus},
                        {"load", load},
                        {"kernel", name(default_kernel())},
                        {"compiler", RSLIST_BENCH_BUILD},
                        {"u_seconds", unit_seconds ? Json(*unit_seconds) : Json()}}
                       .dump());
        return;
    }
    fmt::print("rslist {}, {} kernel, {}\n{}, {} CPUs, load {:.1f}\n", version(),
               name(default_kernel()), RSLIST_BENCH_BUILD, processor_name(), cpu.num_cpus, load);
    fmt::print(
        "U    = libfec's decode_rs_8 on RS(255,223) with 16 errors: {}\n"
        "P(M) = NTL's product of two polynomials of length M modulo 65537, on a warm heap\n\n",
        unit_seconds ? duration_text(*unit_seconds) : "libfec is missing");
    print_line(fmt::format(columns, "", "median", "p95", "figure", "", "target", ""));
}

void Report::add(std::string_view group, std::string_view name, const Row& row) {
    if (!row.error.empty()) {
        ++errors_;
    } else if (row.target) {
        ++(row.met() ? met_ : missed_);
    }
    if (json_) {
        Json json{{"group", group}, {"name", name}};
        json.update(row_json(row));
        print_line(json.dump());
        return;
    }
    if (group != group_) {
        group_ = group;
        print_line(group_);
    }
    print_row(name, row);
}

void Report::end() const {
    if (!json_) {
        fmt::print("\nTargets met: {}. Missed: {}. Rows with an error: {}.\n", met_, missed_,
                   errors_);
    }
}

} // namespace rslist::apps::bench
