#include "decoder/folded/block_engine.hpp"

#include "decoder/folded/block_decoder.hpp"
#include "decoder/planning/planner.hpp"
#include "decoder/verdict.hpp"

#include <map>

namespace rslist::detail {
namespace {

/// The plans for one number of erasures, cheapest first. The last has the radius in force.
using Ladder = std::vector<BlockPlan>;

template <class F>
class BlockEngine final : public Engine {
public:
    BlockEngine(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, model_{static_cast<const BlockCode<F>&>(code.model())}, options_{options},
          planner_{code, options}, stopwatch_{stopwatch} {}

    Result decode(SymbolSpan word, Positions erasures, std::vector<std::size_t>& changed) override {
        const BlockWord<F> received{model_, word, erasures};
        if (received.erasures() >= code_.distance()) {
            return overwhelmed();
        }
        const Ladder& ladder = ladder_for(received.erasures());
        CandidateList list = ranked(if_clean(received), ladder);
        for (auto rung = ladder.begin();
             rung != ladder.end() && list.result().status() == Status::failed; ++rung) {
            list = ranked(run(received, *rung), ladder);
        }
        apply_best(list, code_.block_size(), word, changed);
        return list.result();
    }

    CandidateList list(ConstSymbolSpan word, Positions erasures) override {
        const BlockWord<F> received{model_, word, erasures};
        if (received.erasures() >= code_.distance()) {
            return {overwhelmed(), {}};
        }
        const Ladder& ladder = ladder_for(received.erasures());
        const std::size_t radius = ladder.back().plan.radius;
        if (options_.radius && *options_.radius != radius) {
            (void)planner_.required(received.erasures()); // Throws, with the reason.
        }
        std::vector<Candidate> found = if_clean(received);
        if (found.empty() && ladder.size() > 1) {
            found = run(received, ladder.front());
        }
        // Another codeword is at least d - errors away.
        const std::size_t distance = code_.distance() - received.erasures();
        if (found.empty() || found.front().errors() + radius >= distance) {
            found = run(received, ladder.back());
        }
        return ranked(std::move(found), ladder);
    }

private:
    [[nodiscard]] Result overwhelmed() const { return {Status::failed, block_mode(code_), 0, 0}; }

    const Ladder& ladder_for(std::size_t erasures) {
        if (const auto known = ladders_.find(erasures); known != ladders_.end()) {
            return known->second;
        }
        Ladder ladder;
        for (const Plan& rung : planner_.rungs(planner_.in_force(erasures), erasures)) {
            ladder.push_back(plan_block_code(code_, options_, rung.radius, erasures).value());
        }
        return ladders_[erasures] = std::move(ladder);
    }

    // The word itself, if it is a codeword and the options allow that shortcut.
    [[nodiscard]] std::vector<Candidate> if_clean(const BlockWord<F>& word) const {
        if (!planner_.takes_shortcuts() || word.erasures() > 0) {
            return {};
        }
        return stopwatch_(&StageTimes::candidates,
                          [&] { return word.within(0, {model_.message_of(word.symbols())}); });
    }

    [[nodiscard]] std::vector<Candidate> run(const BlockWord<F>& word,
                                             const BlockPlan& plan) const {
        return list_blocks(code_, word, plan, options_.seed, stopwatch_);
    }

    [[nodiscard]] CandidateList ranked(std::vector<Candidate> candidates,
                                       const Ladder& ladder) const {
        return rank_by_distance(std::move(candidates), options_.accept, block_mode(code_),
                                ladder.back().plan.radius);
    }

    const Code& code_;
    const BlockCode<F>& model_;
    const DecoderOptions& options_;
    Planner planner_;
    Stopwatch stopwatch_;
    std::map<std::size_t, Ladder> ladders_;
};

} // namespace

std::unique_ptr<Engine> make_block_engine(const Code& code, const DecoderOptions& options,
                                          Stopwatch stopwatch) {
    return with_field_type(code.field(),
                           [&]<class F>(std::type_identity<F> /*type*/) -> std::unique_ptr<Engine> {
                               return std::make_unique<BlockEngine<F>>(code, options, stopwatch);
                           });
}

} // namespace rslist::detail
