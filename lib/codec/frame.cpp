#include "codec/single_frame.hpp"

#include <rslist/frame.hpp>

namespace rslist {

class FrameCodec::Implementation : public detail::SingleFrame {
public:
    using SingleFrame::SingleFrame;
};

FrameCodec::FrameCodec(const Code& code, std::size_t depth, const DecoderOptions& options)
    : implementation_{std::make_unique<Implementation>(code, depth, options)} {}

FrameCodec::FrameCodec(FrameCodec&& other) noexcept = default;
FrameCodec& FrameCodec::operator=(FrameCodec&& other) noexcept = default;
FrameCodec::~FrameCodec() = default;

const Code& FrameCodec::code() const noexcept {
    return implementation_->coder().code();
}

std::size_t FrameCodec::depth() const noexcept {
    return implementation_->map().depth();
}

std::size_t FrameCodec::frame_length() const noexcept {
    return implementation_->map().frame_length();
}

std::size_t FrameCodec::message_length() const noexcept {
    return implementation_->map().message_length();
}

void FrameCodec::encode(ConstSymbolSpan message, SymbolSpan frame) {
    implementation_->encode(message, frame);
}

void FrameCodec::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    implementation_->extract_message(frame, message);
}

std::span<const Result> FrameCodec::decode(SymbolSpan frame, Positions erasures) {
    return implementation_->decode(nullptr, frame, erasures);
}

std::span<const Result> FrameCodec::decode(const SoftInput& soft, SymbolSpan frame,
                                           Positions erasures) {
    return implementation_->decode(&soft, frame, erasures);
}

std::span<const Result> FrameCodec::decode(const SoftWord& soft, SymbolSpan frame,
                                           Positions erasures) {
    return decode(SoftInput{soft}, frame, erasures);
}

Positions FrameCodec::changed_positions() noexcept {
    return implementation_->changed_positions();
}

std::vector<CandidateList> FrameCodec::list(ConstSymbolSpan frame, Positions erasures) {
    return implementation_->list({.symbols = frame, .erasures = erasures});
}

std::vector<CandidateList> FrameCodec::list(const SoftInput& soft, Positions erasures) {
    return implementation_->list({.soft = &soft, .erasures = erasures});
}

std::vector<CandidateList> FrameCodec::list(const SoftWord& soft, Positions erasures) {
    return list(SoftInput{soft}, erasures);
}

void FrameCodec::hard_decisions(const SoftInput& soft, SymbolSpan frame) {
    detail::decide_frame(implementation_->map(), soft, frame, implementation_->missing_from(frame));
}

void FrameCodec::hard_decisions(const SoftWord& soft, SymbolSpan frame) {
    hard_decisions(SoftInput{soft}, frame);
}

void hard_decisions(const Code& code, const SoftInput& soft, SymbolSpan word) {
    detail::decide_frame({code.model(), 1}, soft, word);
}

void hard_decisions(const Code& code, const SoftWord& soft, SymbolSpan word) {
    hard_decisions(code, SoftInput{soft}, word);
}

} // namespace rslist
