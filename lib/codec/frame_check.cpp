#include "codec/frame_check.hpp"

#include <algorithm>
#include <cmath>
#include <queue>
#include <utility>

namespace rslist::detail {
namespace {

/// The search for a choice that passes gives up after this many bytes of messages.
constexpr std::size_t most_checked_bytes = std::size_t{1} << 24U;

/// One codeword for each word, by its rank in that word's list.
struct Ranks {
    double score;
    std::vector<std::size_t> ranks;
    std::size_t last_raised; ///< Only this word and later ones move on, so no choice comes twice.

    bool operator<(const Ranks& other) const { return score < other.score; }
};

} // namespace

double false_accept_of_a_word(double false_accept, Crc crc, std::size_t depth) {
    const double wrong_frames = std::ldexp(false_accept, static_cast<int>(8 * crc_size(crc)));
    return std::min(1.0, std::expm1(std::log1p(wrong_frames) / static_cast<double>(depth)));
}

bool FrameCheck::passes(std::span<const CanonicalWord> words) {
    message_.resize(map_.message_length());
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (!words[i].result) {
            return false;
        }
        sender_.frame_message(words[i].symbols, i, message_);
    }
    return crc_matches(crc_, message_);
}

auto FrameCheck::best_passing(std::span<const Listing> listings) -> std::optional<Choice> {
    std::vector<Choice> accepted(listings.size());
    for (std::size_t i = 0; i < listings.size(); ++i) {
        for (const Codeword& codeword : listings[i].codewords) {
            if (codeword.accepted) {
                accepted[i].push_back(&codeword);
            }
        }
        if (accepted[i].empty()) {
            return std::nullopt;
        }
    }
    message_.resize(map_.message_length());
    Choice choice(listings.size());
    std::priority_queue<Ranks> open;
    open.push({0, std::vector<std::size_t>(listings.size()), 0});
    for (std::size_t work = 0; !open.empty() && work < most_checked_bytes;) {
        const Ranks best = open.top();
        open.pop();
        for (std::size_t i = 0; i < choice.size(); ++i) {
            if (std::exchange(choice[i], accepted[i][best.ranks[i]]) !=
                accepted[i][best.ranks[i]]) {
                sender_.frame_message(choice[i]->symbols, i, message_);
            }
        }
        if (crc_matches(crc_, message_)) {
            return choice;
        }
        work += message_.size();
        for (std::size_t i = best.last_raised; i < choice.size(); ++i) {
            if (best.ranks[i] + 1 < accepted[i].size()) {
                Ranks next{best.score - choice[i]->score + accepted[i][best.ranks[i] + 1]->score,
                           best.ranks, i};
                ++next.ranks[i];
                open.push(std::move(next));
                work += choice.size() * sizeof(std::size_t);
            }
        }
    }
    return std::nullopt;
}

void FrameCheck::choose(std::span<Listing> listings) {
    const std::optional<Choice> choice = best_passing(listings);
    for (std::size_t i = 0; i < listings.size(); ++i) {
        Listing& listing = listings[i];
        for (Codeword& codeword : listing.codewords) {
            codeword.accepted = choice && &codeword == (*choice)[i];
        }
        listing = rank_by_score(std::move(listing.codewords), listing.result.mode(),
                                listing.result.radius());
    }
}

} // namespace rslist::detail
