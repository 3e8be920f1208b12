#include "decoder/soft/soft_ranking.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rslist::detail {

SoftRanking::SoftRanking(Listing hard, const Posteriors& posteriors, std::size_t redundancy,
                         const Accept& accept, double false_accept)
    : found_{std::move(hard)}, posteriors_{posteriors}, accept_{accept},
      log_rest_{-static_cast<double>(redundancy) *
                std::log(static_cast<double>(posteriors.evidence().alphabet))},
      least_log_odds_{-std::log(false_accept)} {
    for (Codeword& codeword : found_.codewords) {
        codeword.score = log_odds(codeword.symbols);
    }
}

double SoftRanking::log_odds(std::span<const Symbol> word) const {
    // The chance that the channel replaces a symbol, lest one click outweigh a whole good frame.
    constexpr double replacement = 0.02;
    // No factor is below 2^-66, so the product can be taken this far before it risks underflow.
    constexpr double smallest_product = 1e-250;
    const double floor = replacement / static_cast<double>(posteriors_.evidence().alphabet);
    double logarithm = -log_rest_;
    double product = 1;
    for (std::size_t position = 0; position < word.size(); ++position) {
        product *= (1 - replacement) * posteriors_.probability(position, word[position]) + floor;
        if (product < smallest_product) {
            logarithm += std::log(std::exchange(product, 1));
        }
    }
    return logarithm + std::log(product);
}

void SoftRanking::add(Codeword codeword) {
    if (std::ranges::count(found_.codewords, codeword.symbols, &Codeword::symbols) == 0) {
        codeword.score = log_odds(codeword.symbols);
        codeword.accepted =
            codeword.score >= least_log_odds_ && (!accept_ || accept_(codeword.symbols));
        found_.codewords.push_back(std::move(codeword));
    }
}

bool SoftRanking::is_settled() const {
    // A short code accepts noise readily, but that is no reason to stop at a doubtful codeword.
    constexpr double settling_odds = 1e4;
    const double enough = std::max(least_log_odds_, std::log(settling_odds));
    return std::ranges::any_of(found_.codewords, [&](const Codeword& codeword) {
        return codeword.accepted && (codeword.score >= enough || codeword.errors.empty());
    });
}

Listing SoftRanking::finish(Mode mode) && {
    double unit = 0;
    for (const Codeword& codeword : found_.codewords) {
        unit = std::max(unit, codeword.score);
    }
    double total = std::exp(-unit);
    for (const Codeword& codeword : found_.codewords) {
        total += std::exp(codeword.score - unit);
    }
    for (Codeword& codeword : found_.codewords) {
        codeword.confidence = std::exp(codeword.score - unit) / total;
    }
    return rank_by_score(std::move(found_.codewords), mode, found_.result.radius());
}

} // namespace rslist::detail
