#include "decoder/soft/soft_decoder.hpp"

#include "decoder/planning/koetter_vardy_plans.hpp"
#include "decoder/soft/koetter_vardy.hpp"
#include "decoder/soft/soft_ranking.hpp"
#include "decoder/verdict.hpp"
#include "support/symbol_io.hpp"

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
SoftDecoder<F>::SoftDecoder(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
    : code_{code}, options_{options}, stopwatch_{stopwatch}, lambdas_{uses_koetter_vardy(options)
                                                                          ? lambda_steps(code,
                                                                                         options)
                                                                          : std::vector<double>{}},
      false_accept_{std::max(options.max_false_accept,
                             std::exp(log_expected_list_size(code, code.unique_radius(), 0)))},
      hard_options_{hard_options_of(options)}, hard_{code, hard_options_, stopwatch}, posteriors_{
                                                                                          code} {}

template <class F>
CandidateList SoftDecoder<F>::run(const SoftWord& soft, Positions erasures, bool exhaustive) {
    posteriors_.load(soft, erasures);
    if (!hard_.load(posteriors_.decisions(), posteriors_.blanks())) {
        return {hard_.overwhelmed(), {}};
    }
    SoftRanking ranking{code_, posteriors_, options_.accept, false_accept_};
    const CandidateList hard = exhaustive ? hard_.complete() : hard_.nearest();
    ranking.add_hard(hard);
    for (const double lambda : lambdas_) {
        if (!exhaustive && ranking.is_settled()) {
            break;
        }
        ranking.add_soft(
            list_koetter_vardy(hard_.word(), posteriors_, lambda, options_, stopwatch_));
    }
    return std::move(ranking).finish(lambdas_.empty() ? hard.result().mode() : Mode::kv);
}

template <class F>
Result SoftDecoder<F>::decode(const SoftWord& soft, SymbolSpan word, Positions erasures,
                              std::vector<std::size_t>& changed) {
    const CandidateList found = run(soft, erasures, false);
    if (found.result()) {
        write_symbols(posteriors_.decisions().data(), word);
        apply_best(found, 1, word, changed);
    }
    return found.result();
}

template <class F>
CandidateList SoftDecoder<F>::list(const SoftWord& soft, Positions erasures) {
    return run(soft, erasures, true);
}

#define RSLIST_INSTANTIATE(F) template class SoftDecoder<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
