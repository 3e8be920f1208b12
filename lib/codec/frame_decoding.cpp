// How a FrameCoder decodes: many frames of symbols at once, or one frame through its words' lists.
#include "codec/frame_coder.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

/// Of the canonical words that are decoded together: they stay in the first-level cache.
constexpr std::size_t block_bytes = std::size_t{16} << 10U;

std::size_t missing_at(const Frames& frames, std::size_t index) {
    return index + 1 == frames.count ? frames.missing : 0;
}

} // namespace

void FrameCoder::decode_block(const Frames& frames, const Destination& to, std::size_t& next,
                              std::size_t count) {
    const std::size_t depth = map_.depth();
    const std::span<CanonicalWord> block = prepare(missing_at(frames, next), count);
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
    const auto finish = [&](std::size_t words) {
        for (std::size_t first = 0; first + depth <= words; first += depth, ++next) {
            const std::span<CanonicalWord> frame = block.subspan(first, depth);
            if (check_ && !check_->passes(frame)) {
                decode_by_lists(frames, next, frame);
            }
            scatter(frame, false, to, next);
        }
    };
    at_word_ = 0;
    try {
        engine_->decode(block.first(gathered * depth), at_word_);
    } catch (...) {
        const std::size_t finished = at_word_;
        finish(finished);
        map_.within_word(finished % depth, [] { throw; });
    }
    finish(at_word_);
}

std::span<const Listing> FrameCoder::list_frame(const Frames& frames, std::size_t index,
                                                std::span<CanonicalWord> frame, bool complete) {
    gather(frames, index, frame);
    listings_.resize(frame.size());
    for (at_word_ = 0; at_word_ < frame.size(); ++at_word_) {
        CanonicalWord& word = frame[at_word_];
        map_.within_word(at_word_, [&] {
            if (frames.soft == nullptr) {
                listings_[at_word_] = engine_->list(word, complete);
                return;
            }
            soft_->select(at_word_, word);
            listings_[at_word_] = engine_->list_soft(word, *soft_, complete);
            word.erased.assign(soft_->uninformed().begin(), soft_->uninformed().end());
        });
    }
    if (check_) {
        check_->choose(listings_);
    }
    return listings_;
}

void FrameCoder::decode_by_lists(const Frames& frames, std::size_t index,
                                 std::span<CanonicalWord> frame) {
    const std::span<const Listing> listings = list_frame(frames, index, frame, false);
    for (std::size_t i = 0; i < frame.size(); ++i) {
        frame[i].settle(listings[i]);
    }
}

void FrameCoder::decode(const Frames& frames, const Destination& to, std::size_t& next,
                        std::size_t last) {
    while (next < last) {
        if (frames.soft != nullptr) {
            const std::span<CanonicalWord> frame = prepare(missing_at(frames, next));
            decode_by_lists(frames, next, frame);
            scatter(frame, true, to, next++);
            continue;
        }
        // A short frame is a block of its own.
        const std::size_t whole = last - next - (missing_at(frames, last - 1) > 0 ? 1 : 0);
        decode_block(frames, to, next,
                     whole <= 1 ? 1
                                : std::clamp<std::size_t>(
                                      block_bytes / (map_.depth() * map_.word_bytes()), 1, whole));
    }
}

void FrameCoder::list(const Frames& frames, std::size_t index, CandidateList* lists) {
    const std::span<const Listing> listings =
        list_frame(frames, index, prepare(missing_at(frames, index)), true);
    for (std::size_t i = 0; i < listings.size(); ++i) {
        lists[i] = sender_.candidates(listings[i], i);
    }
}

} // namespace rslist::detail
