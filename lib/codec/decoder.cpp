#include "codec/single_frame.hpp"

#include <rslist/decoder.hpp>

namespace rslist {

class Decoder::Implementation : public detail::SingleFrame {
public:
    using SingleFrame::SingleFrame;

    Result decode_word(const SoftInput* soft, SymbolSpan word, Positions erasures) {
        const Result result = decode(soft, word, erasures).front();
        changed = changed_positions();
        return result;
    }

    Positions changed;
};

Decoder::Decoder(const Code& code, const DecoderOptions& options)
    : implementation_{std::make_unique<Implementation>(code, 1, options)} {}

Decoder::Decoder(Decoder&& other) noexcept = default;
Decoder& Decoder::operator=(Decoder&& other) noexcept = default;
Decoder::~Decoder() = default;

Result Decoder::decode(SymbolSpan word, Positions erasures) {
    return implementation_->decode_word(nullptr, word, erasures);
}

Result Decoder::decode(const SoftInput& soft, SymbolSpan word, Positions erasures) {
    return implementation_->decode_word(&soft, word, erasures);
}

Result Decoder::decode(const SoftWord& soft, SymbolSpan word, Positions erasures) {
    return decode(SoftInput{soft}, word, erasures);
}

CandidateList Decoder::list(ConstSymbolSpan word, Positions erasures) {
    return std::move(implementation_->list({.symbols = word, .erasures = erasures}).front());
}

CandidateList Decoder::list(const SoftInput& soft, Positions erasures) {
    return std::move(implementation_->list({.soft = &soft, .erasures = erasures}).front());
}

CandidateList Decoder::list(const SoftWord& soft, Positions erasures) {
    return list(SoftInput{soft}, erasures);
}

Positions Decoder::changed_positions() const noexcept {
    return implementation_->changed;
}

const StageTimes& Decoder::stage_times() const noexcept {
    return implementation_->coder().stage_times();
}

const Code& Decoder::code() const noexcept {
    return implementation_->coder().code();
}

} // namespace rslist
