// How a FrameCoder turns messages into frames, and back.
#include "codec/encoding.hpp"
#include "codec/frame_coder.hpp"
#include "decoder/hard/lane_decoder.hpp"
#include "support/checkpoint.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

/// Fewer words are encoded faster one by one.
constexpr std::size_t fewest_encoded_in_lanes = 28;

/// Part `index` of parts of that size, of which the last may be short.
template <class Span>
Span part_at(Span whole, std::size_t index, std::size_t size) {
    return whole.subspan(index * size, std::min(size, whole.size() - index * size));
}

} // namespace

void FrameCoder::encode_words(std::span<CanonicalWord> words) {
    const CanonicalCode& code = map_.model().canonical();
    if (words.size() >= fewest_encoded_in_lanes && !lane_encoder_) {
        lane_encoder_ = LaneEncoder::of(code);
    }
    while (words.size() >= fewest_encoded_in_lanes && *lane_encoder_) {
        const std::size_t count = std::min(words.size(), word_lanes);
        (*lane_encoder_)->apply(lanes_of(words.first(count)));
        words = words.subspan(count);
    }
    for (const CanonicalWord& word : words) {
        code.encode(word.symbols.data());
    }
}

void FrameCoder::encode(ConstSymbolSpan messages, SymbolSpan frames, std::size_t& next,
                        std::size_t last) {
    const std::size_t depth = whole_.depth();
    const auto frame_at = [&](std::size_t i) { return part_at(frames, i, whole_.frame_length()); };
    const auto missing_at = [&](std::size_t i) {
        return whole_.frame_length() - frame_at(i).size();
    };
    while (next < last) {
        checkpoint();
        const std::size_t count = block_size(last - next, missing_at(last - 1));
        const std::span<CanonicalWord> block = prepare(missing_at(next), count);
        if (const BlockMap* const map =
                block_map(count, std::max(messages.width(), frames.width()))) {
            map->gather_messages(messages, next, count, symbols_.data());
            encode_words(block);
            map->scatter(symbols_.data(), frames, next, count);
            next += count;
            continue;
        }
        const std::size_t loaded = load_block(count, [&](std::size_t frame) {
            const ConstSymbolSpan message =
                part_at(messages, next + frame, whole_.message_length());
            for (std::size_t i = 0; i < depth; ++i) {
                map_.within_word(i, [&] {
                    map_.gather_message(message, i, block[frame * depth + i].symbols.data());
                });
            }
        });
        encode_words(block.first(loaded * depth));
        for (std::size_t frame = 0; frame < loaded; ++frame, ++next) {
            for (std::size_t i = 0; i < depth; ++i) {
                map_.scatter(block[frame * depth + i].symbols.data(), i, frame_at(next));
            }
        }
    }
}

void FrameCoder::extract_messages(ConstSymbolSpan frames, SymbolSpan messages, std::size_t& next,
                                  std::size_t last) {
    for (; next < last; ++next) {
        checkpoint();
        const ConstSymbolSpan frame = part_at(frames, next, whole_.frame_length());
        prepare(whole_.frame_length() - frame.size());
        extract_frame(map_, frame, part_at(messages, next, whole_.message_length()),
                      symbols_.data());
    }
}

} // namespace rslist::detail
