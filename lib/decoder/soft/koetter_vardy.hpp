#pragma once

#include "decoder/hard/received_word.hpp"
#include "decoder/soft/posteriors.hpp"
#include "support/stopwatch.hpp"

namespace rslist::detail {

/// The codewords among the roots of the minimal Q for the multiplicities floor(lambda * P). They
/// include every codeword whose score passes Koetter and Vardy's bound. `word` holds the hard
/// decisions, with the blank positions erased.
template <class F>
std::vector<Candidate> list_koetter_vardy(const ReceivedWord<F>& word, const Posteriors& posteriors,
                                          double lambda, const DecoderOptions& options,
                                          Stopwatch stopwatch);

} // namespace rslist::detail
