#include "decoder/soft/soft_search.hpp"

#include "decoder/soft/koetter_vardy.hpp"
#include "support/checkpoint.hpp"

#include <utility>

namespace rslist::detail {

template <class F>
void SoftSearch<F>::run(std::span<const SoftStep> steps, const Evidence& evidence,
                        std::span<const Index> uninformed, Judge& judge, double enough) {
    if (!judge.is_settled(enough)) {
        run(steps, evidence, uninformed, [&](std::span<const Symbol> codeword, Mode mode) {
            judge.consider(codeword, mode);
            return judge.is_settled(enough);
        });
    }
}

template <class F>
bool SoftSearch<F>::run(std::span<const SoftStep> steps, const Evidence& evidence,
                        std::span<const Index> uninformed, const Proposal& propose,
                        const MoveList* detours, std::span<const Symbol> path) {
    bool is_stopped = false;
    const Offer offer = [&](std::span<const Symbol> codeword) {
        is_stopped = propose(codeword, Mode::osd) || is_stopped;
        return is_stopped;
    };
    // A ladder has Koetter-Vardy and at most one other method.
    bool has_posteriors = false;
    bool has_started = false;
    const auto search = [&](auto& method, const auto& stage, const auto&... word) {
        if (!method) {
            method.emplace(code_);
        }
        if (!std::exchange(has_started, true)) {
            method->start(word...);
        }
        stopwatch_(&StageTimes::roots, [&] { method->run(stage, offer); });
    };
    for (auto step = steps.begin(); step != steps.end() && !is_stopped; ++step) {
        checkpoint();
        if (const auto* const on_bits = std::get_if<OsdBitsStage>(&step->search)) {
            if constexpr (F::is_binary) {
                detours != nullptr ? search(bits_, *on_bits, path, *detours)
                                   : search(bits_, *on_bits, evidence);
            }
        } else if (const auto* const on_symbols = std::get_if<OsdSymbolsStage>(&step->search)) {
            search(symbols_, *on_symbols, evidence);
        } else {
            if (!std::exchange(has_posteriors, true)) {
                posteriors_.load(evidence);
            }
            for (const Elements<F>& found : list_koetter_vardy(
                     code_, posteriors_, positions_outside(uninformed, code_.length()),
                     step->stage.lambda, options_, stopwatch_)) {
                is_stopped = propose(std::vector<Symbol>(found.begin(), found.end()), Mode::kv) ||
                             is_stopped;
            }
        }
    }
    return is_stopped;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, SoftSearch)

} // namespace rslist::detail
