#include "c/last_results.hpp"

#include "c/arguments.hpp"

namespace rslist::c {
namespace {

constexpr double no_confidence = -1;

rslist_result result_of(const Result& result, std::size_t candidate_count) {
    const rslist_status loss =
        result.status() == Status::ambiguous ? RSLIST_AMBIGUOUS : RSLIST_FAILED;
    return {.status = result ? RSLIST_OK : loss,
            .mode = static_cast<int>(result.mode()),
            .radius = result.radius(),
            .errors = result.errors(),
            .confidence = result.confidence().value_or(no_confidence),
            .candidate_count = candidate_count};
}

} // namespace

LastResults::LastResults(std::size_t words, std::size_t changes) {
    results_.reserve(words);
    changed_.reserve(changes);
}

void LastResults::clear() noexcept {
    results_.clear();
    candidates_.clear();
    changed_.clear();
}

rslist_status LastResults::keep(std::span<const Result> results, Positions changed) {
    changed_.assign(changed.begin(), changed.end());
    for (const Result& result : results) {
        results_.push_back(result_of(result, 0));
    }
    return verdict();
}

rslist_status LastResults::keep(const std::vector<CandidateList>& lists, std::size_t width) {
    for (const CandidateList& list : lists) {
        std::vector<Stored>& word = candidates_.emplace_back();
        for (const Candidate& candidate : list) {
            Stored& stored = word.emplace_back();
            pack(candidate.message, width, stored.message);
            pack(candidate.codeword, width, stored.codeword);
            stored.positions = candidate.positions;
            stored.view = {.message = stored.message.data(),
                           .codeword = stored.codeword.data(),
                           .positions = stored.positions.data(),
                           .errors = candidate.errors(),
                           .confidence = candidate.confidence.value_or(no_confidence),
                           .accepted = candidate.accepted ? 1 : 0};
        }
    }
    for (const CandidateList& list : lists) {
        results_.push_back(result_of(list.result(), list.size()));
    }
    return verdict();
}

const rslist_result* LastResults::result(std::size_t word) const noexcept {
    return word < results_.size() ? &results_[word] : nullptr;
}

const rslist_candidate* LastResults::candidate(std::size_t word, std::size_t index) const noexcept {
    return word < results_.size() && index < results_[word].candidate_count
               ? &candidates_[word][index].view
               : nullptr;
}

rslist_status LastResults::verdict() const noexcept {
    rslist_status verdict = RSLIST_OK;
    for (const rslist_result& result : results_) {
        if (result.status != RSLIST_OK && verdict != RSLIST_FAILED) {
            verdict = static_cast<rslist_status>(result.status);
        }
    }
    return verdict;
}

} // namespace rslist::c
