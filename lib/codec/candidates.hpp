#pragma once

#include "decoder/listing.hpp"
#include "wire/frame_map.hpp"

namespace rslist::detail {

/// Shows canonical codewords as the caller sees them, and leaves them as they are.
class Sender {
public:
    /// The map must outlive it, and may change between calls.
    explicit Sender(const FrameMap& map) : map_{&map} {}

    /// Writes the codeword's part of the frame's message, as that word of the frame.
    void frame_message(ConstSymbolSpan codeword, std::size_t word, SymbolSpan message);
    /// Its message alone.
    template <class T>
    void word_message(ConstSymbolSpan codeword, std::size_t word, std::vector<T>& message) {
        const FrameMap alone = map_->only(word);
        message.resize(alone.message_length());
        alone.scatter_message(message_of(codeword), 0, message);
    }

    /// The listing with symbols and positions as on the wire, and ties in the order of the symbols.
    [[nodiscard]] CandidateList candidates(const Listing& listing, std::size_t word);

private:
    void* copy_of(ConstSymbolSpan codeword);
    void* message_of(ConstSymbolSpan codeword);

    const FrameMap* map_;
    std::vector<std::byte> room_;
};

} // namespace rslist::detail
