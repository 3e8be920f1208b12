#pragma once

#include "decoder/hard/received_word.hpp"
#include "decoder/planning/soft_ladder.hpp"
#include "decoder/soft/evidence.hpp"

#include <random>

namespace rslist::detail {

/// The search for a word with one reliability a symbol, where a wrong symbol could be anything. It
/// erases ever more of the least reliable positions, as in Forney's generalised minimum distance
/// decoding, and then random sets that favour them.
template <class F>
class ErasureTrials {
public:
    /// The code must outlive it.
    explicit ErasureTrials(const GrsCode<F>& code) : word_{code} {}

    /// Begins a word. The evidence, of the form `symbols`, must stay as it is until the last run.
    void start(const Evidence& evidence);
    /// Offers codewords until `offer` returns true or the trials are done, and says which.
    bool run(const ErasureTrialsStage& stage, const Offer& offer);

private:
    void choose_erasures();

    ReceivedWord<F> word_;
    Elements<F> decisions_;
    std::vector<std::pair<float, Index>> odds_;  ///< That a position is wrong, highest first.
    std::vector<std::pair<float, Index>> drawn_; ///< The same, each times a random factor.
    std::size_t blanks_ = 0;
    std::size_t trial_ = 0;
    std::mt19937 random_;
    std::vector<Index> erased_;
    std::vector<Symbol> codeword_;
};

} // namespace rslist::detail
