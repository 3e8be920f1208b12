#include "decoder/planning/block_plans.hpp"

#include "decoder/planning/interpolation_parameters.hpp"
#include "encoder/block_code.hpp"
#include "roots/cost.hpp"
#include "roots/extension_roots.hpp"
#include "support/fail.hpp"
#include "wire/layout.hpp"

#include <rslist/limits.hpp>

#include <array>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr double design_budget_seconds = 1;

const BlockDesign& design_of(const Code& code) {
    return static_cast<const BlockModel&>(code.model().canonical()).design();
}

// The cost of pruning the worst space of that dimension, which is below the fold and at most k.
//
// Over all blocks, the dimensions that a space of dimension r leaves add up to at most
// r * (k - r) / (fold - r + 1): Guruswami and Kopparty, "Explicit Subspace Designs". A branch
// that leaves j comes before agreement - 1 blocks that leave j or more, so such branches are few.
Cost pruning_cost(const Code& code, std::size_t dimension, std::size_t blocks,
                  std::size_t agreement) {
    constexpr double row_overhead = 20e-9;
    constexpr double vote_overhead = 50e-9;
    const auto row = static_cast<double>(code.length() + code.dimension());
    const double row_seconds = row * multiply_add_seconds(code.field());
    const std::size_t branches = blocks - agreement + 1;
    std::array<double, limits::variables> seconds{}; // For a space of each dimension.
    const std::size_t fewest_votes = agreement - (code.dimension() - 1) / code.block_size();
    const std::size_t winners = blocks / fewest_votes;
    seconds[1] = static_cast<double>(blocks) * vote_overhead +
                 2 * static_cast<double>(winners) * row_seconds;
    for (std::size_t r = 2; r <= dimension; ++r) {
        const double row_operations = static_cast<double>((r + 1) * (r + 2)) / 2;
        seconds[r] = row_operations * (static_cast<double>(blocks) * row_overhead +
                                       static_cast<double>(branches + 1) * row_seconds);
        const std::size_t total = r * (code.dimension() - r) / (code.block_size() - r + 1);
        for (std::size_t j = 1; j < r && total / j >= agreement; ++j) {
            const std::size_t count = std::min(branches, total / j - agreement + 1);
            seconds[r] += static_cast<double>(count) * (seconds[j] - seconds[j - 1]);
        }
        seconds[r] = std::max(seconds[r], seconds[r - 1]);
    }
    const auto rows = static_cast<double>((dimension + 1) * (dimension + 1));
    return {seconds[dimension], rows * row * static_cast<double>(code.field().symbol_bytes())};
}

/// One radius, in one number of variables, on the code that the erasures leave.
class Attempt {
public:
    Attempt(const Code& code, std::size_t radius, std::size_t erasures, std::size_t variables)
        : code_{code}, blocks_{code.positions() - erasures}, radius_{radius},
          variables_{variables}, k_{static_cast<double>(code.dimension())} {
        const std::size_t points = points_in_block(code, variables);
        goal_ = {.points = static_cast<std::int64_t>(blocks_ * points),
                 .agreement = static_cast<std::int64_t>((blocks_ - radius) * points),
                 .weight = static_cast<std::int64_t>(code.dimension() - 1),
                 .variables = static_cast<std::int64_t>(variables)};
    }

    [[nodiscard]] const InterpolationGoal& goal() const { return goal_; }

    [[nodiscard]] std::optional<Plan> plan(const DecoderOptions& options) const {
        const auto parameters = least_parameters(goal_, longest_list());
        const std::optional<Cost> roots =
            parameters ? roots_cost(static_cast<double>(parameters->list_size)) : std::nullopt;
        if (!parameters || !roots) {
            return std::nullopt;
        }
        const ProblemShape shape = shape_of(*parameters);
        const Solver solver = choose_solver(code_.field(), options.solver, shape,
                                            static_cast<double>(options.max_memory));
        const Cost interpolation = solver_cost(code_.field(), solver, shape);
        constexpr double bytes_a_symbol = 100;
        return Plan{.radius = radius_,
                    .mode = block_mode(code_),
                    .solver = solver,
                    .multiplicity = static_cast<std::size_t>(parameters->multiplicity),
                    .list_size = static_cast<std::size_t>(parameters->list_size),
                    .equations = static_cast<std::size_t>(shape.equations),
                    .seconds = interpolation.seconds + roots->seconds + encoding_seconds(),
                    .memory = interpolation.memory + roots->memory +
                              bytes_a_symbol * static_cast<double>(code_.length())};
    }

private:
    [[nodiscard]] std::uint64_t longest_list() const {
        if (variables_ == 1) {
            return limits::monomials;
        }
        // Below h, no two monomials meet when Y_i becomes Y^(h^(i-1)).
        return code_.family() == Family::folded ? 1 : design_of(code_).exponent - 1;
    }

    [[nodiscard]] ProblemShape shape_of(InterpolationParameters parameters) const {
        const std::int64_t m = parameters.multiplicity;
        const std::int64_t s = goal_.variables;
        const std::int64_t anchors = s == 1 ? goal_.weight + 1 : 0; // Of re-encoding.
        const std::int64_t equations = (goal_.points - anchors) * count_monomials(s + 1, m - 1);
        return {.equations = static_cast<double>(equations),
                .unknowns = static_cast<double>(count_monomials(s, parameters.list_size)),
                .moduli = static_cast<double>(count_monomials(s, m - 1)),
                .longest_bound =
                    static_cast<double>(m * (goal_.agreement - (s == 1 ? goal_.weight : 0)))};
    }

    [[nodiscard]] double encoding_seconds() const {
        const auto n = static_cast<double>(code_.length());
        return 2 * std::log2(n + 1) * product_seconds(code_.field(), std::min(n / 2, 2 * k_));
    }

    [[nodiscard]] std::optional<Cost> roots_cost(double list_size) const {
        const Field& field = code_.field();
        const auto s = static_cast<double>(variables_);
        if (variables_ == 1) {
            return Cost{root_finding_seconds(field, list_size + 1, k_) + 2 * encoding_seconds()};
        }
        if (code_.family() == Family::parvaresh_vardy) {
            const auto h = static_cast<double>(design_of(code_).exponent);
            return extension_roots_cost(field, k_, list_size * std::pow(h, s - 1));
        }
        Cost cost = pruning_cost(code_, std::min(variables_ - 1, code_.dimension()), blocks_,
                                 blocks_ - radius_);
        cost.seconds += s * (s * product_seconds(field, k_) + encoding_seconds());
        return cost;
    }

    const Code& code_;
    std::size_t blocks_;
    std::size_t radius_;
    std::size_t variables_;
    double k_;
    InterpolationGoal goal_{};
};

std::optional<BlockPlan> fastest_plan(const Code& code, const DecoderOptions& options,
                                      std::size_t radius, std::size_t erasures,
                                      std::size_t fewest_variables) {
    const auto rank = [&](const Plan& plan) {
        return std::pair{plan.memory > static_cast<double>(options.max_memory), plan.seconds};
    };
    std::optional<BlockPlan> best;
    for (std::size_t s = fewest_variables; s <= design_of(code).variables; ++s) {
        const std::optional<Plan> plan = Attempt{code, radius, erasures, s}.plan(options);
        if (plan && (!best || rank(*plan) < rank(best->plan))) {
            best = {*plan, s};
        }
    }
    return best;
}

} // namespace

Mode block_mode(const Code& code) noexcept {
    return code.family() == Family::folded ? Mode::folded : Mode::parvaresh_vardy;
}

std::size_t points_in_block(const Code& code, std::size_t variables) noexcept {
    return code.family() == Family::folded ? code.block_size() - variables + 1 : 1;
}

void require_block_options(const Code& code, const DecoderOptions& options) {
    const std::string_view family = code.family() == Family::folded ? "folded" : "Parvaresh-Vardy";
    if (options.mode != Mode::automatic && options.mode != block_mode(code)) {
        fail(ErrorKind::unsupported, "mode ", name(options.mode), " does not decode ", family,
             " codes: the mode must be auto or ", name(block_mode(code)));
    }
    if (options.lambda) {
        fail(ErrorKind::unsupported, "lambda is for soft input, which ", family,
             " codes do not take");
    }
}

std::optional<BlockPlan> plan_block_code(const Code& code, const DecoderOptions& options,
                                         std::size_t radius, std::size_t erasures) {
    return fastest_plan(code, options, radius, erasures, 1);
}

bool is_design_radius(const Code& code, std::size_t radius, std::size_t erasures) {
    const std::optional<BlockPlan> fastest = fastest_plan(code, {}, radius, erasures, 2);
    return fastest && fastest->plan.seconds <= design_budget_seconds;
}

std::string exponent_obstacle(const Code& code, std::size_t radius, std::size_t erasures) {
    if (code.family() != Family::parvaresh_vardy) {
        return {};
    }
    const auto [variables, h] = design_of(code);
    for (std::size_t s = 2; s <= variables; ++s) {
        const auto parameters =
            least_parameters(Attempt{code, radius, erasures, s}.goal(), limits::monomials);
        if (parameters) {
            const auto list_size = static_cast<std::size_t>(parameters->list_size);
            return message(": it needs list size ", list_size, " in ", s,
                           " variables, and the exponent h = ", h,
                           list_size >= h
                               ? " must be above the list size"
                               : " then takes the degree of root-finding past its limit");
        }
    }
    return {};
}

} // namespace rslist::detail
