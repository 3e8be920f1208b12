#pragma once

#include <optional>
#include <span>
#include <vector>

namespace rslist::detail {

/// Each symbol at each position has a cost, and a word costs the sum of its symbols'. A word's rank
/// is the number of words that cost no more than it does. This bounds it from above.
class RankBound {
public:
    /// Keeps a view of `costs`, rows of `alphabet` with a 0 in each, and counts none of them as
    /// more than `cap`.
    void load(std::span<const float> costs, std::size_t alphabet, float cap);

    [[nodiscard]] float cap() const noexcept { return cap_; }

    /// The logarithm of a bound on the rank of a word of that cost. It rises strictly with the
    /// cost. Near `log_limit`, where a few nats decide, it is tighter and far dearer.
    [[nodiscard]] double log_rank(double cost, std::optional<double> log_limit);

private:
    /// Of the distribution that gives each word the weight exp(-slope * cost).
    struct Tilt {
        double slope;
        double log_total;
        double mean_cost;
    };

    const Tilt& tilt(int index);
    template <class Test>
    int last_tilt_with(Test test);
    double chernoff(double cost);
    double counted(double cost, double log_limit);
    void count_words(double log_limit);

    std::span<const float> costs_;
    std::size_t alphabet_ = 0;
    float cap_ = 0;
    std::vector<std::optional<Tilt>> tilts_;
    std::vector<float> weights_;
    std::optional<double> counted_limit_;
    double bins_per_cost_ = 0;
    std::vector<double> counts_; ///< Of the words up to each bin, with costs rounded down.
};

} // namespace rslist::detail
