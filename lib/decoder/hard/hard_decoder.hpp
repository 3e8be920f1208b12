#pragma once

#include "decoder/engine.hpp"
#include "decoder/hard/received_word.hpp"
#include "decoder/planning/radius_ladder.hpp"

namespace rslist::detail {

/// Runs the planner's choices on the hard decisions of one Reed-Solomon code.
template <class F>
class HardDecoder {
public:
    /// The code, whose field is F, must outlive it.
    HardDecoder(const Code& code, Stopwatch stopwatch);

    /// Takes a word, the positions to leave out, and the ladder whose options the calls that follow
    /// obey. All must stay as they are until then. Returns false if too much is erased, and then
    /// the calls find nothing.
    bool load(const CanonicalWord& word, std::span<const Index> erased, RadiusLadder& ladder);

    /// Corrects the word that was loaded. Unique decoding allocates nothing.
    void decode(CanonicalWord& word);
    /// The same for a word that unique decoding is known not to settle.
    void decode_further(CanonicalWord& word);
    /// The list at the first radius tried that has an accepted codeword.
    [[nodiscard]] Listing nearest();
    /// The list at the full radius.
    [[nodiscard]] Listing complete();

private:
    /// The errors of the codeword within half the distance and the radius, if there is one.
    [[nodiscard]] std::optional<std::size_t> correct_uniquely();
    [[nodiscard]] bool accepts_correction();
    /// nearest(), for a word that unique decoding does not settle.
    [[nodiscard]] Listing widen();
    [[nodiscard]] Listing run(const Plan& plan);
    [[nodiscard]] Listing ranked(std::vector<Codeword> codewords, Mode mode) const;
    [[nodiscard]] Listing too_many_erasures() const;

    std::size_t punctured_;
    Stopwatch stopwatch_;
    ReceivedWord<F> word_;
    RadiusLadder* ladder_ = nullptr;
    bool loaded_ = false;
    std::vector<Symbol> codeword_;
};

} // namespace rslist::detail
