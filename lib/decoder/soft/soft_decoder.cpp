#include "decoder/soft/soft_decoder.hpp"

#include "decoder/planning/noise_bound.hpp"
#include "encoder/reed_solomon.hpp"
#include "wire/layout.hpp"

#include <cmath>
#include <limits>

namespace rslist::detail {
namespace {

// A list ends early only at a codeword that leaves no room for a rival.
constexpr double odds_that_end_a_list = 1e9;

// A named solver is for the Koetter-Vardy steps, so the hard decisions go the cheapest way.
DecoderOptions hard_options_of(const DecoderOptions& given) {
    DecoderOptions options = given;
    if (searches_soft(options.mode)) {
        options.mode = Mode::automatic;
        options.solver = Solver::automatic;
    }
    options.lambda.reset();
    if (given.accept) {
        options.accept = std::cref(given.accept);
    }
    return options;
}

} // namespace

template <class F>
SoftDecoder<F>::SoftDecoder(const Code& code, const DecoderOptions& options, HardDecoder<F>& hard,
                            Stopwatch stopwatch)
    : code_{code}, options_{options}, hard_{hard}, hard_options_{hard_options_of(options)},
      hard_ladder_{code, hard_options_}, judge_{code, options},
      search_{grs_of<F>(code.model().canonical()), options, stopwatch} {}

template <class F>
const std::vector<SoftStep>& SoftDecoder<F>::ladder_for(SoftKind kind) {
    const auto known = ladders_.find(kind);
    return known != ladders_.end()
               ? known->second
               : ladders_.emplace(kind, soft_ladder(code_, kind, options_)).first->second;
}

template <class F>
double SoftDecoder<F>::enough_for(bool complete) const {
    const double convincing = judge_.thresholds().convincing;
    if (complete && (options_.mode == Mode::kv || options_.lambda)) {
        return std::numeric_limits<double>::infinity();
    }
    return complete ? std::max(convincing, std::log(odds_that_end_a_list)) : convincing;
}

template <class F>
bool SoftDecoder<F>::settle_by_count(Listing& hard, const CanonicalWord& word,
                                     const SoftSource& soft, bool complete) const {
    if (!hard.result || hard.codewords.size() > 1 ||
        soft.uninformed().size() > word.erased.size()) {
        return false;
    }
    Codeword& codeword = hard.codewords.front();
    const std::size_t erasures = word.erased.size() - code_.model().punctured().size();
    const double score = -log_expected_list_size(code_, codeword.errors.size(), erasures) -
                         log_passing_share(options_.crc);
    // No other codeword can be likelier than the decisions themselves.
    const bool is_best = !complete && codeword.errors.empty();
    if (!judge_.is_unique(codeword, word) || (score < enough_for(complete) && !is_best) ||
        soft.is_constant(codeword.symbols)) {
        return false;
    }
    codeword.score = score;
    codeword.confidence = 1 / (1 + std::exp(-score));
    return true;
}

template <class F>
void SoftDecoder<F>::decode_again(const CanonicalWord& word, const Evidence& evidence,
                                  std::span<const Index> uninformed, bool complete) {
    decisions_.assign(evidence.decisions.begin(), evidence.decisions.end());
    if (uninformed.size() == word.erased.size() &&
        std::equal(decisions_.begin(), decisions_.end(),
                   static_cast<const Element<F>*>(word.symbols.data()))) {
        return;
    }
    hard_.load({.symbols = decisions_, .zeros = word.zeros}, uninformed, hard_ladder_);
    for (const Codeword& codeword : (complete ? hard_.complete() : hard_.nearest()).codewords) {
        judge_.consider(codeword.symbols, Mode::kv);
    }
}

template <class F>
Listing SoftDecoder<F>::list(const CanonicalWord& word, SoftSource& soft, bool complete) {
    const std::vector<SoftStep>& ladder = ladder_for(soft.kind());
    hard_.load(word, word.erased, hard_ladder_);
    Listing hard = complete ? hard_.complete() : hard_.nearest();
    const Result first = hard.result;
    const Mode mode = !searches_soft(options_.mode) ? first.mode()
                      : options_.mode == Mode::osd  ? Mode::osd
                                                    : Mode::kv;
    const std::span<const Index> uninformed = soft.uninformed();
    if (uninformed.size() >= code_.model().canonical().shape().distance) {
        return {{Status::failed, mode, 0, 0}};
    }
    if (settle_by_count(hard, word, soft, complete)) {
        return rank_by_score(std::move(hard.codewords), mode, first.radius());
    }
    const double enough = enough_for(complete);
    judge_.start(word, soft, std::move(hard.codewords));
    const std::size_t readings = soft.calibrate(first.status() != Status::failed);
    for (std::size_t reading = 0; reading < readings; ++reading) {
        const Evidence& evidence = soft.evidence(reading);
        judge_.load(evidence, readings);
        if (!judge_.is_settled(enough) && (std::isinf(enough) || !judge_.is_hopeless())) {
            decode_again(word, evidence, uninformed, complete);
            search_.run(ladder, evidence, uninformed, judge_, enough);
        }
        if (judge_.is_settled(enough)) {
            break;
        }
    }
    return judge_.finish(mode, first.radius());
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, SoftDecoder)

} // namespace rslist::detail
