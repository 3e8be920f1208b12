#include "decoder/soft/soft_search.hpp"

#include "decoder/soft/koetter_vardy.hpp"

#include <utility>

namespace rslist::detail {

template <class F>
void SoftSearch<F>::run(std::span<const SoftStep> steps, const Evidence& evidence,
                        std::span<const Index> uninformed, Judge& judge, double enough) {
    const Offer offer = [&](std::span<const Symbol> codeword) {
        judge.consider(codeword, Mode::osd);
        return judge.is_settled(enough);
    };
    // A ladder has Koetter-Vardy and at most one other method.
    bool has_posteriors = false;
    bool has_started = false;
    const auto search = [&](auto& method, const auto& stage) {
        if (!method) {
            method.emplace(code_);
        }
        if (!std::exchange(has_started, true)) {
            method->start(evidence);
        }
        stopwatch_(&StageTimes::roots, [&] { method->run(stage, offer); });
    };
    for (auto step = steps.begin(); step != steps.end() && !judge.is_settled(enough); ++step) {
        if (const auto* const on_bits = std::get_if<OsdBitsStage>(&step->search)) {
            if constexpr (F::is_binary) {
                search(bits_, *on_bits);
            }
        } else if (const auto* const on_symbols = std::get_if<OsdSymbolsStage>(&step->search)) {
            search(symbols_, *on_symbols);
        } else {
            if (!std::exchange(has_posteriors, true)) {
                posteriors_.load(evidence);
            }
            for (const Elements<F>& found : list_koetter_vardy(
                     code_, posteriors_, positions_outside(uninformed, code_.length()),
                     step->stage.lambda, options_, stopwatch_)) {
                judge.consider(std::vector<Symbol>(found.begin(), found.end()), Mode::kv);
            }
        }
    }
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, SoftSearch)

} // namespace rslist::detail
