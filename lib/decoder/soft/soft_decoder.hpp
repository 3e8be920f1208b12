#pragma once

#include "decoder/hard/hard_decoder.hpp"
#include "decoder/soft/posteriors.hpp"

namespace rslist::detail {

/// Hard decoding, then Koetter-Vardy at a rising lambda.
template <class F>
class SoftDecoder {
public:
    /// The code, whose model is ReedSolomon<F>, and the options must outlive it.
    SoftDecoder(const Code& code, const DecoderOptions& options, Stopwatch stopwatch);

    /// As Engine's.
    Result decode(const SoftWord& soft, SymbolSpan word, Positions erasures,
                  std::vector<std::size_t>& changed);
    CandidateList list(const SoftWord& soft, Positions erasures);

private:
    CandidateList run(const SoftWord& soft, Positions erasures, bool exhaustive);

    const Code& code_;
    const DecoderOptions& options_;
    Stopwatch stopwatch_;
    std::vector<double> lambdas_; ///< None in a hard-decision mode.
    double false_accept_;
    DecoderOptions hard_options_;
    HardDecoder<F> hard_;
    Posteriors posteriors_;
};

} // namespace rslist::detail
