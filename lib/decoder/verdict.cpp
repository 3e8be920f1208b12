#include "decoder/verdict.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>

namespace rslist::detail {

CandidateList rank_by_distance(std::vector<Candidate> candidates, const Accept& accept, Mode mode,
                               std::size_t radius) {
    std::sort(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) {
        return a.errors() != b.errors() ? a.errors() < b.errors() : a.codeword < b.codeword;
    });
    for (Candidate& candidate : candidates) {
        candidate.accepted = !accept || accept(candidate.message);
    }
    const auto tied = [&](std::size_t i, std::size_t j) {
        return candidates[i].errors() == candidates[j].errors();
    };
    const Result result = judge(candidates, tied, mode, radius);
    return {result, std::move(candidates)};
}

void apply_best(const CandidateList& list, std::size_t block_size, SymbolSpan word,
                std::vector<std::size_t>& changed) {
    const Candidate* const best = list.best();
    if (best == nullptr) {
        return;
    }
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (symbol_at(word, i) != best->codeword[i] &&
            (changed.empty() || changed.back() != i / block_size)) {
            changed.push_back(i / block_size);
        }
    }
    write_symbols(best->codeword.data(), word);
}

} // namespace rslist::detail
