#pragma once

#include "decoder/hard/hard_decoder.hpp"
#include "decoder/soft/posteriors.hpp"

namespace rslist::detail {

/// Hard decoding, then Koetter-Vardy at a rising lambda.
template <class F>
class SoftDecoder {
public:
    /// The arguments must outlive it.
    SoftDecoder(const Code& code, const DecoderOptions& options, HardDecoder<F>& hard,
                Stopwatch stopwatch);

    /// As Engine::list_soft.
    Listing list(const CanonicalWord& word, SoftSource& soft, bool complete);

private:
    const GrsCode<F>& code_;
    const DecoderOptions& options_;
    HardDecoder<F>& hard_;
    Stopwatch stopwatch_;
    std::vector<double> lambdas_; ///< None in a hard-decision mode.
    double false_accept_;
    DecoderOptions hard_options_;
    RadiusLadder hard_ladder_;
    Posteriors posteriors_;
};

} // namespace rslist::detail
