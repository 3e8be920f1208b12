// The hard-decision list decoders. Each returns every codeword within plan.radius of the word,
// once and in no order. The plan is the planner's for that mode and the word's erasures.
#pragma once

#include "decoder/hard/received_word.hpp"
#include "support/stopwatch.hpp"

#include <rslist/plan.hpp>

namespace rslist::detail {

template <class F>
std::vector<Codeword> list_guruswami_sudan(ReceivedWord<F>& word, const Plan& plan,
                                           std::uint64_t seed, Stopwatch stopwatch);

template <class F>
std::vector<Codeword> list_wu(ReceivedWord<F>& word, const Plan& plan, std::uint64_t seed,
                              Stopwatch stopwatch);

template <class F>
std::vector<Codeword> list_by_search(ReceivedWord<F>& word, const Plan& plan, Stopwatch stopwatch);

/// The codeword of the key equation's least locator, if it has one within the radius. That is the
/// whole list unless the radius leaves room for the second polynomial too.
template <class F>
std::vector<Codeword> list_least_locator(ReceivedWord<F>& word, std::size_t radius) {
    const KeyEquation<F>& key = word.key_equation();
    if (key.degree() <= radius && word.correct(key.first())) {
        return {word.corrected()};
    }
    return {};
}

/// Whether a locator of that degree can involve the key equation's second polynomial.
template <class F>
bool has_pencil(ReceivedWord<F>& word, std::size_t errors) {
    const std::size_t least = word.key_equation().degree();
    return least <= errors && errors + least > word.redundancy();
}

} // namespace rslist::detail
