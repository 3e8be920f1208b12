// What the judges of bits and of symbols share: a mixture, and models that learn along the word.
#pragma once

#include <array>
#include <cstddef>
#include <limits>

namespace rslist::detail {

/// Adds up weighted chances that are given as logarithms. The sum is never rounded up by more
/// than a float's precision.
class ChanceMixture {
public:
    void add(double weight, double log_chance);
    [[nodiscard]] double log_chance() const;

private:
    double largest_ = std::numeric_limits<double>::lowest();
    double sum_ = 0; ///< In units of exp(largest_).
};

/// The decisions of a word, and the wrong ones among them, by their band of reliability and by
/// what came just before them. A model that predicts each decision from the earlier counts of its
/// class is a distribution on error patterns, and its chance depends only on the final counts.
class ErrorCounts {
public:
    static constexpr std::size_t bands = 8;
    using Bands = std::array<double, bands>;

    enum class History { quiet, after_wrong_symbol, in_wrong_symbol };

    /// Starts with every decision right and quiet. `expected` is each band's expected errors.
    ErrorCounts(const Bands& decisions, const Bands& expected);

    /// Says what one of those decisions really was.
    void record(std::size_t band, History history, bool wrong) {
        --counts_[0][band].right;
        Count& count = counts_[static_cast<std::size_t>(history)][band];
        ++(wrong ? count.wrong : count.right);
    }

    /// The logarithm of the pattern's chance under an even mixture of four such models: with and
    /// without the bands, and with and without the history.
    [[nodiscard]] double log_chance() const;

private:
    struct Count {
        double right = 0;
        double wrong = 0;

        Count& operator+=(const Count& other);
        /// With an error rate drawn from a beta distribution with that mean.
        [[nodiscard]] double log_chance(double mean) const;
    };

    std::array<std::array<Count, bands>, 3> counts_{};
    Bands rates_{};
};

/// The mean and variance of -ln Q for the sent codeword, if the evidence is true.
struct ExpectedCost {
    double blanks = 0; ///< The part that is certain.
    double mean = 0;   ///< Of the rest.
    double variance = 0;

    /// Whether it practically never gets down to `most`, even if the evidence is too modest.
    [[nodiscard]] bool surely_exceeds(double most) const;
};

} // namespace rslist::detail
