#include "decoder/soft/bits/error_models.hpp"

#include "decoder/soft/float_math.hpp"

namespace rslist::detail {

void ChanceMixture::add(double weight, double log_chance) {
    const auto shrink = [](double gap) {
        constexpr double negligible = 60;
        return gap < negligible ? decay(static_cast<float>(gap)) : 0.0;
    };
    if (log_chance > largest_) {
        sum_ = sum_ * shrink(log_chance - largest_) + weight;
        largest_ = log_chance;
    } else {
        sum_ += weight * shrink(largest_ - log_chance);
    }
}

double ChanceMixture::log_chance() const {
    return largest_ + natural_log(sum_);
}

ErrorCounts::Count& ErrorCounts::Count::operator+=(const Count& other) {
    right += other.right;
    wrong += other.wrong;
    return *this;
}

double ErrorCounts::Count::log_chance(double mean) const {
    // The prior is worth half a decision of the rarer kind, so the word soon overrules it.
    const double strength = 0.5 / std::min(mean, 1 - mean);
    const auto log_rising = [](double start, double count) {
        return count == 0 ? 0 : natural_log_gamma(start + count) - natural_log_gamma(start);
    };
    return log_rising(strength * mean, wrong) + log_rising(strength * (1 - mean), right) -
           log_rising(strength, right + wrong);
}

ErrorCounts::ErrorCounts(const Bands& decisions, const Bands& expected) {
    // One error is always to be reckoned with, however sure the evidence claims to be.
    for (std::size_t band = 0; band < bands; ++band) {
        counts_[0][band].right = decisions[band];
        rates_[band] = (expected[band] + 1) / (decisions[band] + 2);
    }
}

double ErrorCounts::log_chance() const {
    constexpr double burst_rate = 0.25;
    constexpr double unknown_rate = 0.5;
    double by_both = 0;
    double by_history = 0;
    std::array<Count, bands> of_band{};
    Count of_all;
    for (std::size_t history = 0; history < counts_.size(); ++history) {
        Count of_history;
        for (std::size_t band = 0; band < bands; ++band) {
            const Count& count = counts_[history][band];
            by_both +=
                count.log_chance(history == 0 ? rates_[band] : std::max(rates_[band], burst_rate));
            of_history += count;
            of_band[band] += count;
        }
        by_history += of_history.log_chance(unknown_rate);
        of_all += of_history;
    }
    double by_band = 0;
    for (std::size_t band = 0; band < bands; ++band) {
        by_band += of_band[band].log_chance(rates_[band]);
    }
    ChanceMixture mixture;
    for (const double model : {by_both, by_history, by_band, of_all.log_chance(unknown_rate)}) {
        mixture.add(0.25, model);
    }
    return mixture.log_chance();
}

bool ExpectedCost::surely_exceeds(double most) const {
    constexpr double modesty = 0.75;
    constexpr double deviations = 4;
    return blanks + std::max(0.0, modesty * mean - deviations * std::sqrt(variance)) > most;
}

} // namespace rslist::detail
