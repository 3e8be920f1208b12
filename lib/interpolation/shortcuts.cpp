// The paper has distinct x. Where x repeats, the heaviest point at each x forces the factor, and
// that factor serves the other points at x as well.
#include "interpolation/shortcuts.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

std::vector<IndexedPoint> sorted_points(const InterpolationProblem& problem) {
    std::vector<IndexedPoint> points;
    points.reserve(problem.points.size());
    for (std::size_t i = 0; i < problem.points.size(); ++i) {
        points.push_back({problem.points[i].front(), i, problem.multiplicities[i]});
    }
    std::stable_sort(points.begin(), points.end(), [](const auto& a, const auto& b) {
        return std::pair{a.x, b.multiplicity} < std::pair{b.x, a.multiplicity};
    });
    return points;
}

bool is_first_at_its_x(const std::vector<IndexedPoint>& points, std::size_t i) {
    return i == 0 || points[i].x != points[i - 1].x;
}

// A bound on the degree in Y of the minimal solution.
std::size_t useful_list_size(const InterpolationProblem& problem,
                             const std::vector<IndexedPoint>& points) {
    std::int64_t distinct = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        distinct += is_first_at_its_x(points, i) ? 1 : 0;
    }
    const std::int64_t lightest = *std::min_element(problem.weights.begin(), problem.weights.end());
    if (lightest >= distinct) { // Lemma 20: no solution has a lower degree than the one without Y.
        return 0;
    }
    if (lightest <= 0) {
        return problem.list_size;
    }
    const std::int64_t fitting = (std::max<std::int64_t>(problem.degree_bound, 1) - 1) / lightest;
    return std::min(problem.list_size, static_cast<std::size_t>(fitting));
}

} // namespace

// Lemma 19: (X - x)^(m - list_size) divides every solution.
FactoredProblem take_shortcuts(const InterpolationProblem& problem) {
    const std::vector<IndexedPoint> points = sorted_points(problem);
    FactoredProblem factored{.list_size = useful_list_size(problem, points)};
    std::size_t forced = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [x, index, multiplicity] = points[i];
        if (is_first_at_its_x(points, i)) {
            forced = multiplicity - std::min(multiplicity, factored.list_size);
            if (forced > 0) {
                factored.factor.push_back({x, index, forced});
                factored.factor_degree += forced;
            }
        }
        if (multiplicity > forced) {
            factored.points.push_back({x, index, multiplicity - forced});
        }
    }
    return factored;
}

} // namespace rslist::detail
