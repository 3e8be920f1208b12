#include "codec/frame_coder.hpp"

#include "codec/candidates.hpp"
#include "codec/encoding.hpp"
#include "decoder/planning/option_checks.hpp"

#include <rslist/limits.hpp>
#include <rslist/plan.hpp>

#include <algorithm>

namespace rslist::detail {
namespace {

/// Of the canonical words that are decoded together: they stay in the first-level cache.
constexpr std::size_t block_bytes = std::size_t{16} << 10U;

std::size_t checked_depth(std::size_t depth) {
    if (depth == 0 || depth > limits::interleave) {
        fail(depth == 0 ? ErrorKind::argument : ErrorKind::limit, "the interleaving depth is ",
             depth, ", but must be from 1 to ", limits::interleave);
    }
    return depth;
}

Positions erasures_of(const Frames& frames, std::size_t origin, std::size_t places) {
    if (frames.count == 1 || frames.erasures.empty()) {
        return frames.erasures;
    }
    return {std::ranges::lower_bound(frames.erasures, origin),
            std::ranges::lower_bound(frames.erasures, origin + places)};
}

} // namespace

FrameCoder::FrameCoder(const Code& code, std::size_t depth, const DecoderOptions& options)
    : code_{code}, map_{code_.model(), checked_depth(depth)}, options_{completed(options)} {
    (void)plan(code_, options_);
    options_.accept = on_codewords(code_.model(), std::move(options_.accept));
    const Stopwatch stopwatch{options_.time_stages ? &times_ : nullptr};
    engine_ = code_.family() == Family::reed_solomon
                  ? make_reed_solomon_engine(code_, options_, stopwatch)
                  : make_block_engine(code_, options_, stopwatch);
}

std::span<CanonicalWord> FrameCoder::words(std::size_t count) {
    if (words_.size() < count) {
        const CanonicalCode& code = map_.model().canonical();
        words_.clear();
        symbols_ = Aligned<std::byte>{count * map_.word_bytes()};
        // With room for all that unique decoding can change, so that only this call allocates.
        changed_.reserve(map_.depth() * code_.distance());
        for (std::size_t i = 0; i < count; ++i) {
            CanonicalWord word{
                {&symbols_[i * map_.word_bytes()], code.shape().length, code.width()}};
            word.erased.reserve(code.shape().distance);
            word.corrected.reserve(code.shape().distance);
            words_.push_back(std::move(word));
        }
    }
    return {words_.data(), count};
}

void FrameCoder::encode(ConstSymbolSpan message, SymbolSpan frame) {
    words(map_.depth());
    encode_frame(map_, message, frame, symbols_.data());
}

void FrameCoder::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    words(map_.depth());
    extract_frame(map_, frame, message, symbols_.data());
}

void FrameCoder::gather(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame) {
    const std::size_t origin = index * map_.places();
    const Positions erasures = erasures_of(frames, origin, map_.places());
    for (CanonicalWord& word : frame) {
        word.erased = map_.model().punctured();
        word.corrected.clear();
    }
    for (const std::size_t place : erasures) {
        const FrameMap::Spot spot = map_.spot_of(place - origin);
        frame[spot.word].erased.push_back(spot.position);
    }
    const std::size_t length = map_.frame_length();
    if (frames.soft != nullptr) {
        const std::size_t values = frames.soft->size() / frames.count;
        if (!soft_) {
            soft_.emplace(map_);
        }
        soft_->load(part_of(*frames.soft, index * values, values), values / length, erasures,
                    origin);
    }
    const ConstSymbolSpan symbols = frames.soft != nullptr
                                        ? ConstSymbolSpan{soft_->decisions()}
                                        : frames.symbols.subspan(index * length, length);
    for (std::size_t i = 0; i < frame.size(); ++i) {
        std::vector<Index>& erased = frame[i].erased;
        if (!erasures.empty()) {
            std::ranges::sort(erased);
            erased.erase(std::unique(erased.begin(), erased.end()), erased.end());
        }
        map_.within_word(i, [&] { map_.gather(symbols, i, erased, frame[i].symbols.data()); });
    }
}

void FrameCoder::scatter(std::span<CanonicalWord> frame, bool soft, const Destination& to,
                         std::size_t index) {
    changed_.clear();
    for (std::size_t i = 0; i < frame.size(); ++i) {
        const CanonicalWord& word = frame[i];
        void* const symbols = word.symbols.data();
        to.results[index * frame.size() + i] = word.result;
        if (to.messages) {
            const std::size_t length = map_.message_length();
            const std::span<const Index> punctured = map_.model().punctured();
            map_.model().canonical().extract_message(symbols,
                                                     word.result ? punctured.first(0) : punctured);
            map_.scatter_message(symbols, i, to.messages->subspan(index * length, length));
        } else if (word.result && (soft || !word.corrected.empty())) {
            const std::size_t length = map_.frame_length();
            const SymbolSpan out = to.frames->subspan(index * length, length);
            map_.scatter_positions(symbols, word.corrected, i, soft ? soft_->decisions() : out,
                                   changed_);
            if (soft) {
                map_.scatter(symbols, i, out);
            }
        }
    }
}

void FrameCoder::decode_hard(const Frames& frames, const Destination& to, std::size_t& next,
                             std::size_t count) {
    const std::size_t depth = map_.depth();
    const std::span<CanonicalWord> block = words(count * depth);
    std::size_t gathered = 0;
    try {
        for (; gathered < count; ++gathered) {
            gather(frames, next + gathered, block.subspan(gathered * depth, depth));
        }
    } catch (const Error&) {
        // A bad frame ends this block, and throws when it starts the next.
        if (gathered == 0) {
            throw;
        }
    }
    std::size_t finished = 0;
    const auto scatter_finished = [&] {
        for (std::size_t first = 0; first + depth <= finished; first += depth) {
            scatter(block.subspan(first, depth), false, to, next++);
        }
    };
    try {
        engine_->decode(block.first(gathered * depth), finished);
    } catch (...) {
        scatter_finished();
        map_.within_word(finished % depth, [] { throw; });
    }
    scatter_finished();
}

Listing FrameCoder::list_word(const Frames& frames, std::size_t index, bool complete) {
    Listing listing;
    map_.within_word(index, [&] {
        if (frames.soft != nullptr) {
            soft_->select(index, words_[index]);
        }
        listing = frames.soft != nullptr ? engine_->list_soft(words_[index], *soft_, complete)
                                         : engine_->list(words_[index]);
    });
    return listing;
}

void FrameCoder::decode(const Frames& frames, const Destination& to, std::size_t& next,
                        std::size_t last) {
    const std::size_t depth = map_.depth();
    while (frames.soft == nullptr && next < last) {
        const std::size_t count =
            last - next == 1 ? 1
                             : std::clamp<std::size_t>(block_bytes / (depth * map_.word_bytes()), 1,
                                                       last - next);
        decode_hard(frames, to, next, count);
    }
    for (; next < last; ++next) {
        const std::span<CanonicalWord> frame = words(depth);
        gather(frames, next, frame);
        for (std::size_t i = 0; i < depth; ++i) {
            const Listing listing = list_word(frames, i, false);
            frame[i].erased.assign(soft_->uninformed().begin(), soft_->uninformed().end());
            frame[i].settle(listing);
        }
        scatter(frame, true, to, next);
    }
}

void FrameCoder::list(const Frames& frames, std::size_t index, CandidateList* lists) {
    gather(frames, index, words(map_.depth()));
    for (std::size_t i = 0; i < map_.depth(); ++i) {
        lists[i] = as_sent(map_.model(), list_word(frames, i, true));
    }
}

} // namespace rslist::detail
