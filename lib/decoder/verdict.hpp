#pragma once

#include <rslist/result.hpp>

namespace rslist::detail {

/// Orders distinct candidates by distance, asks the accept callback about each, and judges them.
CandidateList rank_by_distance(std::vector<Candidate> candidates, const Accept& accept, Mode mode,
                               std::size_t radius);

/// The verdict on candidates that are in order, best first. `tied(i, j)` compares two by index.
template <class Tied>
Result judge(const std::vector<Candidate>& candidates, Tied tied, Mode mode, std::size_t radius) {
    const auto next_accepted = [&](std::size_t index) {
        while (index < candidates.size() && !candidates[index].accepted) {
            ++index;
        }
        return index;
    };
    const std::size_t best = next_accepted(0);
    if (best == candidates.size()) {
        return {Status::failed, mode, radius, 0};
    }
    const std::size_t rival = next_accepted(best + 1);
    return {rival < candidates.size() && tied(best, rival) ? Status::ambiguous : Status::decoded,
            mode, radius, candidates[best].errors(), candidates[best].confidence};
}

/// Writes the list's best codeword, if it has one, over `word`, and appends the positions that
/// changed to `changed`. A position is `block_size` symbols.
void apply_best(const CandidateList& list, std::size_t block_size, SymbolSpan word,
                std::vector<std::size_t>& changed);

} // namespace rslist::detail
