#include "decoder/planning/planner.hpp"

#include "decoder/planning/block_plans.hpp"
#include "decoder/planning/last_where.hpp"
#include "decoder/planning/noise_bound.hpp"
#include "decoder/planning/option_checks.hpp"
#include "decoder/planning/reed_solomon_plans.hpp"
#include "support/fail.hpp"
#include "support/quantities.hpp"

#include <algorithm>
#include <cmath>

namespace rslist {
namespace detail {
namespace {

// What a default radius may cost for a word, unless unique decoding is already near it.
constexpr double default_budget_seconds = 5e-4;
constexpr double budget_over_unique = 4;

bool has_blocks(const Code& code) {
    return code.family() != Family::reed_solomon;
}

std::optional<Plan> plan_for_family(const Code& code, const DecoderOptions& options,
                                    std::size_t radius, std::size_t erasures) {
    if (!has_blocks(code)) {
        return plan_reed_solomon(code, options, radius, erasures);
    }
    const std::optional<BlockPlan> found = plan_block_code(code, options, radius, erasures);
    return found ? std::optional{found->plan} : std::nullopt;
}

} // namespace

Planner::Planner(const Code& code, const DecoderOptions& options) : code_{code}, options_{options} {
    require_valid(code, options);
}

std::size_t Planner::unique_radius(std::size_t erasures) const noexcept {
    return (code_.distance() - 1 - erasures) / 2;
}

std::optional<Plan> Planner::reaching(const DecoderOptions& options, std::size_t radius,
                                      std::size_t erasures) const {
    if (radius >= code_.distance() - erasures) {
        return std::nullopt;
    }
    std::optional<Plan> plan = plan_for_family(code_, options, radius, erasures);
    if (plan) {
        // Past the Johnson radius the list itself can be most of the work.
        constexpr double seconds_a_symbol = 5e-9;
        const double list_size = std::exp(log_expected_list_size(code_, radius, erasures));
        const double symbols = list_size * static_cast<double>(code_.length() + code_.dimension());
        plan->seconds += symbols * seconds_a_symbol;
        plan->memory += 2 * symbols * sizeof(Symbol);
        plan->false_accept = std::min(1.0, list_size * std::exp(log_passing_share(options_.crc)));
    }
    return plan;
}

std::optional<Plan> Planner::fitting(std::size_t radius, std::size_t erasures) const {
    const std::optional<Plan> plan = reaching(options_, radius, erasures);
    const bool fits = plan && plan->seconds <= options_.max_seconds &&
                      plan->memory <= static_cast<double>(options_.max_memory);
    return fits ? plan : std::nullopt;
}

std::optional<std::size_t> Planner::largest(std::size_t erasures) const {
    return last_where(0, code_.distance() - 1 - erasures,
                      [&](std::size_t radius) { return fitting(radius, erasures).has_value(); });
}

std::optional<Plan> Planner::by_default(std::size_t erasures) const {
    // The solver has no say, so that results do not depend on it.
    const DecoderOptions neutral{.mode = options_.mode};
    const std::size_t t = unique_radius(erasures);
    const std::optional<Plan> at_t = reaching(neutral, t, erasures);
    const double budget =
        std::max(default_budget_seconds, at_t ? budget_over_unique * at_t->seconds : 0);
    const auto is_safe = [&](std::size_t radius) {
        return std::exp(log_expected_list_size(code_, radius, erasures) +
                        log_passing_share(options_.crc)) <= options_.max_false_accept;
    };
    const auto is_cheap = [&](std::size_t radius) {
        const std::optional<Plan> plan = reaching(neutral, radius, erasures);
        return (plan && plan->seconds <= budget) ||
               (has_blocks(code_) && is_design_radius(code_, radius, erasures));
    };
    const std::size_t wanted =
        last_where(t + 1, code_.distance() - 1 - erasures, [&](std::size_t radius) {
            return is_safe(radius) && is_cheap(radius);
        }).value_or(t);
    if (const std::optional<Plan> plan = fitting(wanted, erasures)) {
        return plan;
    }
    const std::optional<std::size_t> limit = largest(erasures);
    return limit ? fitting(std::min(*limit, wanted), erasures) : std::nullopt;
}

Plan Planner::required(std::size_t erasures) const {
    const std::optional<Plan> plan =
        options_.radius ? fitting(*options_.radius, erasures) : by_default(erasures);
    if (!plan) {
        refuse(options_.radius.value_or(0), erasures);
    }
    return *plan;
}

Plan Planner::in_force(std::size_t erasures) const {
    std::optional<Plan> plan = options_.radius ? fitting(*options_.radius, erasures) : std::nullopt;
    plan = plan ? plan : by_default(erasures);
    return plan ? *plan : required(erasures);
}

void Planner::refuse(std::size_t radius, std::size_t erasures) const {
    const std::string subject =
        message("radius ", radius, erasures == 0 ? "" : message(" with ", erasures, " erased"));
    const std::optional<std::size_t> limit = largest(erasures);
    const std::string advice =
        limit ? message("; the largest radius that fits is ", *limit) : "; no radius fits";
    const std::optional<Plan> plan = reaching(options_, radius, erasures);
    if (!plan) {
        const std::string solver = options_.solver == Solver::automatic
                                       ? ""
                                       : message(" with solver ", name(options_.solver));
        const bool below_distance = radius < code_.distance() - erasures;
        fail(ErrorKind::unsupported, subject, " is out of reach of mode ", name(options_.mode),
             solver, below_distance ? exponent_obstacle(code_, radius, erasures) : "", advice);
    }
    if (plan->seconds > options_.max_seconds) {
        constexpr double years = 1e8; // Estimates this large mean only that.
        fail(ErrorKind::limit, subject, " would take ",
             plan->seconds < years ? "about " + time_text(plan->seconds) : "years",
             " a word, past the time limit of ", time_text(options_.max_seconds), advice);
    }
    fail(ErrorKind::limit, subject, " would take about ",
         memory_text(static_cast<double>(plan->memory)), ", past the memory limit of ",
         memory_text(static_cast<double>(options_.max_memory)), advice);
}

} // namespace detail

namespace {

void require_decodable(const Code& code, std::size_t erasures) {
    if (erasures >= code.distance()) {
        detail::fail(ErrorKind::argument, detail::count_text(erasures, "erasure"),
                     erasures == 1 ? " leaves" : " leave",
                     " too little to decode: there can be at most ", code.distance() - 1);
    }
}

} // namespace

Plan plan(const Code& code, const DecoderOptions& options, std::size_t erasures) {
    require_decodable(code, erasures);
    return detail::Planner{code, detail::completed(options)}.required(erasures);
}

std::size_t largest_radius(const Code& code, const DecoderOptions& options, std::size_t erasures) {
    require_decodable(code, erasures);
    const DecoderOptions known = detail::completed(options);
    const detail::Planner planner{code, known};
    const std::optional<std::size_t> limit = planner.largest(erasures);
    return limit ? *limit : planner.required(erasures).radius;
}

} // namespace rslist
