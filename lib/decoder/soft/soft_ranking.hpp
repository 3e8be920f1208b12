#pragma once

#include "decoder/listing.hpp"
#include "decoder/soft/posteriors.hpp"

namespace rslist::detail {

/// Gathers the codewords found for one soft word, and ranks them by likelihood.
///
/// All the codewords that were not found have a likelihood of about q^-(n - k) together. By
/// Markov's inequality, noise yields one that is 1 / e times likelier with a chance of at most e.
class SoftRanking {
public:
    /// The arguments must outlive it. `false_accept` is that e. The verdicts of hard decoding
    /// stand, however unlikely its codewords are.
    SoftRanking(Listing hard, const Posteriors& posteriors, std::size_t redundancy,
                const Accept& accept, double false_accept);

    /// Takes a codeword if it is new.
    void add(Codeword codeword);

    /// Whether an accepted codeword is so likely that a better one is not worth seeking.
    [[nodiscard]] bool is_settled() const;

    /// Likeliest first, with confidences.
    [[nodiscard]] Listing finish(Mode mode) &&;

private:
    /// Against all the codewords that were not found.
    [[nodiscard]] double log_odds(std::span<const Symbol> word) const;

    Listing found_;
    const Posteriors& posteriors_;
    const Accept& accept_;
    double log_rest_;
    double least_log_odds_;
};

} // namespace rslist::detail
