#include "apps/common/failure.hpp"
#include "apps/common/json.hpp"
#include "apps/common/text.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/plan_text.hpp"
#include "coding/soft_plan.hpp"
#include "subcommands.hpp"

#include <rslist/decoder.hpp>
#include <rslist/error.hpp>
#include <rslist/limits.hpp>
#include <rslist/plan.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace rslist::apps {
namespace {

constexpr Flag plan_json_flag{"--json", "", "Write each row as a line of JSON"};
constexpr Flag plan_erasures_flag{"--erasures", "LIST", "Positions that are erased"};
constexpr Flag one_radius_flag{radius_flag.name, radius_flag.value, "Show only this radius"};

/// What a folded or Parvaresh-Vardy code reaches with one choice of s.
struct Reach {
    std::size_t variables;
    std::size_t default_radius;
    std::size_t largest_radius;
};

/// All that the subcommand shows.
struct Survey {
    std::string title;
    std::size_t default_radius = 0;
    std::vector<Plan> plans{};
    std::vector<Reach> reaches{};
    std::string why_it_stops{};
};

/// From `first` to `last`: all of them if they are few, else both ends and even steps between.
std::set<std::size_t> radii_to_show(std::size_t first, std::size_t last) {
    constexpr std::size_t at_each_end = 8;
    constexpr std::size_t steps = 32;
    std::set<std::size_t> radii;
    for (std::size_t i = 0; i < at_each_end && first + i <= last; ++i) {
        radii.insert({first + i, last - i});
    }
    for (std::size_t i = 0; i < steps; ++i) {
        radii.insert(first + (last - first) * i / steps);
    }
    return radii;
}

/// Adds the plan for `radius`, or keeps the planner's reason for refusing it.
void try_radius(const Code& code, DecoderOptions options, std::size_t erasures, std::size_t radius,
                Survey& survey) {
    options.radius = radius;
    try {
        survey.plans.push_back(plan(code, options, erasures));
    } catch (const Error& refusal) {
        survey.why_it_stops = refusal.what();
    }
}

Survey survey_radii(const Code& code, DecoderOptions options, std::size_t erasures) {
    Survey survey{.title = fmt::format("{}: d = {}, t = {}{}", describe(code), code.distance(),
                                       code.unique_radius(),
                                       erasures > 0 ? ", " + counted(erasures, "erasure") : "")};
    if (options.radius) {
        survey.plans.push_back(plan(code, options, erasures));
    }
    const bool one_radius = std::exchange(options.radius, std::nullopt).has_value();
    survey.default_radius = plan(code, options, erasures).radius;
    if (!one_radius) {
        const std::size_t last = largest_radius(code, options, erasures);
        const std::size_t unique = (code.distance() - 1 - erasures) / 2;
        std::set<std::size_t> radii = radii_to_show(std::min(unique, last), last);
        radii.insert({survey.default_radius, last + 1});
        for (const std::size_t radius : radii) {
            try_radius(code, options, erasures, radius, survey);
        }
    }
    return survey;
}

/// One Reach for each s up to the block size that the code and the options allow.
std::vector<Reach> survey_variables(const Arguments& arguments, std::size_t block_size,
                                    DecoderOptions options, std::size_t erasures) {
    options.radius.reset();
    std::vector<Reach> reaches;
    for (std::size_t s = 1; s <= std::min(block_size, limits::variables); ++s) {
        try {
            const Code code = code_from(arguments, s);
            reaches.push_back(
                {s, plan(code, options, erasures).radius, largest_radius(code, options, erasures)});
        } catch (const Error&) {
            continue;
        }
    }
    return reaches;
}

std::vector<std::string> row_of(const Plan& plan, bool is_default) {
    const bool interpolates = plan.solver != Solver::automatic;
    const auto if_used = [&](auto value) { return interpolates ? fmt::format("{}", value) : "-"; };
    return {std::to_string(plan.radius), std::string{name(plan.mode)},
            if_used(plan.multiplicity),  if_used(plan.list_size),
            if_used(name(plan.solver)),  rough_time(plan.seconds),
            rough_size(plan.memory),     fmt::format("{:.2g}", plan.false_accept),
            is_default ? "default" : ""};
}

std::string as_text(const Survey& survey) {
    Table plans{{"radius", "mode", "m", "l", "solver", "time", "memory", "false accept"}};
    for (const Plan& plan : survey.plans) {
        plans.push_back(row_of(plan, plan.radius == survey.default_radius));
    }
    Table reaches{{"s", "usual radius", "largest radius"}};
    for (const Reach& reach : survey.reaches) {
        reaches.push_back({std::to_string(reach.variables), std::to_string(reach.default_radius),
                           std::to_string(reach.largest_radius)});
    }
    return fmt::format(
        "{}\n\n{}{}{}", survey.title, survey.reaches.empty() ? "" : render(reaches) + '\n',
        render(plans),
        survey.why_it_stops.empty() ? "" : "\nIt stops here: " + survey.why_it_stops + '\n');
}

std::string as_json(const Survey& survey) {
    std::string text;
    for (const Plan& plan : survey.plans) {
        text += json_line(
            {{"radius", plan.radius},
             {"mode", name(plan.mode)},
             {"multiplicity", plan.multiplicity},
             {"list_size", plan.list_size},
             {"solver", plan.solver == Solver::automatic ? Json() : Json(name(plan.solver))},
             {"equations", plan.equations},
             {"seconds", json_real(plan.seconds)},
             {"memory", json_real(std::nearbyint(plan.memory))},
             {"false_accept", json_real(plan.false_accept)},
             {"default", plan.radius == survey.default_radius}});
    }
    for (const Reach& reach : survey.reaches) {
        text += json_line({{"variables", reach.variables},
                           {"default_radius", reach.default_radius},
                           {"largest_radius", reach.largest_radius}});
    }
    return text;
}

ExitStatus show(const Arguments& arguments, const std::string& text,
                const std::string& why_it_stops) {
    Output output = output_from(arguments);
    output.write(text);
    output.close();
    if (arguments.has(plan_json_flag) && !why_it_stops.empty()) {
        note(why_it_stops);
    }
    return ExitStatus::success;
}

/// That of --soft. A flag that only soft decoding has stands for the field's usual kind.
std::optional<SoftKind> kind_to_plan(const Arguments& arguments, const Code& code,
                                     const DecoderOptions& options) {
    if (!arguments.has(soft_flag) &&
        (options.effort || options.lambda || options.mode == Mode::osd)) {
        return code.field().is_binary() ? SoftKind::llr : SoftKind::probabilities;
    }
    return soft_kind_from(arguments);
}

ExitStatus show_plan(const Arguments& arguments) {
    const Code code = code_from(arguments);
    const DecoderOptions options = decoder_options_from(arguments);
    if (options.crc != Crc::none) {
        static_cast<void>(
            Decoder{code, options}); // It refuses a check that does not fit the message.
    }
    const bool json = arguments.has(plan_json_flag);
    if (const auto kind = kind_to_plan(arguments, code, options)) {
        arguments.refuse({one_radius_flag, plan_erasures_flag},
                         "does not go with a plan for soft input");
        const SoftPlan ladder{code, *kind, options};
        return show(arguments, json ? ladder.as_json() : ladder.as_text(), ladder.why_it_stops());
    }
    const std::size_t erasures =
        positions_from(arguments, plan_erasures_flag, code.positions()).size();
    Survey survey = survey_radii(code, options, erasures);
    if (code.family() != Family::reed_solomon) {
        survey.reaches = survey_variables(arguments, code.block_size(), options, erasures);
    }
    return show(arguments, json ? as_json(survey) : as_text(survey), survey.why_it_stops);
}

} // namespace

Subcommand plan_subcommand() {
    return {.name = "plan",
            .summary = "Show what each radius or effort costs, and how often noise passes",
            .groups = {{"Output", {output_flag, plan_json_flag}},
                       code_flags(),
                       {"Decoding",
                        {one_radius_flag, plan_erasures_flag, mode_flag, crc_flag, solver_flag,
                         max_false_accept_flag, max_seconds_flag, max_memory_flag}},
                       {"Soft input", {soft_flag, effort_flag, lambda_flag}}},
            .examples = {"rslist plan --code ccsds",
                         "rslist plan --code ccsds --soft samples --effort 4",
                         "rslist plan --field 2^8 -n 255 -k 127 --mode gs --erasures 0..9"},
            .run = show_plan};
}

} // namespace rslist::apps
