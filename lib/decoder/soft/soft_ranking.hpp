#pragma once

#include "decoder/soft/posteriors.hpp"

#include <rslist/result.hpp>

namespace rslist::detail {

/// Gathers the candidates of one soft word, and ranks them by likelihood.
///
/// All the codewords that were not found have a likelihood of about q^-(n - k) together. By
/// Markov's inequality, noise yields one that is 1 / e times likelier with a chance of at most e.
class SoftRanking {
public:
    /// The arguments must outlive it. `false_accept` is that e.
    SoftRanking(const Code& code, const Posteriors& posteriors, const Accept& accept,
                double false_accept);

    /// Takes hard decoding's list, whose verdicts stand however unlikely the candidates are.
    void add_hard(const CandidateList& list);
    /// Takes the candidates that are new.
    void add_soft(std::vector<Candidate> candidates);

    /// Whether an accepted candidate is so likely that a better one is not worth seeking.
    [[nodiscard]] bool is_settled() const;

    /// Likeliest first, with confidences.
    [[nodiscard]] CandidateList finish(Mode mode) &&;

private:
    struct Entry {
        Candidate candidate;
        double log_odds; ///< Against all the codewords that were not found.
    };

    [[nodiscard]] double log_odds(const Candidate& candidate) const;

    const Posteriors& posteriors_;
    const Accept& accept_;
    double log_rest_;
    double least_log_odds_;
    std::size_t radius_ = 0;
    std::vector<Entry> entries_;
};

} // namespace rslist::detail
