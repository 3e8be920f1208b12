// How a FrameCoder tries a frame's lost words again, from the corrections of the others.
#include "codec/frame_coder.hpp"
#include "decoder/soft/judge.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

Listing refusing_below(double least_score, Listing listing) {
    for (Codeword& codeword : listing.codewords) {
        codeword.accepted = codeword.accepted && codeword.score >= least_score;
    }
    return rank_by_score(std::move(listing.codewords), listing.result.mode(),
                         listing.result.radius());
}

} // namespace

void FrameCoder::follow_bursts(std::span<const CanonicalWord> frame) {
    bursts_->start();
    for (std::size_t i = 0; i < frame.size(); ++i) {
        if (const Codeword* const best = listings_[i].best()) {
            bursts_->learn(i, frame[i], *best);
        }
    }
    // Each try is a new chance for noise, so the tries of a word share what it may risk.
    const Thresholds thresholds{code_, options_};
    const double least_score =
        thresholds.accepted + std::log(static_cast<double>(bursts_->most_tries()));
    for (std::size_t i = 0, idle = 0; idle < frame.size(); i = (i + 1) % frame.size(), ++idle) {
        if (!bursts_->has_news(i)) {
            continue;
        }
        at_word_ = i;
        bursts_->select(i, frame[i]);
        Listing listing;
        map_.within_word(i, [&] {
            listing = refusing_below(least_score, engine_->list_soft(frame[i], *bursts_, false));
        });
        const Codeword* const found = listing.best();
        const Codeword* const held = listings_[i].best();
        if (found == nullptr || (held != nullptr && held->score > found->score)) {
            continue;
        }
        // A CRC lets doubtful codewords in. Those must not mislead the others, and may be bettered.
        if (found->score >= thresholds.convincing) {
            bursts_->learn(i, frame[i], *found);
            idle = 0;
        }
        listings_[i] = std::move(listing);
    }
}

} // namespace rslist::detail
