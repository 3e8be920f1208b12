#include "decoder/planning/radius_ladder.hpp"

#include "decoder/planning/last_where.hpp"

namespace rslist::detail {
namespace {

constexpr std::size_t cached_ladders = 256;
// A step is tried first if it costs at most this part of the next.
constexpr double step_share = 0.06;

bool is_free_to_skip(const Code& code, const DecoderOptions& options) {
    const bool any_mode = options.mode == Mode::automatic || code.family() != Family::reed_solomon;
    return options.mode == Mode::unique || (any_mode && options.solver == Solver::automatic);
}

} // namespace

RadiusLadder::RadiusLadder(const Code& code, const DecoderOptions& options)
    : code_{code}, options_{options}, planner_{code, options}, takes_shortcuts_{is_free_to_skip(
                                                                   code, options)},
      cache_(std::min(code.distance(), cached_ladders)), selected_{cache_.data()} {}

bool RadiusLadder::select_other(std::size_t erasures) {
    if (erasures >= code_.distance()) {
        return false;
    }
    selected_ = &cache_[erasures % cached_ladders];
    if (selected_->erasures != erasures) {
        *selected_ = {erasures, planner_.in_force(erasures), {}};
    }
    return true;
}

const std::vector<Plan>& RadiusLadder::steps() {
    if (!selected_->steps.empty()) {
        return selected_->steps;
    }
    const std::size_t erasures = selected_->erasures;
    // A Reed-Solomon decoder has tried t already.
    const std::size_t lowest =
        planner_.unique_radius(erasures) + (code_.family() == Family::reed_solomon ? 1 : 0);
    std::vector<Plan> plans{last()};
    while (takes_shortcuts_ && plans.back().radius > 0) {
        const auto cheap = last_where(lowest, plans.back().radius - 1, [&](std::size_t radius) {
            const std::optional<Plan> plan = planner_.fitting(radius, erasures);
            return plan && plan->seconds <= step_share * plans.back().seconds;
        });
        if (!cheap) {
            break;
        }
        plans.push_back(planner_.fitting(*cheap, erasures).value());
    }
    selected_->steps.assign(plans.rbegin(), plans.rend());
    return selected_->steps;
}

void RadiusLadder::require_asked_radius() const {
    if (options_.radius && *options_.radius != last().radius) {
        (void)planner_.required(selected_->erasures);
    }
}

} // namespace rslist::detail
