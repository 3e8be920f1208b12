#pragma once

#include "decoder/engine.hpp"
#include "decoder/soft/bits/bit_judge.hpp"
#include "decoder/soft/bits/symbol_judge.hpp"
#include "decoder/soft/tones/row_judge.hpp"

namespace rslist::detail {

/// Natural logarithms of the odds against noise that a codeword needs.
struct Thresholds {
    Thresholds(const Code& code, const DecoderOptions& options);

    double given;      ///< What every codeword starts from: the parity, and any CRC.
    double accepted;   ///< To be a result.
    double convincing; ///< To end the search.
};

/// Decides which of the codewords that any search proposes for one word can be its result.
///
/// With r bits of parity, at most e * 2^r error patterns can have a chance of 2^-r / e or more
/// under a distribution that depends only on the sizes of the soft values. Noise has a random
/// syndrome, so it has such a pattern with a chance of at most e, however long the search is and
/// however wrong that distribution. A codeword's score is the logarithm of the 1 / e that it meets.
class Judge {
public:
    /// The options must outlive it.
    Judge(const Code& code, const DecoderOptions& options);

    [[nodiscard]] const Thresholds& thresholds() const noexcept { return thresholds_; }

    /// Whether hard decoding found it within the unique radius. Past that, errors that repeat can
    /// bring a wrong codeword nearest, so it ends the search only if a search finds it too.
    [[nodiscard]] bool is_unique(const Codeword& hard, const CanonicalWord& word) const noexcept {
        return 2 * hard.errors.size() + word.erased.size() < distance_;
    }

    /// Begins a word with what hard decoding has found, whose verdicts stand whatever their scores.
    /// The word and its source must stay as they are until finish().
    void start(const CanonicalWord& word, const SoftSource& soft, std::vector<Codeword> hard);
    /// Turns to one of `readings` readings of the values, which must stay as it is until the next.
    /// A codeword keeps the best of its scores.
    void load(const Evidence& evidence, std::size_t readings);

    /// Whether the word is so noisy that its codeword would hardly ever be accepted.
    [[nodiscard]] bool is_hopeless() const;
    /// Takes a codeword that this mode has found. Ordered statistics finds very many, so those of
    /// its codewords that are too like noise are not kept for the list.
    void consider(std::span<const Symbol> symbols, Mode mode);
    /// Whether an accepted codeword scores so much that a better one is not worth seeking.
    [[nodiscard]] bool is_settled(double enough) const;

    /// Likeliest first, with confidences. The mode is `mode` unless ordered statistics found the
    /// best.
    [[nodiscard]] Listing finish(Mode mode, std::size_t radius);

private:
    [[nodiscard]] double score(std::span<const Symbol> symbols);
    [[nodiscard]] double least_log_chance() const noexcept {
        return thresholds_.accepted - thresholds_.given + log_readings_;
    }

    Thresholds thresholds_;
    std::size_t distance_;
    const Accept& accept_;
    const CanonicalWord* word_ = nullptr;
    const SoftSource* soft_ = nullptr;
    const Evidence* evidence_ = nullptr;
    double log_readings_ = 0;
    BitJudge bits_;
    RowJudge rows_;
    SymbolJudge symbols_;
    std::vector<Codeword> found_;
    /// For each that may end the search, the mode that found it; automatic for hard decoding.
    std::vector<std::optional<Mode>> passed_;
};

} // namespace rslist::detail
