// The judge of codewords against rows of symbol probabilities.
#pragma once

#include "decoder/soft/evidence.hpp"
#include "decoder/soft/tones/rank_bound.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rslist::detail {

/// Orders all q^n words by a likelihood in which no one row counts for too much, and scores a word
/// by how few are ahead of it. That order hardly depends on the rows' scale.
class RowJudge {
public:
    /// Keeps a reference to `evidence`, whose form is rows. The work is left to the first question.
    void load(const Evidence& evidence);

    /// For every x, at most exp(-x) of all q^n words score x or more. So if the rows are noise,
    /// some codeword reaches -(n - k) ln q - ln(epsilon) with a chance of at most epsilon. A blank
    /// row costs ln q. Likelier words score more, and equally likely ones the same.
    ///
    /// Give that threshold as `least_log_chance`, the same for all of a word's candidates. Scores
    /// within a few nats of it are then 2 to 3 nats better, for some milliseconds once a word.
    [[nodiscard]] double log_chance(std::span<const Symbol> codeword,
                                    std::optional<double> least_log_chance = std::nullopt);

    /// Whether the sent word would very seldom reach that score. Unlike the score, this takes the
    /// rows at their word: ask it only of rows that are known not to be too timid.
    [[nodiscard]] bool is_hopeless(double least_log_chance) const;

private:
    void prepare();
    [[nodiscard]] double score(RankBound& bound, double share, std::span<const Symbol> codeword,
                               std::optional<double> least_log_chance) const;

    const Evidence* evidence_ = nullptr;
    bool is_prepared_ = false;
    std::vector<std::size_t> positions_; ///< Those that are not blank.
    std::vector<float> costs_; ///< For each of them: ln(likeliest / each symbol's chance).
    RankBound honest_;
    RankBound bold_; ///< With a higher cap, for rows that may be too sure of themselves.
    bool has_bold_ = false;
};

} // namespace rslist::detail
