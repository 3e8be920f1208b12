#pragma once

#include "decoder/soft/posteriors.hpp"
#include "encoder/grs_code.hpp"
#include "support/stopwatch.hpp"

#include <rslist/options.hpp>

namespace rslist::detail {

/// The codewords among the roots of the minimal Q for the multiplicities floor(lambda * P) at the
/// `informed` positions, of which there are at least k. They include every codeword whose score
/// passes Koetter and Vardy's bound.
template <class F>
std::vector<Elements<F>> list_koetter_vardy(const GrsCode<F>& code, const Posteriors& posteriors,
                                            std::span<const Index> informed, double lambda,
                                            const DecoderOptions& options, Stopwatch stopwatch);

} // namespace rslist::detail
