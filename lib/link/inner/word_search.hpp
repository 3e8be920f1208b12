#pragma once

#include "algebra/fields.hpp"
#include "decoder/soft/soft_search.hpp"
#include "link/inner/detours.hpp"
#include "link/inner/path_judge.hpp"

namespace rslist::detail {

/// Searches for one open word in the chances of its bytes. The *rungs* of the search are erasures,
/// each step of Koetter-Vardy, and the ordered statistics of each effort, in that order.
class WordSearch {
public:
    /// What it works on, all of which must outlive it.
    struct Parts {
        const LinkFormat& format;
        const DecoderOptions& options;
        const Viterbi& viterbi;
        const Bcjr& bcjr;
        PathJudge& judge;
        OuterFrame& frame;
    };

    explicit WordSearch(const Parts& parts);

    /// The number of rungs that an effort climbs.
    [[nodiscard]] std::size_t rungs(int effort) const noexcept;

    /// Begins again, after the judge has weighed the paths.
    void begin();
    /// Tries a rung on the open words, the surest first, until the frame keeps one.
    bool climb(std::size_t rung);

private:
    /// The entropy past which a word would hardly ever pass the judge.
    [[nodiscard]] double most_entropy() const;
    /// Makes it the word at hand, unless it has more entropy than that.
    bool read(std::size_t word);
    bool erase_doubtful_bytes();
    bool search(std::span<const SoftStep> steps);
    bool try_candidate();

    Parts parts_;
    std::vector<std::vector<SoftStep>> rungs_; ///< The first, for erasures, has no steps.
    SoftSearch<ByteField> search_;
    /// The canonical symbol that each place of Bcjr's chances adds.
    std::array<std::uint8_t, 256> symbol_of_levels_{};

    std::vector<float> entropies_;    ///< Of the bytes of each word, as far as they were read.
    std::optional<std::size_t> word_; ///< The one that `evidence_` is of.
    Evidence evidence_;
    std::vector<std::pair<float, Index>> sureness_; ///< Of its decision at each position sent.
    std::vector<Index> erased_;
    Detours detours_;
    std::vector<Symbol> path_; ///< Viterbi's canonical word, once the detours are found.
};

} // namespace rslist::detail
