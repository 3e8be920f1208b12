#include "decoder/soft/tones/row_judge.hpp"

#include "decoder/soft/float_loops.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

// The honest cap on a row's cost is that of a channel which replaces this many symbols of a word.
constexpr float replaced_symbols = 0.5F;
// The bold cap is a multiple of the mean cost, so it follows the scale. It takes part only if it is
// well above the honest one, and then gets this share of the chance of a false accept.
constexpr float bold_cap_per_mean = 2;
constexpr float least_cap_ratio = 1.5F;
constexpr double bold_share = 0.2;
// A word is hopeless if the sent word's score would have to pass its mean by this many deviations.
constexpr double hopeless_deviations = 4;

// To a multiple of 2^-15, so that sums are exact in any order. The cost is below 256.
float rounded_cost(float cost) {
    constexpr float rounder = 256;
    return (std::abs(cost) + rounder) - rounder;
}

} // namespace

void RowJudge::load(const Evidence& evidence) {
    evidence_ = &evidence;
    is_prepared_ = false;
}

void RowJudge::prepare() {
    const std::size_t q = evidence_->alphabet;
    positions_.clear();
    costs_.resize(evidence_->values.size());
    for (std::size_t position = 0; position < evidence_->length(); ++position) {
        const std::span<const float> row = evidence_->at(position);
        if (!is_flat(row)) {
            const float top = natural_log(largest_of(row));
            std::ranges::transform(row, &costs_[positions_.size() * q], [top](float chance) {
                return rounded_cost(top - natural_log(chance));
            });
            positions_.push_back(position);
        }
    }
    costs_.resize(positions_.size() * q);
    const auto count = static_cast<float>(std::max<std::size_t>(costs_.size(), 1));
    const auto mean = static_cast<float>(sum_of(costs_)) / count;
    honest_.load(costs_, q, rounded_cost(natural_log(count / replaced_symbols)));
    bold_.load(costs_, q, rounded_cost(bold_cap_per_mean * mean));
    has_bold_ = bold_.cap() > least_cap_ratio * honest_.cap();
    is_prepared_ = true;
}

double RowJudge::score(RankBound& bound, double share, std::span<const Symbol> codeword,
                       std::optional<double> least_log_chance) const {
    const std::size_t q = evidence_->alphabet;
    double cost = 0;
    for (std::size_t i = 0; i < positions_.size(); ++i) {
        cost += std::min(costs_[i * q + codeword[positions_[i]]], bound.cap());
    }
    const auto blanks = static_cast<double>(evidence_->length() - positions_.size());
    const double best = std::log(share) - blanks * std::log(static_cast<double>(q));
    return best - bound.log_rank(cost, least_log_chance ? std::optional{best - *least_log_chance}
                                                        : std::nullopt);
}

double RowJudge::log_chance(std::span<const Symbol> codeword,
                            std::optional<double> least_log_chance) {
    if (!is_prepared_) {
        prepare();
    }
    if (!has_bold_) {
        return score(honest_, 1, codeword, least_log_chance);
    }
    return std::max(score(honest_, 1 - bold_share, codeword, least_log_chance),
                    score(bold_, bold_share, codeword, least_log_chance));
}

// If the rows are honest, the logarithm of the sent word's chance is a sum of independent terms.
bool RowJudge::is_hopeless(double least_log_chance) const {
    const std::size_t q = evidence_->alphabet;
    std::vector<float> logs(q);
    double mean = 0;
    double variance = 0;
    for (std::size_t position = 0; position < evidence_->length(); ++position) {
        const std::span<const float> row = evidence_->at(position);
        std::ranges::transform(row, logs.begin(), [](float chance) { return natural_log(chance); });
        const double first = dot_product(row, logs);
        const double second =
            sum_of(row, logs, [](auto chance, auto log) { return chance * log * log; });
        mean += first;
        variance += std::max(second - first * first, 0.0);
    }
    // A rank is less than one over the chance, by about the width of that sum's distribution.
    const double rank_gain = std::log1p(2 * std::numbers::pi * variance) / 2;
    return mean + rank_gain + hopeless_deviations * std::sqrt(variance) < least_log_chance;
}

} // namespace rslist::detail
