#include "decoder/soft/soft_ranking.hpp"

#include "decoder/verdict.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

// A short code accepts noise readily, but that is no reason to stop at a doubtful candidate.
constexpr double settling_odds = 1e4;
// Logarithms this close differ only by the order of their factors.
constexpr double tie_tolerance = 1e-9;

} // namespace

SoftRanking::SoftRanking(const Code& code, const Posteriors& posteriors, const Accept& accept,
                         double false_accept)
    : posteriors_{posteriors}, accept_{accept},
      log_rest_{-static_cast<double>(code.length() - code.dimension()) *
                std::log(static_cast<double>(code.field().size()))},
      least_log_odds_{-std::log(false_accept)} {}

double SoftRanking::log_odds(const Candidate& candidate) const {
    return posteriors_.log_likelihood(candidate.codeword) - log_rest_;
}

void SoftRanking::add_hard(const CandidateList& list) {
    radius_ = list.result().radius();
    for (const Candidate& candidate : list) {
        entries_.push_back({candidate, log_odds(candidate)});
    }
}

void SoftRanking::add_soft(std::vector<Candidate> candidates) {
    for (Candidate& candidate : candidates) {
        if (std::ranges::none_of(entries_, [&](const Entry& entry) {
                return entry.candidate.codeword == candidate.codeword;
            })) {
            const double odds = log_odds(candidate);
            candidate.accepted =
                odds >= least_log_odds_ && (!accept_ || accept_(candidate.message));
            entries_.push_back({std::move(candidate), odds});
        }
    }
}

bool SoftRanking::is_settled() const {
    const double enough = std::max(least_log_odds_, std::log(settling_odds));
    return std::ranges::any_of(entries_, [&](const Entry& entry) {
        return entry.candidate.accepted &&
               (entry.log_odds >= enough || entry.candidate.errors() == 0);
    });
}

CandidateList SoftRanking::finish(Mode mode) && {
    std::ranges::sort(entries_, [](const Entry& a, const Entry& b) {
        return a.log_odds != b.log_odds ? a.log_odds > b.log_odds
                                        : a.candidate.codeword < b.candidate.codeword;
    });
    const double unit = entries_.empty() ? 0 : std::max(0.0, entries_.front().log_odds);
    double total = std::exp(-unit);
    for (const Entry& entry : entries_) {
        total += std::exp(entry.log_odds - unit);
    }
    std::vector<Candidate> candidates;
    for (Entry& entry : entries_) {
        entry.candidate.confidence = std::exp(entry.log_odds - unit) / total;
        candidates.push_back(std::move(entry.candidate));
    }
    const auto tied = [this](std::size_t i, std::size_t j) {
        return entries_[i].log_odds - entries_[j].log_odds <= tie_tolerance;
    };
    const Result result = judge(candidates, tied, mode, radius_);
    return {result, std::move(candidates)};
}

} // namespace rslist::detail
