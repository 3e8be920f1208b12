#include "decoder/soft/soft_decoder.hpp"

#include "decoder/planning/koetter_vardy_plans.hpp"
#include "decoder/planning/noise_bound.hpp"
#include "decoder/soft/koetter_vardy.hpp"
#include "decoder/soft/soft_ranking.hpp"
#include "encoder/reed_solomon.hpp"
#include "wire/layout.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

bool uses_koetter_vardy(const DecoderOptions& options) {
    return options.mode == Mode::automatic || options.mode == Mode::kv;
}

// A named solver is for the Koetter-Vardy steps, so the hard decisions go the cheapest way.
DecoderOptions hard_options_of(DecoderOptions options) {
    if (uses_koetter_vardy(options)) {
        options.mode = Mode::automatic;
        options.solver = Solver::automatic;
    }
    options.lambda.reset();
    return options;
}

} // namespace

template <class F>
SoftDecoder<F>::SoftDecoder(const Code& code, const DecoderOptions& options, HardDecoder<F>& hard,
                            Stopwatch stopwatch)
    : code_{grs_of<F>(code.model().canonical())}, options_{options}, hard_{hard},
      stopwatch_{stopwatch}, lambdas_{uses_koetter_vardy(options) ? lambda_steps(code, options)
                                                                  : std::vector<double>{}},
      false_accept_{std::max(options.max_false_accept,
                             std::exp(log_expected_list_size(code, code.unique_radius(), 0)))},
      hard_options_{hard_options_of(options)}, hard_ladder_{code, hard_options_} {}

template <class F>
Listing SoftDecoder<F>::list(const CanonicalWord& word, SoftSource& soft, bool complete) {
    const bool decodable = hard_.load(word, soft.uninformed(), hard_ladder_);
    Listing hard = complete ? hard_.complete() : hard_.nearest();
    if (!decodable) {
        return hard;
    }
    const Mode mode = lambdas_.empty() ? hard.result.mode() : Mode::kv;
    posteriors_.load(soft.evidence());
    SoftRanking ranking{std::move(hard), posteriors_, code_.redundancy(), options_.accept,
                        false_accept_};
    for (const double lambda : lambdas_) {
        if (!complete && ranking.is_settled()) {
            break;
        }
        const std::vector<Index> informed = positions_outside(soft.uninformed(), code_.length());
        for (const Elements<F>& found :
             list_koetter_vardy(code_, posteriors_, informed, lambda, options_, stopwatch_)) {
            ranking.add(compare({found.begin(), found.end()}, word.symbols, soft.uninformed()));
        }
    }
    return std::move(ranking).finish(mode);
}

#define RSLIST_INSTANTIATE(F) template class SoftDecoder<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
