#include "decoder/soft/soft_decoder.hpp"
#include "support/fail.hpp"

namespace rslist::detail {
namespace {

template <class F>
class ReedSolomonEngine final : public Engine {
public:
    ReedSolomonEngine(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, options_{options},
          stopwatch_{stopwatch}, ladder_{code, options}, hard_{code, stopwatch} {}

    void decode(std::span<CanonicalWord> words, std::size_t& finished) override {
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

    const Code& code_;
    const DecoderOptions& options_;
    Stopwatch stopwatch_;
    RadiusLadder ladder_;
    HardDecoder<F> hard_;
    std::unique_ptr<SoftDecoder<F>> soft_;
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
