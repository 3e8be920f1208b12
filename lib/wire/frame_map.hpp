#pragma once

#include "support/fail.hpp"
#include "wire/layout.hpp"

#include <algorithm>
#include <array>

namespace rslist::detail {

/// The one map from a place in a frame to a canonical word and a position in it, with the mask and
/// the change of basis on the way. Place j belongs to word j mod depth. Frames and messages have
/// the right length, and outputs are wide enough. It is a view of the model, which must outlive it.
class FrameMap {
public:
    struct Spot {
        std::size_t word;
        Index position;
    };
    /// The tables of a short frame, whose words have up to two lengths.
    using ShortWords = std::array<WordPlaces, 2>;

    FrameMap(const CodeModel& model, std::size_t depth) noexcept
        : model_{&model}, depth_{depth}, longer_{&model.whole_word()}, shorter_{longer_},
          verbatim_width_{depth == 1 ? model.filled_width() : std::nullopt} {}

    /// The most symbols that a frame, and so its message, can lack.
    [[nodiscard]] std::size_t most_missing() const noexcept {
        return std::min(depth_ * model_->shortenable().size(),
                        depth_ * model_->shape().dimension - 1);
    }
    /// The map of a frame that lacks up to that many. It views `tables`, which it fills.
    [[nodiscard]] FrameMap shortened(std::size_t missing, ShortWords& tables) const;

    [[nodiscard]] const CodeModel& model() const noexcept { return *model_; }
    [[nodiscard]] std::size_t depth() const noexcept { return depth_; }
    [[nodiscard]] std::size_t missing() const noexcept { return missing_; }
    [[nodiscard]] std::size_t frame_length() const noexcept {
        return depth_ * model_->shape().length - missing_;
    }
    [[nodiscard]] std::size_t message_length() const noexcept {
        return depth_ * model_->shape().dimension - missing_;
    }
    [[nodiscard]] std::size_t places() const noexcept {
        return depth_ * model_->layout().positions.size() - missing_;
    }
    /// The bytes from one canonical word to the next in an array of them.
    [[nodiscard]] std::size_t word_bytes() const noexcept {
        return whole_vectors(model_->canonical().shape().length * model_->canonical().width());
    }

    [[nodiscard]] const WordPlaces& places_of(std::size_t word) const noexcept {
        return word < first_shorter_ ? *longer_ : *shorter_;
    }
    /// The map of one of its words alone.
    [[nodiscard]] FrameMap only(std::size_t word) const noexcept;
    [[nodiscard]] Spot spot_of(std::size_t place) const noexcept {
        return {place % depth_, places_of(place % depth_).positions[place / depth_]};
    }
    /// Of each symbol of the message.
    [[nodiscard]] std::vector<Spot> message_spots() const;
    /// The canonical symbol for one on the wire at that position, and back.
    [[nodiscard]] Symbol from_wire(std::size_t position, Symbol symbol) const;
    [[nodiscard]] Symbol to_wire(std::size_t position, Symbol symbol) const;
    /// Whether a canonical word with any data in it is sent as one symbol over and over.
    [[nodiscard]] bool is_constant(ConstSymbolSpan canonical, std::size_t word) const {
        const std::vector<Index>& sent = places_of(word).positions;
        const auto first_byte = [&](std::size_t position) {
            const auto of = [at = position * canonical.width()](ConstSymbolSpan symbols) {
                return static_cast<const std::byte*>(symbols.data())[at];
            };
            return of(canonical) ^ (model_->mask().size() > 0 ? of(model_->mask()) : std::byte{});
        };
        // The first test settles nearly every word.
        return (sent.empty() || canonical.width() != model_->canonical().width() ||
                first_byte(sent.front()) == first_byte(sent.back())) &&
               sends_one_symbol(canonical, word);
    }

    /// Whether such a frame is one canonical word, but for the basis.
    [[nodiscard]] bool is_verbatim(ConstSymbolSpan frame) const noexcept {
        return frame.width() == verbatim_width_ && model_->is_plain();
    }

    /// Reads one word of the frame into `canonical`, which has word_bytes(). Throws Error for a
    /// symbol outside the field, unless its position is among the ascending `erased`: then it is 0,
    /// as unsent ones are.
    void gather(ConstSymbolSpan frame, std::size_t word, std::span<const Index> erased,
                void* canonical) const {
        is_verbatim(frame) ? read_verbatim(frame, canonical)
                           : read_word(frame, word, erased, canonical);
    }
    /// Writes one word of the frame, and spoils `canonical`.
    void scatter(void* canonical, std::size_t word, SymbolSpan frame) const {
        is_verbatim(frame) ? write_verbatim(canonical, frame) : write_word(canonical, word, frame);
    }
    /// Writes only these positions, and appends to `changed` the places that then differ.
    void scatter_positions(const void* canonical, std::span<const Index> positions,
                           std::size_t word, SymbolSpan frame,
                           std::vector<std::size_t>& changed) const;

    /// The same for one word's part of the frame's message, at the start of `canonical`.
    void gather_message(ConstSymbolSpan message, std::size_t word, void* canonical) const {
        message.width() == verbatim_width_ ? read_verbatim(message, canonical)
                                           : read_message(message, word, canonical);
    }
    void scatter_message(void* canonical, std::size_t word, SymbolSpan message) const {
        message.width() == verbatim_width_ ? write_verbatim(canonical, message)
                                           : write_message(canonical, word, message);
    }

    /// Runs `work` on one word, and names it in any Error if the frame has several.
    template <class Work>
    void within_word(std::size_t word, const Work& work) const {
        return depth_ == 1 ? work() : within_part("interleaved word", word, work);
    }

private:
    // A clean word decodes in a few thousand instructions, so the plain layout has a short cut.
    void read_verbatim(ConstSymbolSpan from, void* canonical) const {
        copy_through(model_->basis(), &DualBasis::from_wire, canonical, from.data(),
                     from.size() * from.width());
    }
    void write_verbatim(const void* canonical, SymbolSpan to) const {
        copy_through(model_->basis(), &DualBasis::to_wire, to.data(), canonical,
                     to.size() * to.width());
    }

    void read_word(ConstSymbolSpan frame, std::size_t word, std::span<const Index> erased,
                   void* canonical) const;
    void write_word(void* canonical, std::size_t word, SymbolSpan frame) const;
    void read_message(ConstSymbolSpan message, std::size_t word, void* canonical) const;
    void write_message(void* canonical, std::size_t word, SymbolSpan message) const;
    [[nodiscard]] bool sends_one_symbol(ConstSymbolSpan canonical, std::size_t word) const;

    const CodeModel* model_;
    std::size_t depth_;
    std::size_t missing_ = 0;
    std::size_t first_shorter_ = 0;
    const WordPlaces* longer_;
    const WordPlaces* shorter_;
    /// For one whole word: the width in which its message, and a plain word, need no map or check.
    std::optional<std::size_t> verbatim_width_;
};

} // namespace rslist::detail
