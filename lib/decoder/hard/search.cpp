// List decoding by searching the space of locators, one number of errors at a time. Unlike
// interpolation it has no Johnson radius to stop at, but its cost grows exponentially past t.
#include "decoder/hard/list_decoders.hpp"
#include "decoder/hard/locator_search.hpp"

namespace rslist::detail {
namespace {

// The polynomials a * first + b * second of degree at most `errors`. The mark is b: the multiples
// of `first` alone are many, and none is a locator unless it is `first` itself.
template <class F>
LocatorSpace<F> locators(ReceivedWord<F>& word, std::size_t errors) {
    const F& field = word.field();
    const GrsCode<F>& grs = word.code();
    const KeyEquation<F>& key = word.key_equation();
    const std::size_t a_terms = errors - key.degree() + 1;
    const std::size_t b_terms = errors + key.degree() - word.redundancy();
    LocatorSpace<F> space{field, word.known_positions(), a_terms + b_terms, b_terms};

    Element<F>* row = space.rows.data();
    const auto add_multiples = [&](View<F> polynomial, std::size_t count, bool marked) {
        Elements<F> values(field.padded(grs.length()));
        grs.evaluate(values.data(), polynomial);
        for (std::size_t degree = 0; degree < count; ++degree, row += space.stride) {
            std::ranges::transform(space.positions, row,
                                   [data = values.data()](Index i) { return data[i]; });
            if (marked) {
                row[field.padded(space.positions.size()) + degree] = 1;
            }
            values = pointwise_product(field, grs.points(), View<F>{values}.first(grs.length()));
        }
    };
    add_multiples(key.first(), a_terms, false);
    add_multiples(key.second(), b_terms, true);
    return space;
}

} // namespace

template <class F>
std::vector<Codeword> list_by_search(ReceivedWord<F>& word, const Plan& plan, Stopwatch stopwatch) {
    std::vector<Codeword> candidates =
        stopwatch(&StageTimes::key_equation, [&] { return list_least_locator(word, plan.radius); });
    for (std::size_t errors = plan.radius; has_pencil(word, errors); --errors) {
        const auto zero_sets = stopwatch(&StageTimes::roots, [&] {
            return search_zero_sets(word.field(), locators(word, errors), errors);
        });
        stopwatch(&StageTimes::candidates, [&] {
            Poly<F> locator(errors + 1);
            Elements<F> scratch(errors);
            for (const std::vector<Index>& positions : zero_sets) {
                word.code().locator_of(locator.data(), positions, scratch.data());
                if (word.correct(locator)) {
                    candidates.push_back(word.corrected());
                }
            }
        });
    }
    return candidates;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, list_by_search)

} // namespace rslist::detail
