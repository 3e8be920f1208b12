#include "decoder/folded/block_engine.hpp"
#include "encoder/code_model.hpp"
#include "support/symbol_io.hpp"

#include <rslist/plan.hpp>

namespace rslist {
namespace {

[[noreturn]] void refuse_soft_input() {
    detail::fail(ErrorKind::unsupported, "only Reed-Solomon codes take soft input");
}

std::unique_ptr<detail::Engine> make_engine(const Code& code, const DecoderOptions& options,
                                            detail::Stopwatch stopwatch) {
    (void)plan(code, options);
    return code.family() == Family::reed_solomon
               ? detail::make_reed_solomon_engine(code, options, stopwatch)
               : detail::make_block_engine(code, options, stopwatch);
}

} // namespace

Result detail::Engine::decode_soft(const SoftWord& /*soft*/, SymbolSpan /*word*/,
                                   Positions /*erasures*/, std::vector<std::size_t>& /*changed*/) {
    refuse_soft_input();
}

CandidateList detail::Engine::list_soft(const SoftWord& /*soft*/, Positions /*erasures*/) {
    refuse_soft_input();
}

class Decoder::Implementation {
public:
    Implementation(const Code& code, DecoderOptions options)
        : code_{code}, options_{std::move(options)}, positions_{code.positions()},
          engine_{make_engine(code_, options_,
                              detail::Stopwatch{options_.time_stages ? &times_ : nullptr})} {
        changed_.reserve(code.distance());
        previous_changed_.reserve(code.distance());
    }

private:
    friend Decoder;

    void require_erasures(Positions erasures) const {
        for (const std::size_t position : erasures) {
            detail::require_position(position, positions_, "erasure");
        }
    }

    template <class Decode>
    Result decode_into(SymbolSpan word, Positions erasures, Decode decode) {
        const detail::CodeShape& shape = code_.model().shape();
        detail::require_output(word, shape.length, shape.field, "word");
        require_erasures(erasures);
        // The erasures may be the last call's changed positions, so those stay readable.
        std::swap(changed_, previous_changed_);
        changed_.clear();
        return decode();
    }

    Code code_;
    DecoderOptions options_;
    std::size_t positions_;
    StageTimes times_;
    std::unique_ptr<detail::Engine> engine_;
    std::vector<std::size_t> changed_;
    std::vector<std::size_t> previous_changed_;
};

Decoder::Decoder(const Code& code, DecoderOptions options)
    : implementation_{std::make_unique<Implementation>(code, std::move(options))} {}

Decoder::Decoder(Decoder&& other) noexcept = default;
Decoder& Decoder::operator=(Decoder&& other) noexcept = default;
Decoder::~Decoder() = default;

Result Decoder::decode(SymbolSpan word, Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode_into(word, erasures,
                            [&] { return self.engine_->decode(word, erasures, self.changed_); });
}

Result Decoder::decode(const SoftWord& soft, SymbolSpan word, Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode_into(word, erasures, [&] {
        return self.engine_->decode_soft(soft, word, erasures, self.changed_);
    });
}

CandidateList Decoder::list(ConstSymbolSpan word, Positions erasures) {
    detail::require_length(word, code().length(), "word");
    implementation_->require_erasures(erasures);
    return implementation_->engine_->list(word, erasures);
}

CandidateList Decoder::list(const SoftWord& soft, Positions erasures) {
    implementation_->require_erasures(erasures);
    return implementation_->engine_->list_soft(soft, erasures);
}

Positions Decoder::changed_positions() const noexcept {
    return implementation_->changed_;
}

const StageTimes& Decoder::stage_times() const noexcept {
    return implementation_->times_;
}

const Code& Decoder::code() const noexcept {
    return implementation_->code_;
}

} // namespace rslist
