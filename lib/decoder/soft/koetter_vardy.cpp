#include "decoder/soft/koetter_vardy.hpp"

#include "decoder/hard/curve_fitting.hpp"
#include "decoder/planning/koetter_vardy_plans.hpp"
#include "interpolation/conditions.hpp"

namespace rslist::detail {
namespace {

template <class F>
struct Assignment {
    WeightedPoints<F> anchors;
    WeightedPoints<F> others;
};

// The anchors are the decisions at the k most reliable positions, which saves the most conditions.
template <class F>
Assignment<F> assign_multiplicities(const GrsCode<F>& grs, const Posteriors& posteriors,
                                    std::span<const Index> informed, double lambda) {
    const std::vector<Symbol>& decisions = posteriors.evidence().decisions;
    std::vector<std::pair<double, Index>> by_reliability;
    for (const Index position : informed) {
        by_reliability.emplace_back(posteriors.probability(position, decisions[position]),
                                    position);
    }
    std::nth_element(by_reliability.data(), &by_reliability[grs.dimension() - 1],
                     by_reliability.data() + by_reliability.size(), std::greater{});

    Assignment<F> assignment;
    std::vector<Posteriors::Entry> likely;
    for (const auto& entry : by_reliability) {
        const Index position = entry.second;
        const auto add = [&](WeightedPoints<F>& points, Symbol symbol, double probability) {
            points.add(grs.points()[position],
                       grs.field().multiply(static_cast<Element<F>>(symbol),
                                            grs.inverse_multipliers()[position]),
                       static_cast<std::size_t>(lambda * probability));
        };
        const Symbol decision = decisions[position];
        const bool anchored = assignment.anchors.x.size() < grs.dimension();
        if (anchored) {
            add(assignment.anchors, decision, entry.first);
        }
        posteriors.likely_symbols(position, lambda, likely);
        for (const Posteriors::Entry& symbol : likely) {
            if (!anchored || symbol.symbol != decision) {
                add(assignment.others, symbol.symbol, symbol.probability);
            }
        }
    }
    return assignment;
}

std::size_t conditions_of(const std::vector<std::size_t>& multiplicities) {
    std::size_t total = 0;
    for (const std::size_t multiplicity : multiplicities) {
        total += conditions_at_point(1, multiplicity);
    }
    return total;
}

// For k = 1 the weight of Y is 0, and the minimal Q is a product of one Y - y for each height.
template <class F>
std::vector<Poly<F>> constants_through(const Assignment<F>& assignment) {
    Elements<F> heights = assignment.others.y;
    heights.push_back(assignment.anchors.y.front());
    std::sort(heights.begin(), heights.end());
    heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
    std::vector<Poly<F>> constants;
    for (const Element<F> height : heights) {
        constants.push_back({height});
    }
    return constants;
}

template <class F>
std::vector<Poly<F>> fit(const F& field, Assignment<F> assignment, const DecoderOptions& options,
                         Stopwatch stopwatch) {
    const std::size_t weight = assignment.anchors.x.size() - 1;
    if (weight == 0) {
        return constants_through(assignment);
    }
    const std::vector<std::size_t>& open = assignment.others.multiplicities;
    const std::size_t equations = conditions_of(open);
    const std::size_t bound =
        least_degree_bound(equations + conditions_of(assignment.anchors.multiplicities), weight);
    const std::size_t list_size = (bound - 1) / weight;
    const auto unknowns = static_cast<double>(list_size + 1);
    const ProblemShape shape{.equations = static_cast<double>(equations),
                             .unknowns = unknowns,
                             .moduli =
                                 open.empty() ? 0 : 2 * static_cast<double>(std::ranges::max(open)),
                             .longest_bound = 1.5 * static_cast<double>(equations) / unknowns + 1};
    const SolverChoice choice{.solver = choose_solver(field.description(), options.solver, shape,
                                                      static_cast<double>(options.max_memory)),
                              .seed = options.seed,
                              .minimal = true};
    return fit_polynomials(field, assignment.anchors, std::move(assignment.others), list_size,
                           bound, choice, stopwatch);
}

} // namespace

template <class F>
std::vector<Elements<F>> list_koetter_vardy(const GrsCode<F>& code, const Posteriors& posteriors,
                                            std::span<const Index> informed, double lambda,
                                            const DecoderOptions& options, Stopwatch stopwatch) {
    Assignment<F> assignment = stopwatch(&StageTimes::reencoding, [&] {
        return assign_multiplicities(code, posteriors, informed, lambda);
    });
    std::vector<Poly<F>> fits = fit(code.field(), std::move(assignment), options, stopwatch);
    for (Poly<F>& f : fits) {
        f = stopwatch(&StageTimes::candidates, [&] { return code.codeword_of(f); });
    }
    return fits;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, list_koetter_vardy)

} // namespace rslist::detail
