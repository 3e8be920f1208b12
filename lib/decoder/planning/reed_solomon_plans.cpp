#include "decoder/planning/reed_solomon_plans.hpp"

#include "approximation/cost.hpp"
#include "decoder/planning/interpolation_parameters.hpp"
#include "decoder/planning/noise_bound.hpp"
#include "decoder/planning/search_groups.hpp"
#include "roots/cost.hpp"

#include <rslist/limits.hpp>

#include <cmath>

namespace rslist::detail {
namespace {

// When a root of that weight must pass through `agreement` of n points.
std::optional<InterpolationParameters> smallest_parameters(std::int64_t n, std::int64_t agreement,
                                                           std::int64_t weight) {
    const bool below_johnson = agreement * agreement > n * weight;
    return below_johnson ? least_parameters({n, agreement, weight}, limits::monomials)
                         : std::nullopt;
}

/// One radius on the code that the erasures leave.
class Plans {
public:
    Plans(const Code& code, const DecoderOptions& options, std::size_t radius, std::size_t erasures)
        : field_{code.field()}, options_{options}, n_{static_cast<std::int64_t>(code.length() -
                                                                                erasures)},
          k_{static_cast<std::int64_t>(code.dimension())}, radius_{
                                                               static_cast<std::int64_t>(radius)} {}

    [[nodiscard]] bool within_half_distance() const { return 2 * radius_ <= n_ - k_; }

    // Syndromes, the key equation and one candidate, which every mode pays for.
    [[nodiscard]] Plan base(Mode mode) const {
        constexpr double overhead = 1e-7;
        constexpr double passes = 4;
        constexpr double arrays = 40;
        const auto n = static_cast<double>(n_);
        const double direct = n * static_cast<double>(n_ - k_) * multiply_add_seconds(field_);
        return {.radius = static_cast<std::size_t>(radius_),
                .mode = mode,
                .seconds = overhead + passes * std::min(direct, evaluation_seconds(n)),
                .memory = arrays * n * static_cast<double>(field_.symbol_bytes())};
    }

    [[nodiscard]] std::optional<Plan> guruswami_sudan() const {
        const auto parameters = smallest_parameters(n_, n_ - radius_, k_ - 1);
        if (!parameters) {
            return std::nullopt;
        }
        // Re-encoding shortens the unknowns below m, and the m-th is then the longest.
        const std::int64_t longest = parameters->multiplicity * (n_ - radius_ - k_ + 1);
        Plan plan = interpolating(Mode::gs, *parameters, n_ - k_, longest, k_);
        plan.seconds += 2 * evaluation_seconds(static_cast<double>(n_));
        return plan;
    }

    [[nodiscard]] std::optional<Plan> wu() const {
        if (within_half_distance()) {
            return base(Mode::wu);
        }
        const std::int64_t weight = 2 * radius_ - (n_ - k_ + 1);
        const auto parameters = smallest_parameters(n_, radius_, weight);
        if (!parameters) {
            return std::nullopt;
        }
        const std::int64_t longest =
            parameters->multiplicity * radius_ - parameters->list_size * weight / 2;
        return interpolating(Mode::wu, *parameters, n_, longest, weight + 1);
    }

    [[nodiscard]] Plan search() const {
        constexpr double setup = 2e-6;
        constexpr double member_overhead = 1e-9;
        constexpr double node_overhead = 25e-9;
        constexpr double hopeless = 1e30;
        const double sweep = static_cast<double>(n_) * multiply_add_seconds(field_);
        Plan plan = base(Mode::search);
        for (std::int64_t errors = radius_; 2 * errors > n_ - k_ && plan.seconds < hopeless;
             --errors) {
            const auto dimension = static_cast<std::size_t>(2 * errors - (n_ - k_) + 1);
            const SearchGroups groups = search_groups(static_cast<std::size_t>(n_), dimension,
                                                      static_cast<std::size_t>(errors));
            const auto count = static_cast<double>(groups.count);
            const double size = static_cast<double>(groups.positions) / count;
            const auto subsets = [&](std::size_t chosen) {
                return count * std::exp(std::min(log_binomial(size, static_cast<double>(chosen)),
                                                 std::log(hopeless)));
            };
            plan.seconds += setup + subsets(dimension - 1) * (member_overhead + 2 * sweep) +
                            subsets(dimension - 2) * (node_overhead + 4 * sweep);
            plan.memory += static_cast<double>(dimension * dimension * field_.symbol_bytes()) *
                           static_cast<double>(n_);
        }
        return plan;
    }

private:
    [[nodiscard]] double evaluation_seconds(double n) const {
        return 2 * std::log2(n) * product_seconds(field_, n / 2);
    }

    [[nodiscard]] Plan interpolating(Mode mode, InterpolationParameters parameters,
                                     std::int64_t points, std::int64_t longest,
                                     std::int64_t terms) const {
        const std::int64_t m = parameters.multiplicity;
        const std::int64_t equations = points * m * (m + 1) / 2;
        const ProblemShape shape{.equations = static_cast<double>(equations),
                                 .unknowns = static_cast<double>(parameters.list_size + 1),
                                 .moduli = static_cast<double>(m),
                                 .longest_bound = static_cast<double>(longest)};
        Plan plan = base(mode);
        plan.solver =
            choose_solver(field_, options_.solver, shape, static_cast<double>(options_.max_memory));
        plan.multiplicity = static_cast<std::size_t>(m);
        plan.list_size = static_cast<std::size_t>(parameters.list_size);
        plan.equations = static_cast<std::size_t>(equations);
        const Cost cost = solver_cost(field_, plan.solver, shape);
        plan.seconds +=
            cost.seconds + root_finding_seconds(field_, shape.unknowns, static_cast<double>(terms));
        plan.memory += cost.memory;
        return plan;
    }

    const Field& field_;
    const DecoderOptions& options_;
    std::int64_t n_;
    std::int64_t k_;
    std::int64_t radius_;
};

} // namespace

std::optional<Plan> plan_reed_solomon(const Code& code, const DecoderOptions& options,
                                      std::size_t radius, std::size_t erasures) {
    // Under kv and osd this plans the hard decisions, and a named solver is for the soft steps.
    const DecoderOptions unforced{.max_memory = options.max_memory};
    const DecoderOptions& chosen =
        options.mode == Mode::kv || options.mode == Mode::osd ? unforced : options;
    const Plans plans{code, chosen, radius, erasures};
    const bool free = chosen.mode == Mode::automatic && chosen.solver == Solver::automatic;
    if (free || chosen.mode == Mode::unique) {
        if (plans.within_half_distance()) {
            return plans.base(Mode::unique);
        }
    }
    std::optional<Plan> best;
    const auto consider = [&](const std::optional<Plan>& plan) {
        const auto rank = [&](const Plan& ranked) {
            return std::pair{ranked.memory > static_cast<double>(chosen.max_memory),
                             ranked.seconds};
        };
        if (plan && (!best || rank(*plan) < rank(*best))) {
            best = plan;
        }
    };
    const bool any_mode = chosen.mode == Mode::automatic;
    if (any_mode || chosen.mode == Mode::gs) {
        consider(plans.guruswami_sudan());
    }
    if (chosen.mode == Mode::wu || (any_mode && !plans.within_half_distance())) {
        consider(plans.wu());
    }
    if (free || chosen.mode == Mode::search) {
        consider(plans.search());
    }
    return best;
}

} // namespace rslist::detail
