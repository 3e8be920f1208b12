#include "decoder/planning/koetter_vardy_plans.hpp"

#include "roots/cost.hpp"
#include "support/fail.hpp"
#include "support/quantities.hpp"

#include <rslist/limits.hpp>

#include <cmath>

namespace rslist::detail {
namespace {

// A step just below a whole number gives the most for a largest multiplicity.
constexpr double nearly_one = 0.99;
constexpr std::size_t default_multiplicity = 8;
constexpr std::size_t first_step_multiplicity = 4;
constexpr double default_lambda_seconds = 0.25;

// The cost when every position has `ties` equally likely symbols.
Cost cost_with_ties(const Code& code, const DecoderOptions& options, std::size_t largest,
                    std::size_t ties) {
    const std::size_t m = largest / ties;
    const std::size_t at_point = m * (m + 1) / 2;
    const std::size_t k = code.dimension();
    const std::size_t conditions = code.length() * ties * at_point;
    if (k == 1 || m == 0) {
        return {};
    }
    const std::size_t bound = least_degree_bound(conditions, k - 1);
    const std::size_t unknowns = (bound - 1) / (k - 1) + 1;
    if (unknowns > limits::monomials) {
        return {HUGE_VAL, HUGE_VAL};
    }
    const ProblemShape shape{.equations = static_cast<double>(conditions - k * at_point),
                             .unknowns = static_cast<double>(unknowns),
                             .moduli = static_cast<double>(m * ties),
                             .longest_bound = static_cast<double>(bound - m * (k - 1))};
    const Field& field = code.field();
    Cost cost = solver_cost(
        field, choose_solver(field, options.solver, shape, static_cast<double>(options.max_memory)),
        shape);
    cost.seconds += root_finding_seconds(field, shape.unknowns, static_cast<double>(k));
    return cost;
}

// Certain symbols make the most conditions, and two-way ties the most that re-encoding leaves.
Cost worst_cost(const Code& code, const DecoderOptions& options, std::size_t largest) {
    const Cost certain = cost_with_ties(code, options, largest, 1);
    const Cost tied = cost_with_ties(code, options, largest, 2);
    return {std::max(certain.seconds, tied.seconds), std::max(certain.memory, tied.memory)};
}

// The largest multiplicity up to `wanted` whose cost is within the caps, or 0.
std::size_t affordable(const Code& code, const DecoderOptions& options, std::size_t wanted) {
    for (; wanted > 0; --wanted) {
        const Cost cost = worst_cost(code, options, wanted);
        if (cost.seconds <= options.max_seconds &&
            cost.memory <= static_cast<double>(options.max_memory)) {
            break;
        }
    }
    return wanted;
}

double lambda_for(std::size_t multiplicity) {
    return static_cast<double>(multiplicity) + nearly_one;
}

} // namespace

std::size_t least_degree_bound(std::size_t conditions, std::size_t weight) {
    // With l + 1 unknowns and a bound b there are (l + 1) * b - weight * l * (l + 1) / 2.
    for (std::size_t unknowns = 1;; ++unknowns) {
        const std::size_t bound =
            (conditions + weight * unknowns * (unknowns - 1) / 2) / unknowns + 1;
        if (bound <= unknowns * weight) {
            return bound;
        }
    }
}

void require_affordable_lambda(const Code& code, const DecoderOptions& options, double lambda) {
    const auto wanted = static_cast<std::size_t>(lambda);
    const std::size_t allowed = affordable(code, options, wanted);
    if (allowed < wanted) {
        const Cost cost = worst_cost(code, options, wanted);
        const std::string reason =
            std::isinf(cost.seconds)
                ? message(" could need more than the limit of ", limits::monomials, " powers of Y")
                : message(" could take ", time_text(cost.seconds), " and ",
                          memory_text(cost.memory), " a word, past the time limit of ",
                          time_text(options.max_seconds), " or the memory limit of ",
                          memory_text(static_cast<double>(options.max_memory)));
        fail(ErrorKind::limit, "lambda ", lambda, reason,
             allowed == 0 ? "; no lambda fits"
                          : message("; the largest lambda that fits is ", lambda_for(allowed)));
    }
}

Cost koetter_vardy_cost(const Code& code, const DecoderOptions& options, double lambda) {
    return worst_cost(code, options, static_cast<std::size_t>(lambda));
}

std::vector<double> lambda_steps(const Code& code, const DecoderOptions& options) {
    double last = options.lambda.value_or(0);
    if (!options.lambda) {
        // The solver has no say in what is cheap, so that results do not depend on it.
        const std::size_t cheap =
            affordable(code, {.max_seconds = default_lambda_seconds}, default_multiplicity);
        last = lambda_for(affordable(code, options, std::max<std::size_t>(cheap, 1)));
    }
    // A step is worth trying if its multiplicities are at most three quarters of the last one's.
    std::vector<double> steps;
    for (std::size_t m = first_step_multiplicity; 4 * m <= 3 * static_cast<std::size_t>(last);
         m *= 2) {
        steps.push_back(lambda_for(m));
    }
    steps.push_back(last);
    return steps;
}

} // namespace rslist::detail
