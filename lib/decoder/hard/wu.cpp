// Wu's decoder. Every locator is a * first + b * second for the key equation's two polynomials, so
// at each error b / a takes the known value -first / second. Rational interpolation finds b / a.
#include "decoder/hard/list_decoders.hpp"
#include "interpolation/problem.hpp"
#include "roots/series_roots.hpp"

namespace rslist::detail {
namespace {

template <class F>
class WuDecoder {
public:
    WuDecoder(ReceivedWord<F>& word, const Plan& plan)
        : word_{word}, field_{word.field()}, plan_{plan}, first_{word.key_equation().first()},
          second_{word.key_equation().second()}, a_degree_{plan.radius + 1 - first_.size()},
          b_degree_{plan.radius + first_.size() - word.redundancy() - 2} {}

    // Points where `second` vanishes have an infinite ratio, and are solved in advance (4.3).
    [[nodiscard]] Interpolation<F> pose() const {
        const GrsCode<F>& grs = word_.code();
        Elements<F> numerators(field_.padded(grs.length()));
        Elements<F> inverses(numerators.size());
        grs.evaluate(numerators.data(), first_);
        grs.evaluate(inverses.data(), second_);
        invert_each(field_, inverses);

        Interpolation<F> problem{.y = {{}}};
        Elements<F> poles;
        for (const Index i : word_.known_positions()) {
            if (inverses[i] == 0) {
                poles.push_back(grs.points()[i]);
            } else {
                problem.x.push_back(grs.points()[i]);
                problem.y[0].push_back(field_.negate(field_.multiply(numerators[i], inverses[i])));
            }
        }
        problem.multiplicities.assign(problem.x.size(), plan_.multiplicity);
        problem.known = {field_, poles, std::vector(poles.size(), plan_.multiplicity)};
        // a^l * Q(X, b / a) must have degree below m * radius, its number of zeros.
        problem.unknowns =
            powers_of_y(plan_.list_size, ratio_degree(),
                        static_cast<std::int64_t>(plan_.multiplicity * plan_.radius) -
                            static_cast<std::int64_t>(plan_.list_size * a_degree_));
        for (Unknown& unknown : problem.unknowns) {
            unknown.known_factor = plan_.list_size - unknown.known_factor;
        }
        return problem;
    }

    // Each is the leading terms of b / a, times X^(2 * a_degree).
    [[nodiscard]] std::vector<Poly<F>> ratios(const Interpolation<F>& problem,
                                              std::vector<Poly<F>> solution) const {
        const auto factors = problem.known.factors(
            [](const Poly<F>& group) { return group; },
            [&](const Poly<F>& a, const Poly<F>& b) { return multiply(field_, a, b); });
        for (std::size_t depth = 0; depth < factors.size(); ++depth) {
            Poly<F>& coefficient = solution[plan_.list_size - depth];
            coefficient = multiply(field_, coefficient, factors[depth]);
        }
        return roots_at_infinity(field_, std::move(solution), ratio_degree(),
                                 a_degree_ + b_degree_ + 1);
    }

    // A Pade approximant of each ratio gives a locator to check.
    [[nodiscard]] std::vector<Codeword> candidates(const std::vector<Poly<F>>& ratios) {
        std::vector<Codeword> found;
        KeyEquation<F> pade{field_, 2 * a_degree_};
        for (const Poly<F>& ratio : ratios) {
            pade.solve(reversed(ratio, 2 * a_degree_));
            if (pade.degree() > a_degree_) {
                continue;
            }
            const Poly<F> b = multiply(field_, pade.first(), ratio, {2 * a_degree_});
            Poly<F> locator = multiply(field_, pade.first(), first_);
            add_scaled(field_, locator, multiply(field_, b, second_), 1);
            if (word_.correct(locator)) {
                found.push_back(word_.corrected());
            }
        }
        return found;
    }

private:
    [[nodiscard]] std::int64_t ratio_degree() const {
        return static_cast<std::int64_t>(b_degree_) - static_cast<std::int64_t>(a_degree_);
    }

    ReceivedWord<F>& word_;
    const F& field_;
    const Plan& plan_;
    View<F> first_;
    Poly<F> second_;
    std::size_t a_degree_; ///< The most that a locator within the radius allows.
    std::size_t b_degree_;
};

} // namespace

template <class F>
std::vector<Codeword> list_wu(ReceivedWord<F>& word, const Plan& plan, std::uint64_t seed,
                              Stopwatch stopwatch) {
    if (!stopwatch(&StageTimes::key_equation, [&] { return has_pencil(word, plan.radius); })) {
        return list_least_locator(word, plan.radius);
    }
    WuDecoder<F> decoder{word, plan};
    const auto problem = stopwatch(&StageTimes::key_equation, [&] { return decoder.pose(); });
    auto solution = solve(word.field(), problem, {plan.solver, seed}, stopwatch).value();
    const auto ratios =
        stopwatch(&StageTimes::roots, [&] { return decoder.ratios(problem, std::move(solution)); });
    return stopwatch(&StageTimes::candidates, [&] { return decoder.candidates(ratios); });
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, list_wu)

} // namespace rslist::detail
