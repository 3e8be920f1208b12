#include "coding/soft_plan.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/json.hpp"
#include "cli/code_flags.hpp"
#include "coding/plan_text.hpp"

#include <rslist/limits.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rslist::apps {
namespace {

/// Why a ladder that may use ordered statistics has none.
std::string why_only_koetter_vardy(const Code& code, SoftKind kind, DecoderOptions options) {
    options.effort = limits::effort;
    options.max_seconds = std::numeric_limits<double>::max();
    options.max_memory = std::numeric_limits<std::uint64_t>::max();
    const std::vector<SoftStage> all = plan_soft(code, kind, options);
    const auto first = std::ranges::find(all, Mode::osd, &SoftStage::mode);
    return "the ladder ends at Koetter-Vardy, as ordered statistics " +
           (first == all.end() ? "is not affordable on this code"
                               : fmt::format("is not affordable here: its first stage is at "
                                             "--effort {}, and takes {} and {}",
                                             first->effort, rough_time(first->seconds),
                                             rough_size(first->memory)));
}

} // namespace

SoftPlan::SoftPlan(const Code& code, SoftKind kind, const DecoderOptions& options)
    : title_{
          fmt::format("{} from {}: a word that hard decoding loses", describe(code), name(kind))} {
    if (options.mode != Mode::automatic && options.mode != Mode::kv && options.mode != Mode::osd) {
        fail("--mode {} decodes only hard decisions, so it has no soft stages", name(options.mode));
    }
    std::vector<SoftStage> stages = plan_soft(code, kind, options);
    const bool wants_more =
        options.mode == Mode::automatic && (options.effort ? *options.effort > 0 : !options.lambda);
    if (wants_more && std::ranges::count(stages, Mode::osd, &SoftStage::mode) == 0) {
        why_it_stops_ = why_only_koetter_vardy(code, kind, options);
    }
    std::ranges::stable_sort(stages, {}, [](const SoftStage& stage) {
        return std::pair{stage.effort, stage.method};
    });
    double total = 0;
    for (const SoftStage& stage : stages) {
        if (groups_.empty() || groups_.back().all.effort != stage.effort ||
            groups_.back().all.method != stage.method) {
            groups_.push_back(
                {{.effort = stage.effort, .mode = stage.mode, .method = stage.method}});
        }
        Group& group = groups_.back();
        ++group.stages;
        group.all.seconds += stage.seconds;
        group.all.memory = std::max(group.all.memory, stage.memory);
        group.all.lambda = std::max(group.all.lambda, stage.lambda);
        total += stage.seconds;
        group.total_seconds = total;
    }
}

std::string SoftPlan::as_text() const {
    Table table{{"effort", "mode", "method", "stages", "time", "total", "memory"}};
    for (const Group& group : groups_) {
        const SoftStage& all = group.all;
        table.push_back({std::to_string(all.effort), std::string{name(all.mode)},
                         all.mode == Mode::kv
                             ? fmt::format("{} up to lambda {}", all.method, all.lambda)
                             : std::string{all.method},
                         std::to_string(group.stages), rough_time(all.seconds),
                         rough_time(group.total_seconds), rough_size(all.memory)});
    }
    return fmt::format("{}\n\n{}{}", title_, render(table),
                       why_it_stops_.empty() ? "" : "\nIt stops here: " + why_it_stops_ + '\n');
}

std::string SoftPlan::as_json() const {
    std::string text;
    for (const Group& group : groups_) {
        const SoftStage& all = group.all;
        text += json_line({{"effort", all.effort},
                           {"mode", name(all.mode)},
                           {"method", all.method},
                           {"stages", group.stages},
                           {"lambda", all.mode == Mode::kv ? json_real(all.lambda) : Json()},
                           {"seconds", json_real(all.seconds)},
                           {"total_seconds", json_real(group.total_seconds)},
                           {"memory", json_real(std::nearbyint(all.memory))}});
    }
    return text;
}

} // namespace rslist::apps
