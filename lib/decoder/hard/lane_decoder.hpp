#pragma once

#include "decoder/engine.hpp"
#include "encoder/grs_code.hpp"
#include "encoder/lane_encoder.hpp"

namespace rslist::detail {

/// Fewer words are decoded no faster in lanes than one by one.
inline constexpr std::size_t fewest_lane_words = 16;

/// The first word also takes the lanes that are left over.
[[nodiscard]] LaneWords lanes_of(std::span<const CanonicalWord> words) noexcept;

/// Unique decoding of many canonical words of a binary code, one a lane. It works in the code that
/// the punctured positions leave. After its constructor it allocates nothing.
template <class F>
class LaneDecoder {
public:
    enum class Verdict : std::uint8_t {
        untried, ///< Or unsure: the word is as it was.
        corrected,
        too_far ///< No codeword is within the radius.
    };

    /// The code suits lanes and outlives it. Some redundancy is not punctured, and `radius` is at
    /// most half of that.
    LaneDecoder(const CanonicalCode& code, std::span<const Index> punctured, std::size_t radius);

    /// Takes up to word_lanes words. For those that it corrects, it also sets `corrected`.
    void correct(std::span<CanonicalWord> words);
    [[nodiscard]] Verdict verdict(std::size_t word) const noexcept { return verdicts_[word]; }
    /// Puts back the errors of a word that it corrected.
    void undo(std::size_t word, CanonicalWord& corrected) const;

private:
    using T = Element<F>;
    static constexpr std::size_t row_bytes = sizeof(T) * word_lanes;

    /// The code without its punctured positions.
    struct KeptCode {
        std::vector<Index> positions;
        Elements<F> points;
        Elements<F> checks;
        std::size_t redundancy;
    };
    /// What Forney's formula needs of a position.
    struct Place {
        T inverse_point; ///< 0 for the point 0 or a punctured one: no locator has a root there.
        T check;
    };

    [[nodiscard]] static KeptCode kept_code(const GrsCode<F>& code,
                                            std::span<const Index> punctured);
    [[nodiscard]] std::vector<Place> places_of(std::size_t length) const;
    [[nodiscard]] CircuitBuilder build_checks() const;
    [[nodiscard]] CircuitBuilder build_syndromes() const;
    [[nodiscard]] CircuitBuilder build_root_search() const;

    /// Moves the checks of the words with errors to the first lanes, and gives their number.
    std::size_t find_damaged(std::span<CanonicalWord> words);
    void locate_errors(LaneKeyEquation& key, std::span<const CanonicalWord> words);
    void remove_errors(const LaneKeyEquation& key, std::span<CanonicalWord> words);
    /// Adds the errors that a lane found to its word.
    void add_errors(std::size_t lane, CanonicalWord& word) const;
    void fill_punctured(std::span<CanonicalWord> words);

    const F& field_;
    std::span<const Index> punctured_;
    std::size_t radius_;
    KeptCode kept_;
    std::vector<Place> places_;
    bool has_zero_point_;
    std::size_t checks_row_;
    LaneCircuit checks_;      ///< From the word to sums that are all 0 only for a codeword.
    LaneCircuit syndromes_;   ///< From those in its first rows to the syndromes in the next.
    LaneCircuit root_search_; ///< From the locator in its first rows to its values in the next.
    std::optional<LaneEncoder> filler_;
    const LaneRowKernels& kernels_;

    Aligned<std::uint8_t> evaluator_;
    Aligned<std::uint8_t> lengths_;
    Aligned<std::uint8_t> scratch_;
    Aligned<std::uint8_t> numerators_;
    Aligned<std::uint8_t> denominators_;
    std::size_t marks_bytes_;
    Aligned<std::uint8_t> mark_planes_;
    Aligned<std::uint8_t> marks_; ///< For each lane, a bit for each root.

    bool has_quotients_ = false; ///< In numerators_.
    std::array<Verdict, word_lanes> verdicts_{};
    std::array<std::uint8_t, word_lanes> word_of_lane_{};
    std::vector<Index> roots_; ///< For each word, room for `radius` positions.
};

} // namespace rslist::detail
