#include "decoder/engine.hpp"
#include "decoder/soft/soft_decoder.hpp"
#include "support/fail.hpp"

namespace rslist::detail {
namespace {

template <class F>
class ReedSolomonEngine final : public Engine {
public:
    ReedSolomonEngine(const Code& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, options_{options}, stopwatch_{stopwatch}, hard_{code, options, stopwatch} {}

    Result decode(SymbolSpan word, Positions erasures, std::vector<std::size_t>& changed) override {
        return hard().decode(word, erasures, changed);
    }
    CandidateList list(ConstSymbolSpan word, Positions erasures) override {
        return hard().list(word, erasures);
    }
    Result decode_soft(const SoftWord& input, SymbolSpan word, Positions erasures,
                       std::vector<std::size_t>& changed) override {
        return soft().decode(input, word, erasures, changed);
    }
    CandidateList list_soft(const SoftWord& input, Positions erasures) override {
        return soft().list(input, erasures);
    }

private:
    HardDecoder<F>& hard() {
        if (options_.mode == Mode::kv) {
            fail(ErrorKind::unsupported, "mode kv needs soft input");
        }
        return hard_;
    }
    SoftDecoder<F>& soft() {
        if (!soft_) {
            soft_ = std::make_unique<SoftDecoder<F>>(code_, options_, stopwatch_);
        }
        return *soft_;
    }

    const Code& code_;
    const DecoderOptions& options_;
    Stopwatch stopwatch_;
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
