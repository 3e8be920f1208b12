#include "decoder/hard/hard_decoder.hpp"

#include "decoder/hard/list_decoders.hpp"
#include "encoder/reed_solomon.hpp"
#include "wire/layout.hpp"

namespace rslist::detail {

template <class F>
HardDecoder<F>::HardDecoder(const Code& code, Stopwatch stopwatch)
    : punctured_{code.model().punctured().size()},
      stopwatch_{stopwatch}, word_{grs_of<F>(code.model().canonical())} {}

template <class F>
bool HardDecoder<F>::load(const CanonicalWord& word, std::span<const Index> erased,
                          RadiusLadder& ladder) {
    ladder_ = &ladder;
    loaded_ = ladder.select(erased.size() - punctured_);
    if (loaded_) {
        word_.load(static_cast<const Element<F>*>(word.symbols.data()), erased, word.zeros);
    }
    return loaded_;
}

template <class F>
Listing HardDecoder<F>::too_many_erasures() const {
    const Mode mode = ladder_->options().mode;
    return {{Status::failed, mode == Mode::automatic ? Mode::unique : mode, 0, 0}};
}

template <class F>
std::optional<std::size_t> HardDecoder<F>::correct_uniquely() {
    if (!ladder_->takes_shortcuts()) {
        return std::nullopt;
    }
    if (word_.is_clean()) {
        return 0;
    }
    return stopwatch_(&StageTimes::key_equation, [this]() -> std::optional<std::size_t> {
        const KeyEquation<F>& key = word_.key_equation();
        const std::size_t radius = std::min(ladder_->last().radius, word_.redundancy() / 2);
        if (key.degree() <= radius && word_.correct(key.first())) {
            return key.degree();
        }
        return std::nullopt;
    });
}

template <class F>
bool HardDecoder<F>::accepts_correction() {
    const Accept& accept = ladder_->options().accept;
    if (accept) {
        word_.write_codeword(codeword_);
    }
    return !accept || accept(codeword_);
}

template <class F>
Listing HardDecoder<F>::ranked(std::vector<Codeword> codewords, Mode mode) const {
    return rank_by_distance(std::move(codewords), ladder_->options().accept, mode,
                            ladder_->last().radius);
}

template <class F>
Listing HardDecoder<F>::run(const Plan& plan) {
    const std::uint64_t seed = ladder_->options().seed;
    switch (plan.mode) {
    case Mode::gs:
        return ranked(list_guruswami_sudan(word_, plan, seed, stopwatch_), plan.mode);
    case Mode::wu:
        return ranked(list_wu(word_, plan, seed, stopwatch_), plan.mode);
    case Mode::search:
        return ranked(list_by_search(word_, plan, stopwatch_), plan.mode);
    default:
        return ranked(list_least_locator(word_, plan.radius), plan.mode);
    }
}

template <class F>
Listing HardDecoder<F>::complete() {
    if (!loaded_) {
        return too_many_erasures();
    }
    // Another codeword is at least d - errors away.
    if (const auto errors = correct_uniquely();
        errors && *errors + ladder_->last().radius <= word_.redundancy()) {
        return ranked({word_.corrected()}, Mode::unique);
    }
    return run(ladder_->last());
}

template <class F>
Listing HardDecoder<F>::nearest() {
    if (!loaded_) {
        return too_many_erasures();
    }
    if (correct_uniquely()) {
        if (Listing listing = ranked({word_.corrected()}, Mode::unique); listing.result) {
            return listing;
        }
    }
    return widen();
}

template <class F>
Listing HardDecoder<F>::widen() {
    Listing listing;
    for (const Plan& plan : ladder_->steps()) {
        // Without a pencil a step can find nothing that unique decoding did not.
        if (ladder_->takes_shortcuts() && plan.radius < ladder_->last().radius &&
            !has_pencil(word_, plan.radius)) {
            continue;
        }
        listing = run(plan);
        if (listing.result.status() != Status::failed) {
            break;
        }
    }
    return listing;
}

template <class F>
void HardDecoder<F>::decode(CanonicalWord& word) {
    if (!loaded_) {
        return word.settle(too_many_erasures());
    }
    if (const auto errors = correct_uniquely(); errors && accepts_correction()) {
        word_.apply(static_cast<Element<F>*>(word.symbols.data()), word.corrected);
        word.result = {Status::decoded, Mode::unique, ladder_->last().radius, *errors};
    } else {
        decode_further(word);
    }
}

template <class F>
void HardDecoder<F>::decode_further(CanonicalWord& word) {
    const Plan& last = ladder_->last();
    if (ladder_->takes_shortcuts() && last.mode == Mode::unique) {
        word.result = {Status::failed, Mode::unique, last.radius, 0};
    } else {
        word.settle(widen());
    }
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, HardDecoder)

} // namespace rslist::detail
