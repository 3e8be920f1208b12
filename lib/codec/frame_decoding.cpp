// How a FrameCoder decodes: many frames of symbols at once, or one frame through its words' lists.
#include "codec/frame_coder.hpp"
#include "support/checkpoint.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

std::size_t missing_at(const Frames& frames, std::size_t index) {
    return index + 1 == frames.count ? frames.missing : 0;
}

bool has_failed(const Result& result) {
    return result.status() == Status::failed;
}

bool is_partly_decoded(std::span<const CanonicalWord> frame) {
    const auto is_decoded = [](const CanonicalWord& word) {
        return static_cast<bool>(word.result);
    };
    return !std::ranges::all_of(frame, is_decoded) && std::ranges::any_of(frame, is_decoded);
}

} // namespace

void FrameCoder::decode_block(const Frames& frames, const Destination& to, std::size_t& next,
                              std::size_t count) {
    const std::size_t depth = map_.depth();
    const std::span<CanonicalWord> block = prepare(missing_at(frames, next), count);
    const std::size_t gathered = gather_block(frames, next, block);
    const BlockMap* const map = block_map(count, (to.messages ? *to.messages : *to.frames).width());
    const auto finish = [&](std::size_t words) {
        if (map != nullptr && !to.notes_changes && !bursts_ && !check_) {
            scatter_block(*map, block.first(words), to, next);
            next += words / depth;
            return;
        }
        for (std::size_t first = 0; first + depth <= words; first += depth, ++next) {
            const std::span<CanonicalWord> frame = block.subspan(first, depth);
            if (bursts_ && is_partly_decoded(frame)) {
                decode_by_lists(frames, next, frame);
            } else if (check_ && !check_->passes(frame)) {
                reconsider(frames, next, frame);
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

Listing FrameCoder::list_all_soft(const CanonicalWord& word) {
    withheld_.emplace();
    Listing listing;
    try {
        listing = engine_->list_soft(word, *soft_, true);
    } catch (...) {
        withheld_.reset();
        throw;
    }
    for (Codeword& codeword : listing.codewords) {
        codeword.accepted = std::ranges::count(*withheld_, codeword.symbols) > 0;
    }
    withheld_.reset();
    return listing;
}

void FrameCoder::list_words(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame,
                            Reach reach) {
    gather(frames, index, frame);
    listings_.resize(frame.size());
    for (at_word_ = 0; at_word_ < frame.size(); ++at_word_) {
        CanonicalWord& word = frame[at_word_];
        map_.within_word(at_word_, [&] {
            if (frames.soft == nullptr) {
                listings_[at_word_] = engine_->list(word, reach == Reach::list);
                return;
            }
            soft_->select(at_word_, word);
            listings_[at_word_] = reach == Reach::everything
                                      ? list_all_soft(word)
                                      : engine_->list_soft(word, *soft_, reach == Reach::list);
            word.erased.assign(soft_->uninformed().begin(), soft_->uninformed().end());
        });
    }
}

void FrameCoder::list_frame(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame,
                            Reach reach) {
    list_words(frames, index, frame, reach);
    if (bursts_ && !std::ranges::all_of(listings_, &Result::operator bool, &Listing::result)) {
        follow_bursts(frame);
    }
    if (!check_) {
        return;
    }
    const bool has_choices = std::ranges::none_of(listings_, has_failed, &Listing::result);
    check_->choose(listings_);
    // A soft search stops at a convincing codeword, and the CRC says that one of those is wrong.
    if (frames.soft != nullptr && has_choices && has_failed(listings_.front().result)) {
        list_words(frames, index, frame, Reach::everything);
        check_->choose(listings_);
    }
}

void FrameCoder::decode_by_lists(const Frames& frames, std::size_t index,
                                 std::span<CanonicalWord> frame) {
    list_frame(frames, index, frame, Reach::best);
    for (std::size_t i = 0; i < frame.size(); ++i) {
        frame[i].settle(listings_[i]);
    }
}

void FrameCoder::reconsider(const Frames& frames, std::size_t index,
                            std::span<CanonicalWord> frame) {
    if (std::ranges::none_of(frame, has_failed, &CanonicalWord::result)) {
        return decode_by_lists(frames, index, frame);
    }
    // That word has been searched to its full radius, so no choice can pass.
    gather(frames, index, frame);
    for (CanonicalWord& word : frame) {
        word.result = {Status::failed, word.result.mode(), word.result.radius(), 0};
    }
}

void FrameCoder::decode(const Frames& frames, const Destination& to, std::size_t& next,
                        std::size_t last) {
    while (next < last) {
        checkpoint();
        if (frames.soft != nullptr) {
            const std::span<CanonicalWord> frame = prepare(missing_at(frames, next));
            decode_by_lists(frames, next, frame);
            scatter(frame, true, to, next++);
            continue;
        }
        decode_block(frames, to, next, block_size(last - next, missing_at(frames, last - 1)));
    }
}

void FrameCoder::list(const Frames& frames, std::size_t index, CandidateList* lists) {
    list_frame(frames, index, prepare(missing_at(frames, index)), Reach::list);
    for (std::size_t i = 0; i < listings_.size(); ++i) {
        lists[i] = sender_.candidates(listings_[i], i);
    }
}

} // namespace rslist::detail
