#include "decoder/engine.hpp"
#include "decoder/folded/block_decoder.hpp"
#include "decoder/planning/radius_ladder.hpp"
#include "support/fail.hpp"
#include "wire/layout.hpp"

namespace rslist::detail {
namespace {

template <class F>
class BlockEngine final : public Engine {
public:
    BlockEngine(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, model_{static_cast<const BlockCode<F>&>(code.model().canonical())},
          options_{options}, ladder_{code, options}, stopwatch_{stopwatch} {}

    void decode(std::span<CanonicalWord> words, std::size_t& finished) override {
        for (CanonicalWord& word : words) {
            word.settle(nearest(word));
            ++finished;
        }
    }

    Listing list(const CanonicalWord& word, bool strict) override {
        if (!ladder_.select(word.erased.size())) {
            return too_many_erasures();
        }
        if (strict) {
            ladder_.require_asked_radius();
        }
        const BlockWord<F> received = blocks_of(word);
        std::vector<Codeword> found = if_clean(received);
        if (found.empty() && ladder_.steps().size() > 1) {
            found = run(received, ladder_.steps().front());
        }
        // Another codeword is at least d - errors away.
        const std::size_t distance = code_.distance() - received.erasures();
        if (found.empty() || found.front().errors.size() + ladder_.last().radius >= distance) {
            found = run(received, ladder_.last());
        }
        return ranked(std::move(found));
    }

    Listing list_soft(const CanonicalWord& /*word*/, SoftSource& /*soft*/,
                      bool /*complete*/) override {
        fail(ErrorKind::unsupported, "only Reed-Solomon codes take soft input");
    }

private:
    [[nodiscard]] Listing too_many_erasures() const {
        return {{Status::failed, block_mode(code_), 0, 0}};
    }

    [[nodiscard]] BlockWord<F> blocks_of(const CanonicalWord& word) const {
        return {model_, static_cast<const Element<F>*>(word.symbols.data()), word.erased};
    }

    Listing nearest(const CanonicalWord& word) {
        if (!ladder_.select(word.erased.size())) {
            return too_many_erasures();
        }
        const BlockWord<F> received = blocks_of(word);
        Listing listing = ranked(if_clean(received));
        for (const Plan& step : ladder_.steps()) {
            if (listing.result.status() == Status::failed) {
                listing = ranked(run(received, step));
            }
        }
        return listing;
    }

    // The word itself, if it is a codeword and the options allow that shortcut.
    [[nodiscard]] std::vector<Codeword> if_clean(const BlockWord<F>& word) const {
        if (!ladder_.takes_shortcuts() || word.erasures() > 0) {
            return {};
        }
        return stopwatch_(&StageTimes::candidates,
                          [&] { return word.within(0, {model_.message_of(word.symbols())}); });
    }

    [[nodiscard]] std::vector<Codeword> run(const BlockWord<F>& word, const Plan& step) const {
        return list_blocks(code_, word,
                           plan_block_code(code_, options_, step.radius, word.erasures()).value(),
                           options_.seed, stopwatch_);
    }

    [[nodiscard]] Listing ranked(std::vector<Codeword> codewords) const {
        return rank_by_distance(std::move(codewords), options_.accept, block_mode(code_),
                                ladder_.last().radius);
    }

    const Code& code_;
    const BlockCode<F>& model_;
    const DecoderOptions& options_;
    RadiusLadder ladder_;
    Stopwatch stopwatch_;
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
