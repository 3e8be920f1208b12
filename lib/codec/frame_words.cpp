// How frames pass between the wire and a FrameCoder's canonical words.
#include "codec/frame_coder.hpp"

#include <algorithm>
#include <functional>

namespace rslist::detail {
namespace {

Positions erasures_of(const Frames& frames, std::size_t origin, std::size_t places) {
    if (frames.count == 1 || frames.erasures.empty()) {
        return frames.erasures;
    }
    return {std::ranges::lower_bound(frames.erasures, origin),
            std::ranges::lower_bound(frames.erasures, origin + places)};
}

void start_word(CanonicalWord& word, const FrameMap& map, std::size_t index) {
    // Those are among the last word's erasures, so the same number means the same positions.
    if (word.erased.size() != map.model().punctured().size()) {
        word.erased = map.model().punctured();
    }
    word.zeros = map.places_of(index).zeros;
    word.corrected.clear();
}

} // namespace

void FrameCoder::mark_erasures(Positions erasures, std::size_t origin,
                               std::span<CanonicalWord> frame) const {
    for (const std::size_t place : erasures) {
        const FrameMap::Spot spot = map_.spot_of(place - origin);
        frame[spot.word].erased.push_back(spot.position);
    }
    for (CanonicalWord& word : frame) {
        std::vector<Index>& erased = word.erased;
        if (std::ranges::adjacent_find(erased, std::greater_equal{}) != erased.end()) {
            std::ranges::sort(erased);
            erased.erase(std::unique(erased.begin(), erased.end()), erased.end());
        }
    }
}

[[gnu::noinline]] ConstSymbolSpan FrameCoder::load_soft(const Frames& frames, std::size_t index) {
    if (bursts_) {
        fail(ErrorKind::unsupported, "bursts are for hard symbols; soft input already says which "
                                     "symbols are doubtful");
    }
    if (!soft_) {
        soft_.emplace(map_);
    }
    const std::size_t origin = index * whole_.places();
    soft_->load(part_of(*frames.soft, map_.model().shape(), origin, map_.places()),
                erasures_of(frames, origin, map_.places()), origin);
    return soft_->decisions();
}

void FrameCoder::gather(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame) {
    for (std::size_t i = 0; i < frame.size(); ++i) {
        start_word(frame[i], map_, i);
    }
    if (!frames.erasures.empty()) {
        const std::size_t origin = index * whole_.places();
        mark_erasures(erasures_of(frames, origin, map_.places()), origin, frame);
    }
    const ConstSymbolSpan symbols =
        frames.soft != nullptr
            ? load_soft(frames, index)
            : frames.symbols.subspan(index * whole_.frame_length(), map_.frame_length());
    for (std::size_t i = 0; i < frame.size(); ++i) {
        map_.within_word(
            i, [&] { map_.gather(symbols, i, frame[i].erased, frame[i].symbols.data()); });
    }
}

std::size_t FrameCoder::gather_block(const Frames& frames, std::size_t first,
                                     std::span<CanonicalWord> block) {
    if (frames.erasures.empty() && map_.is_verbatim(frames.symbols)) {
        for (CanonicalWord& word : block) {
            start_word(word, map_, 0);
        }
        const std::size_t size = map_.frame_length();
        map_.gather_verbatim(frames.symbols.subspan(first * size, block.size() * size), size,
                             symbols_.data());
        return block.size();
    }
    const std::size_t depth = map_.depth();
    return load_block(block.size() / depth, [&](std::size_t i) {
        gather(frames, first + i, block.subspan(i * depth, depth));
    });
}

[[gnu::always_inline]] inline void FrameCoder::scatter_corrected(const CanonicalWord& word,
                                                                 std::size_t index, bool soft,
                                                                 bool notes_changes,
                                                                 SymbolSpan frame) {
    const bool writes_whole = soft || (!notes_changes && map_.is_verbatim(frame));
    if (notes_changes || !writes_whole) {
        map_.scatter_positions(word.symbols.data(), word.corrected, index,
                               soft ? soft_->decisions() : frame, changed_);
    }
    if (writes_whole) {
        map_.scatter(word.symbols.data(), index, frame);
    }
}

void FrameCoder::scatter(std::span<CanonicalWord> frame, bool soft, const Destination& to,
                         std::size_t index) {
    changed_.clear();
    for (std::size_t i = 0; i < frame.size(); ++i) {
        const CanonicalWord& word = frame[i];
        void* const symbols = word.symbols.data();
        to.results[index * frame.size() + i] = word.result;
        if (to.constant != nullptr) {
            to.constant[index * frame.size() + i] =
                word.result && map_.is_constant(word.symbols, i) ? 1 : 0;
        }
        if (to.messages) {
            const std::span<const Index> punctured = map_.model().punctured();
            map_.model().canonical().extract_message(symbols,
                                                     word.result ? punctured.first(0) : punctured);
            map_.scatter_message(
                symbols, i,
                to.messages->subspan(index * whole_.message_length(), map_.message_length()));
        } else if (word.result && (soft || !word.corrected.empty())) {
            scatter_corrected(
                word, i, soft, to.notes_changes,
                to.frames->subspan(index * whole_.frame_length(), map_.frame_length()));
        }
    }
}

void FrameCoder::scatter_verbatim(std::span<const CanonicalWord> words, const Destination& to,
                                  std::size_t first) {
    const FrameMap map = map_; // A copy, which the stores of bytes cannot be taken to change.
    const std::size_t size = map.frame_length();
    const SymbolSpan frames = to.frames->subspan(first * size, words.size() * size);
    Result* const results = to.results + first;
    std::uint8_t* const constant = to.constant + first;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const CanonicalWord& word = words[i];
        results[i] = word.result;
        constant[i] = word.result && map.is_constant(word.symbols, 0) ? 1 : 0;
        if (word.result && !word.corrected.empty()) {
            map.scatter(word.symbols.data(), 0, frames.subspan(i * size, size));
        }
    }
}

Result FrameCoder::decode_word(SymbolSpan symbols, Positions erasures) {
    const std::span<CanonicalWord> frame = prepare(0);
    CanonicalWord& word = frame.front();
    start_word(word, map_, 0);
    if (!erasures.empty()) {
        mark_erasures(erasures, 0, frame);
    }
    map_.gather(symbols, 0, word.erased, word.symbols.data());
    at_word_ = 0;
    engine_->decode(frame, at_word_);
    changed_.clear();
    if (word.result && !word.corrected.empty()) {
        map_.scatter_positions(word.symbols.data(), word.corrected, 0, symbols, changed_);
    }
    return word.result;
}

} // namespace rslist::detail
