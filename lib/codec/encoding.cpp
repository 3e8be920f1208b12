#include "codec/encoding.hpp"

#include "support/symbol_io.hpp"

#include <rslist/encoder.hpp>

#include <array>

namespace rslist {
namespace detail {
namespace {

/// Room for one word: on the stack for the codes that links use.
class WordRoom {
public:
    explicit WordRoom(std::size_t bytes) : spilled_(bytes > local_.size() ? bytes : 0) {}
    [[nodiscard]] std::byte* data() noexcept {
        return spilled_.empty() ? local_.data() : spilled_.data();
    }

private:
    alignas(max_vector_bytes) std::array<std::byte, 8192> local_;
    std::vector<std::byte> spilled_;
};

} // namespace

void extract_frame(const FrameMap& map, ConstSymbolSpan frame, SymbolSpan message,
                   std::byte* room) {
    for (std::size_t i = 0; i < map.depth(); ++i) {
        map.within_word(i, [&] { map.gather(frame, i, {}, room + i * map.word_bytes()); });
    }
    for (std::size_t i = 0; i < map.depth(); ++i, room += map.word_bytes()) {
        map.model().canonical().extract_message(room, map.model().punctured());
        map.scatter_message(room, i, message);
    }
}

} // namespace detail

void Encoder::encode(ConstSymbolSpan message, SymbolSpan word) const {
    const detail::FrameMap map{code_.model(), 1};
    detail::require_length(message, map.message_length(), "message");
    detail::require_output(word, map.frame_length(), code_.field(), "word");
    detail::WordRoom room{map.word_bytes()};
    map.gather_message(message, 0, room.data());
    code_.model().canonical().encode(room.data());
    map.scatter(room.data(), 0, word);
}

void Encoder::extract_message(ConstSymbolSpan word, SymbolSpan message) const {
    const detail::FrameMap map{code_.model(), 1};
    detail::require_length(word, map.frame_length(), "word");
    detail::require_output(message, map.message_length(), code_.field(), "message");
    detail::extract_frame(map, word, message, detail::WordRoom{map.word_bytes()}.data());
}

} // namespace rslist
