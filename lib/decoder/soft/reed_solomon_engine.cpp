#include "decoder/hard/lane_decoder.hpp"
#include "decoder/soft/soft_decoder.hpp"
#include "support/fail.hpp"
#include "wire/layout.hpp"

#include <variant>

namespace rslist::detail {
namespace {

template <class F>
class ReedSolomonEngine final : public Engine {
public:
    ReedSolomonEngine(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, options_{options},
          stopwatch_{stopwatch}, ladder_{code, options}, hard_{code, stopwatch} {}

    void decode(std::span<CanonicalWord> words, std::size_t& finished) override {
        if constexpr (F::is_binary) {
            while (words.size() >= fewest_lane_words && has_lanes()) {
                const std::size_t count = std::min(words.size(), word_lanes);
                decode_in_lanes(words.first(count), finished);
                words = words.subspan(count);
            }
        }
        for (CanonicalWord& word : words) {
            load(word);
            hard_.decode(word);
            ++finished;
        }
    }

    Listing list(const CanonicalWord& word, bool strict) override {
        if (load(word) && strict) {
            ladder_.require_asked_radius();
        }
        return hard_.complete();
    }

    Listing list_soft(const CanonicalWord& word, SoftSource& soft, bool complete) override {
        if (!soft_) {
            soft_ = std::make_unique<SoftDecoder<F>>(code_, options_, hard_, stopwatch_);
        }
        return soft_->list(word, soft, complete);
    }

private:
    bool load(const CanonicalWord& word) {
        if (options_.mode == Mode::kv || options_.mode == Mode::osd) {
            fail(ErrorKind::unsupported, "mode ", name(options_.mode), " needs soft input");
        }
        return hard_.load(word, word.erased, ladder_);
    }

    /// Builds them on first use, so that a decoder of single words never pays for them.
    bool has_lanes() {
        if (lanes_) {
            return true;
        }
        const CanonicalCode& code = code_.model().canonical();
        if (!ladder_.takes_shortcuts() || options_.mode == Mode::kv || options_.mode == Mode::osd ||
            !suits_lanes(code.shape()) || code_.distance() == 1 || !ladder_.select(0)) {
            return false;
        }
        radius_ = ladder_.last().radius;
        lanes_.emplace(code, code_.model().punctured(),
                       std::min(radius_, (code_.distance() - 1) / 2));
        return true;
    }

    // The results, and the calls of options.accept, are those of one word after another.
    void decode_in_lanes(std::span<CanonicalWord> words, std::size_t& finished) {
        using Verdict = typename LaneDecoder<F>::Verdict;
        stopwatch_(&StageTimes::key_equation, [&] { lanes_->correct(words); });
        for (std::size_t i = 0; i < words.size(); ++i, ++finished) {
            CanonicalWord& word = words[i];
            const Verdict verdict = lanes_->verdict(i);
            if (verdict == Verdict::corrected) {
                if (!options_.accept || accepts(word)) {
                    word.result = {Status::decoded, Mode::unique, radius_,
                                   word.corrected.size() - word.erased.size()};
                    continue;
                }
                lanes_->undo(i, word);
            }
            load(word);
            verdict == Verdict::untried ? hard_.decode(word) : hard_.decode_further(word);
        }
    }

    bool accepts(const CanonicalWord& word) {
        const auto* const symbols = static_cast<const Element<F>*>(word.symbols.data());
        codeword_.assign(symbols, symbols + word.symbols.size());
        return options_.accept(codeword_);
    }

    const Code& code_;
    const DecoderOptions& options_;
    Stopwatch stopwatch_;
    RadiusLadder ladder_;
    HardDecoder<F> hard_;
    std::unique_ptr<SoftDecoder<F>> soft_;
    std::optional<std::conditional_t<F::is_binary, LaneDecoder<F>, std::monostate>> lanes_;
    std::size_t radius_ = 0; ///< In force for a word with no erasures.
    std::vector<Symbol> codeword_;
};

} // namespace

std::unique_ptr<Engine> make_reed_solomon_engine(const Code& code, const DecoderOptions& options,
                                                 Stopwatch stopwatch) {
    return with_field_type(
        code.field(), [&]<class F>(std::type_identity<F> /*type*/) -> std::unique_ptr<Engine> {
            return std::make_unique<ReedSolomonEngine<F>>(code, options, stopwatch);
        });
}

} // namespace rslist::detail
