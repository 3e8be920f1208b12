#include "decoder/hard/hard_decoder.hpp"

#include "decoder/hard/list_decoders.hpp"
#include "decoder/verdict.hpp"

namespace rslist::detail {
namespace {

constexpr std::size_t cached_schedules = 256;

} // namespace

template <class F>
HardDecoder<F>::HardDecoder(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
    : options_{options}, planner_{code, options}, takes_shortcuts_{planner_.takes_shortcuts()},
      stopwatch_{stopwatch}, word_{static_cast<const ReedSolomon<F>&>(code.model())},
      schedules_(std::min(code.distance(), cached_schedules)),
      codeword_(options.accept ? word_.symbols().size() : 0),
      message_(options.accept ? code.dimension() : 0) {}

template <class F>
bool HardDecoder<F>::load(ConstSymbolSpan word, Positions erasures) {
    if (!word_.load(word, erasures)) {
        return false;
    }
    const std::size_t count = word_.erasures();
    schedule_ = &schedules_[count % cached_schedules];
    if (schedule_->erasures != count) {
        *schedule_ = {count, planner_.in_force(count), {}};
    }
    return true;
}

template <class F>
Result HardDecoder<F>::overwhelmed() const noexcept {
    return {Status::failed, options_.mode == Mode::automatic ? Mode::unique : options_.mode, 0, 0};
}

template <class F>
std::optional<std::size_t> HardDecoder<F>::correct_uniquely() {
    if (word_.is_clean()) {
        return 0;
    }
    return stopwatch_(&StageTimes::key_equation, [this]() -> std::optional<std::size_t> {
        const KeyEquation<F>& key = word_.key_equation();
        const std::size_t radius = std::min(schedule_->last.radius, word_.redundancy() / 2);
        if (key.degree() <= radius && word_.correct(key.first())) {
            return key.degree();
        }
        return std::nullopt;
    });
}

template <class F>
bool HardDecoder<F>::accepts_correction() {
    if (!options_.accept) {
        return true;
    }
    word_.write_codeword(codeword_.data());
    word_.code().codeword_to_message(codeword_.data());
    std::copy_n(codeword_.begin(), message_.size(), message_.begin());
    return options_.accept(message_);
}

template <class F>
CandidateList HardDecoder<F>::run(const Plan& plan) {
    std::vector<Candidate> candidates;
    switch (plan.mode) {
    case Mode::gs:
        candidates = list_guruswami_sudan(word_, plan, options_.seed, stopwatch_);
        break;
    case Mode::wu:
        candidates = list_wu(word_, plan, options_.seed, stopwatch_);
        break;
    case Mode::search:
        candidates = list_by_search(word_, plan, stopwatch_);
        break;
    default:
        candidates = list_least_locator(word_, plan.radius);
    }
    return rank_by_distance(std::move(candidates), options_.accept, plan.mode,
                            schedule_->last.radius);
}

template <class F>
CandidateList HardDecoder<F>::complete() {
    const std::size_t radius = schedule_->last.radius;
    if (takes_shortcuts_) {
        // Another codeword is at least d - errors away.
        if (const auto errors = correct_uniquely();
            errors && *errors + radius <= word_.redundancy()) {
            return rank_by_distance({word_.corrected_candidate()}, options_.accept, Mode::unique,
                                    radius);
        }
    }
    return run(schedule_->last);
}

template <class F>
CandidateList HardDecoder<F>::nearest() {
    if (takes_shortcuts_ && correct_uniquely()) {
        CandidateList list = rank_by_distance({word_.corrected_candidate()}, options_.accept,
                                              Mode::unique, schedule_->last.radius);
        if (list.result()) {
            return list;
        }
    }
    return climb();
}

template <class F>
CandidateList HardDecoder<F>::climb() {
    if (schedule_->rungs.empty()) {
        schedule_->rungs = planner_.rungs(schedule_->last, schedule_->erasures);
    }
    CandidateList list;
    for (const Plan& plan : schedule_->rungs) {
        // Without a pencil a rung can find nothing that unique decoding did not.
        if (takes_shortcuts_ && &plan != &schedule_->rungs.back() &&
            !has_pencil(word_, plan.radius)) {
            continue;
        }
        list = run(plan);
        if (list.result().status() != Status::failed) {
            break;
        }
    }
    return list;
}

template <class F>
Result HardDecoder<F>::decode(SymbolSpan word, Positions erasures,
                              std::vector<std::size_t>& changed) {
    if (!load(word, erasures)) {
        return overwhelmed();
    }
    const Plan& last = schedule_->last;
    if (takes_shortcuts_) {
        if (const auto errors = correct_uniquely(); errors && accepts_correction()) {
            if (!word_.is_clean()) {
                word_.apply(word, changed);
            }
            return {Status::decoded, Mode::unique, last.radius, *errors};
        }
        if (last.mode == Mode::unique) {
            return {Status::failed, Mode::unique, last.radius, 0};
        }
    }
    const CandidateList list = climb();
    apply_best(list, 1, word, changed);
    return list.result();
}

template <class F>
CandidateList HardDecoder<F>::list(ConstSymbolSpan word, Positions erasures) {
    if (!load(word, erasures)) {
        return {overwhelmed(), {}};
    }
    if (options_.radius && *options_.radius != schedule_->last.radius) {
        (void)planner_.required(schedule_->erasures); // Throws, with the reason.
    }
    return complete();
}

#define RSLIST_INSTANTIATE(F) template class HardDecoder<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
