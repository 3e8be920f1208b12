#pragma once

#include "support/fail.hpp"
#include "wire/layout.hpp"

namespace rslist::detail {

/// The one map from a place in a frame to a canonical word and a position in it, with the change of
/// basis on the way. Place j belongs to word j mod depth. Frames and messages have the right
/// length, and outputs are wide enough. It is a view of the model, which must outlive it.
class FrameMap {
public:
    struct Spot {
        std::size_t word;
        Index position;
    };

    FrameMap(const CodeModel& model, std::size_t depth) noexcept : model_{&model}, depth_{depth} {}

    [[nodiscard]] const CodeModel& model() const noexcept { return *model_; }
    [[nodiscard]] std::size_t depth() const noexcept { return depth_; }
    [[nodiscard]] std::size_t frame_length() const noexcept {
        return depth_ * model_->shape().length;
    }
    [[nodiscard]] std::size_t message_length() const noexcept {
        return depth_ * model_->shape().dimension;
    }
    [[nodiscard]] std::size_t places() const noexcept {
        return depth_ * model_->layout().positions.size();
    }
    /// The bytes from one canonical word to the next in an array of them.
    [[nodiscard]] std::size_t word_bytes() const noexcept {
        const std::size_t bytes = model_->canonical().shape().length * model_->canonical().width();
        return (bytes + max_vector_bytes - 1) / max_vector_bytes * max_vector_bytes;
    }

    [[nodiscard]] Spot spot_of(std::size_t place) const noexcept {
        return {place % depth_, model_->layout().positions[place / depth_]};
    }
    /// The canonical symbol for one on the wire, and back.
    [[nodiscard]] Symbol from_wire(Symbol symbol) const noexcept {
        return model_->basis() != nullptr ? model_->basis()->from_wire(symbol) : symbol;
    }
    [[nodiscard]] Symbol to_wire(Symbol symbol) const noexcept {
        return model_->basis() != nullptr ? model_->basis()->to_wire(symbol) : symbol;
    }

    /// Reads one word of the frame into `canonical`. Throws Error for a symbol outside the field,
    /// unless its position is among the ascending `erased`: then it is 0, as punctured ones are.
    void gather(ConstSymbolSpan frame, std::size_t word, std::span<const Index> erased,
                void* canonical) const;
    /// Writes one word of the frame, and spoils `canonical`.
    void scatter(void* canonical, std::size_t word, SymbolSpan frame) const;
    /// Writes only these positions, and appends to `changed` the places that then differ.
    void scatter_positions(const void* canonical, std::span<const Index> positions,
                           std::size_t word, SymbolSpan frame,
                           std::vector<std::size_t>& changed) const;

    /// The same for one word's part of the frame's message, at the start of `canonical`.
    void gather_message(ConstSymbolSpan message, std::size_t word, void* canonical) const;
    void scatter_message(void* canonical, std::size_t word, SymbolSpan message) const;

    /// Runs `work` on one word, and names it in any Error if the frame has several.
    template <class Work>
    void within_word(std::size_t word, const Work& work) const {
        return depth_ == 1 ? work() : within_part("interleaved word", word, work);
    }

private:
    const CodeModel* model_;
    std::size_t depth_;
};

} // namespace rslist::detail
