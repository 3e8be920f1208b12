#include "decoder/hard/curve_fitting.hpp"

#include "roots/series_roots.hpp"

namespace rslist::detail {

template <class F>
std::vector<Poly<F>> fit_polynomials(const F& field, const WeightedPoints<F>& anchors,
                                     WeightedPoints<F> others, std::size_t list_size,
                                     std::size_t degree_bound, const SolverChoice& choice,
                                     Stopwatch stopwatch) {
    const std::size_t k = anchors.x.size();
    const auto reencoding = stopwatch(&StageTimes::reencoding, [&] {
        return Reencoding<F>{field, anchors};
    });
    const auto problem = stopwatch(&StageTimes::reencoding, [&] {
        return reencoding.pose(std::move(others),
                               powers_of_y(list_size, static_cast<std::int64_t>(k) - 1,
                                           static_cast<std::int64_t>(degree_bound)));
    });
    std::vector<Poly<F>> solution = solve(field, problem, choice, stopwatch).value();
    return stopwatch(&StageTimes::roots, [&] {
        std::vector<Poly<F>> roots =
            roots_at_infinity(field, reencoding.reduced_equation(std::move(solution)), -1, k);
        for (Poly<F>& root : roots) {
            root = reencoding.restore(root);
        }
        return roots;
    });
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, fit_polynomials)

} // namespace rslist::detail
