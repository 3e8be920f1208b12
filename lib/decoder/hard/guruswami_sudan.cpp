#include "decoder/hard/curve_fitting.hpp"
#include "decoder/hard/list_decoders.hpp"

namespace rslist::detail {

template <class F>
std::vector<Codeword> list_guruswami_sudan(ReceivedWord<F>& word, const Plan& plan,
                                           std::uint64_t seed, Stopwatch stopwatch) {
    const GrsCode<F>& grs = word.code();
    const Elements<F> y =
        pointwise_product(word.field(), word.symbols(), grs.inverse_multipliers());
    const std::vector<Index> known = word.known_positions();
    WeightedPoints<F> anchors;
    WeightedPoints<F> others;
    for (const Index position : known) {
        (anchors.x.size() < grs.dimension() ? anchors : others)
            .add(grs.points()[position], y[position], plan.multiplicity);
    }
    const std::vector<Poly<F>> fits = fit_polynomials(
        word.field(), anchors, std::move(others), plan.list_size,
        plan.multiplicity * (known.size() - plan.radius), {plan.solver, seed}, stopwatch);

    return stopwatch(&StageTimes::candidates, [&] {
        std::vector<Codeword> candidates;
        for (const Poly<F>& f : fits) {
            const Elements<F> symbols = grs.codeword_of(f);
            Codeword codeword =
                compare({symbols.begin(), symbols.end()}, word.symbols(), word.erased());
            if (codeword.errors.size() <= plan.radius && word.allows(codeword.errors)) {
                candidates.push_back(std::move(codeword));
            }
        }
        return candidates;
    });
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, list_guruswami_sudan)

} // namespace rslist::detail
