// How frames pass between the wire and a FrameCoder's canonical words.
#include "codec/frame_coder.hpp"

#include <algorithm>
#include <functional>

namespace rslist::detail {
namespace {

/// Fewer do not repay the building of a BlockMap.
constexpr std::size_t fewest_block_words = 16;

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

/// Gives `to` the result of word `index` of all, and turns the word into its message if `to` asks.
[[gnu::always_inline]] inline void report(const FrameMap& map, const CanonicalWord& word,
                                          std::size_t in_frame, const Destination& to,
                                          std::size_t index) {
    to.results[index] = word.result;
    if (to.constant != nullptr) {
        to.constant[index] = word.result && map.is_constant(word.symbols, in_frame) ? 1 : 0;
    }
    if (to.messages) {
        const std::span<const Index> punctured = map.model().punctured();
        map.model().canonical().extract_message(word.symbols.data(),
                                                word.result ? punctured.first(0) : punctured);
    }
}

bool is_corrected(const CanonicalWord& word) {
    return word.result && !word.corrected.empty();
}

/// Whether the frame is to be written, and no word of it must be left alone.
bool is_corrected_whole(std::span<const CanonicalWord> frame) {
    return std::ranges::all_of(frame, &Result::operator bool, &CanonicalWord::result) &&
           std::ranges::any_of(frame, is_corrected);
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

const BlockMap* FrameCoder::block_map(std::size_t count, std::size_t width) {
    if (width != 1 || map_.missing() > 0 || count * map_.depth() < fewest_block_words) {
        return nullptr;
    }
    if (!block_map_) {
        block_map_ = BlockMap::of(whole_);
    }
    return *block_map_ ? &**block_map_ : nullptr;
}

std::size_t FrameCoder::gather_block(const Frames& frames, std::size_t first,
                                     std::span<CanonicalWord> block) {
    const std::size_t depth = map_.depth();
    const BlockMap* const map = block_map(block.size() / depth, frames.symbols.width());
    if (map != nullptr && frames.erasures.empty()) {
        for (CanonicalWord& word : block) {
            start_word(word, map_, 0);
        }
        map->gather(frames.symbols, first, block.size() / depth, symbols_.data());
        return block.size() / depth;
    }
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
        report(map_, word, i, to, index * frame.size() + i);
        if (to.messages) {
            map_.scatter_message(
                word.symbols.data(), i,
                to.messages->subspan(index * whole_.message_length(), map_.message_length()));
        } else if (word.result && (soft || !word.corrected.empty())) {
            scatter_corrected(
                word, i, soft, to.notes_changes,
                to.frames->subspan(index * whole_.frame_length(), map_.frame_length()));
        }
    }
}

void FrameCoder::scatter_block(const BlockMap& map, std::span<CanonicalWord> block,
                               const Destination& to, std::size_t first) {
    // Copies, which the stores of bytes cannot be taken to change.
    const Destination output = to;
    const FrameMap whole = whole_;
    const std::size_t depth = whole.depth();
    const std::size_t count = block.size() / depth;
    bool has_corrections = false;
    for (std::size_t i = 0; i < count * depth; ++i) {
        report(whole, block[i], 0, output, first * depth + i);
        has_corrections |= !block[i].corrected.empty();
    }
    if (to.messages) {
        return map.scatter_messages(symbols_.data(), *to.messages, first, count);
    }
    const auto frame_at = [&](std::size_t index) { return block.subspan(index * depth, depth); };
    for (std::size_t start = 0; has_corrections && start < count;) {
        std::size_t end = start;
        while (end < count && is_corrected_whole(frame_at(end))) {
            ++end;
        }
        if (end > start) {
            map.scatter(&symbols_[start * depth * whole.word_bytes()], *to.frames, first + start,
                        end - start);
        }
        if (end < count && std::ranges::any_of(frame_at(end), is_corrected)) {
            scatter(frame_at(end), false, to, first + end);
        }
        start = end + 1;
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
