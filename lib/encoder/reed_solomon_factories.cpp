// From the two ways of describing a Reed-Solomon code to its points and check multipliers.
#include "encoder/parameters.hpp"
#include "encoder/reed_solomon.hpp"
#include "support/quantities.hpp"

namespace rslist::detail {
namespace {

template <class F>
CanonicalCode::Pointer make_evaluation(const EvaluationParameters& parameters) {
    auto field = std::make_shared<const F>(parameters.field);
    const PointSet<F> points{*field, {parameters.points.begin(), parameters.points.end()}};
    Elements<F> inverses(parameters.multipliers.begin(), parameters.multipliers.end());
    inverses.resize(points.size(), 1);
    invert_each(*field, inverses);
    return std::make_shared<ReedSolomon<F>>(
        field, points.points(), pointwise_product(*field, inverses, points.lagrange_weights()),
        parameters.k, parameters.systematic);
}

} // namespace

// Symbol i is the coefficient of X^(n - 1 - i), so its point is that power of alpha^root_step.
template <class F>
CanonicalCode::Pointer make_cyclic(const CyclicParameters& parameters) {
    auto field = std::make_shared<const F>(parameters.field);
    const Element<F> alpha = alpha_of(*field, parameters.alpha);
    const Element<F> generator = power(*field, alpha, parameters.root_step);
    const std::string what = parameters.root_step == 1
                                 ? message("alpha = ", alpha)
                                 : message("alpha^prim = ", alpha, "^", parameters.root_step);
    Elements<F> points = distinct_powers(*field, generator, parameters.n, what);
    std::reverse(points.begin(), points.end());
    const Element<F> ratio = power(*field, generator, parameters.first_root);
    Elements<F> checks(parameters.n, 1);
    for (std::size_t i = parameters.n - 1; i-- > 0;) {
        checks[i] = field->multiply(checks[i + 1], ratio);
    }
    return std::make_shared<ReedSolomon<F>>(std::move(field), std::move(points), std::move(checks),
                                            parameters.k, true);
}

#define RSLIST_INSTANTIATE(F)                                                                      \
    template CanonicalCode::Pointer make_cyclic<F>(const CyclicParameters&);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

CanonicalCode::Pointer canonical_code(const CyclicParameters& parameters) {
    require_dimensions(parameters.n, parameters.k);
    return with_field_type(parameters.field, [&]<class F>(std::type_identity<F> /*type*/) {
        return make_cyclic<F>(parameters);
    });
}

CanonicalCode::Pointer canonical_code(const EvaluationParameters& parameters) {
    require_dimensions(parameters.points.size(), parameters.k);
    require_points(parameters.field, parameters.points);
    if (!parameters.multipliers.empty() &&
        parameters.multipliers.size() != parameters.points.size()) {
        fail(ErrorKind::argument, "the code has ", count_text(parameters.points.size(), "point"),
             " and ", count_text(parameters.multipliers.size(), "multiplier"),
             ": there must be one for each point");
    }
    for (const Symbol multiplier : parameters.multipliers) {
        require_unit(parameters.field, multiplier, "multiplier");
    }
    return with_field_type(parameters.field, [&]<class F>(std::type_identity<F> /*type*/) {
        return make_evaluation<F>(parameters);
    });
}

} // namespace rslist::detail
