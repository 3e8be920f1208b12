#pragma once

#include "codec/frame_coder.hpp"

namespace rslist::detail {

/// Writes one frame's hard decisions, after it has checked the shapes.
void decide_frame(const FrameMap& map, const SoftInput& soft, SymbolSpan frame,
                  std::size_t missing = 0);

/// What Decoder and FrameCodec share: one frame a call, whose shape it checks. At depth 1 its
/// errors speak of a word.
class SingleFrame {
public:
    SingleFrame(const Code& code, std::size_t depth, const DecoderOptions& options)
        : coder_{code, depth, options}, results_(depth) {}

    [[nodiscard]] const FrameCoder& coder() const noexcept { return coder_; }
    [[nodiscard]] const FrameMap& map() const noexcept { return coder_.map(); }

    /// The symbols that a frame of this length lacks, if it may be short.
    [[nodiscard]] std::size_t missing_from(ConstSymbolSpan frame) const;

    void encode(ConstSymbolSpan message, SymbolSpan frame);
    void extract_message(ConstSymbolSpan frame, SymbolSpan message);
    /// From `soft`, or if that is null from the frame itself.
    std::span<const Result> decode(const SoftInput* soft, SymbolSpan frame, Positions erasures) {
        if (soft != nullptr || map().depth() > 1 || frame.size() != map().frame_length() ||
            frame.width() != map().model().canonical().width() ||
            (!erasures.empty() && std::ranges::max(erasures) >= map().places())) {
            return check_and_decode(soft, frame, erasures);
        }
        results_.front() = coder_.decode_word(frame, erasures);
        return results_;
    }
    std::vector<CandidateList> list(Frames frame);

    /// Sorts the places that the last decoding changed.
    Positions changed_positions() noexcept {
        if (coder_.changed().size() > 1) {
            sort_changed();
        }
        return coder_.changed();
    }

private:
    std::span<const Result> check_and_decode(const SoftInput* soft, SymbolSpan frame,
                                             Positions erasures);
    void sort_changed() noexcept;

    FrameCoder coder_;
    std::vector<Result> results_;
};

} // namespace rslist::detail
