#pragma once

#include "decoder/hard/hard_decoder.hpp"
#include "decoder/soft/soft_search.hpp"

#include <map>

namespace rslist::detail {

/// Hard decoding, and where that leaves doubt: calibration, the ladder of searches and the judge.
template <class F>
class SoftDecoder {
public:
    /// The arguments must outlive it.
    SoftDecoder(const Code& code, const DecoderOptions& options, HardDecoder<F>& hard,
                Stopwatch stopwatch);

    /// As Engine::list_soft.
    Listing list(const CanonicalWord& word, SoftSource& soft, bool complete);

private:
    [[nodiscard]] const std::vector<SoftStep>& ladder_for(SoftKind kind);
    /// The score that ends the search.
    [[nodiscard]] double enough_for(bool complete) const;
    /// Gives hard decoding's codewords their confidences from their errors alone, if that is
    /// enough.
    [[nodiscard]] bool settle_by_count(Listing& hard, const CanonicalWord& word,
                                       const SoftSource& soft, bool complete) const;
    /// Hard decoding once more, if calibration has moved a decision or there are blanks to erase.
    void decode_again(const CanonicalWord& word, const Evidence& evidence,
                      std::span<const Index> uninformed, bool complete);

    const Code& code_;
    const DecoderOptions& options_;
    HardDecoder<F>& hard_;
    DecoderOptions hard_options_;
    RadiusLadder hard_ladder_;
    std::map<SoftKind, std::vector<SoftStep>> ladders_;
    Judge judge_;
    SoftSearch<F> search_;
    Elements<F> decisions_;
};

} // namespace rslist::detail
