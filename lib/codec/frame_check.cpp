#include "codec/frame_check.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <queue>
#include <utility>

namespace rslist::detail {
namespace {

/// The search for a choice that passes gives up after this many bytes of messages.
constexpr std::size_t most_checked_bytes = std::size_t{1} << 24U;
/// Or when one of its tries would pass by luck with this chance, unless max_false_accept allows
/// more. Only a radius that was asked for makes so many, and their number is exponential in depth.
constexpr double most_luck = 1.0 / 64;
/// Logarithms this close differ only by the order of their terms.
constexpr double tied_scores = 1e-9;

/// One codeword for each word, by its rank in that word's list.
struct Ranks {
    double score;
    std::vector<std::size_t> ranks;
    std::size_t last_raised; ///< Only this word and later ones move on, so no choice comes twice.

    bool operator<(const Ranks& other) const { return score < other.score; }
};

std::vector<const Codeword*> accepted_of(const Listing& listing) {
    std::vector<const Codeword*> accepted;
    for (const Codeword& codeword : listing.codewords) {
        if (codeword.accepted) {
            accepted.push_back(&codeword);
        }
    }
    return accepted;
}

double check_values(Crc crc) {
    return std::ldexp(1, static_cast<int>(8 * crc_size(crc)));
}

/// Bayes' rule: the factor by which the chance of any other codeword falls once the CRC has passed
/// these.
double doubt_after(Crc crc, std::span<const Codeword* const> choice) {
    double prior = 1;
    for (const Codeword* const codeword : choice) {
        prior *= codeword->confidence.value_or(1);
    }
    return 1 / (prior * check_values(crc) + 1 - prior);
}

} // namespace

double false_accept_of_a_word(double false_accept, Crc crc, std::size_t depth) {
    const double wrong_frames = false_accept * check_values(crc);
    return std::min(1.0, std::expm1(std::log1p(wrong_frames) / static_cast<double>(depth)) / 2);
}

FrameCheck::FrameCheck(const FrameMap& map, Crc crc, double false_accept)
    : map_{map}, crc_{crc},
      most_tries_{std::max(false_accept, most_luck) * check_values(crc)}, sender_{map} {}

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

auto FrameCheck::best_passing(std::span<const Choice> accepted) -> std::vector<Choice> {
    message_.resize(map_.message_length());
    std::vector<Choice> passing;
    double least_score = -std::numeric_limits<double>::infinity();
    Choice choice(accepted.size());
    std::priority_queue<Ranks> open;
    open.push({0, std::vector<std::size_t>(accepted.size()), 0});
    std::size_t work = 0;
    for (std::size_t tries = 0; static_cast<double>(tries) < most_tries_; ++tries) {
        if (open.empty() || open.top().score < least_score || passing.size() > 1 ||
            work >= most_checked_bytes) {
            break;
        }
        const Ranks best = open.top();
        open.pop();
        for (std::size_t i = 0; i < choice.size(); ++i) {
            const Codeword* const codeword = accepted[i][best.ranks[i]];
            if (std::exchange(choice[i], codeword) != codeword) {
                sender_.frame_message(codeword->symbols, i, message_);
            }
        }
        if (crc_matches(crc_, message_)) {
            passing.push_back(choice);
            least_score = best.score - tied_scores;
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
    return passing;
}

void FrameCheck::choose(std::span<Listing> listings) {
    std::vector<Choice> accepted(listings.size());
    std::ranges::transform(listings, accepted.begin(), accepted_of);
    const std::vector<Choice> passing = std::ranges::any_of(accepted, &Choice::empty)
                                            ? std::vector<Choice>{}
                                            : best_passing(accepted);
    const double doubt = passing.size() == 1 ? doubt_after(crc_, passing.front()) : 1;
    for (std::size_t i = 0; i < listings.size(); ++i) {
        Listing& listing = listings[i];
        for (Codeword& codeword : listing.codewords) {
            codeword.accepted = std::ranges::any_of(
                passing, [&](const Choice& choice) { return choice[i] == &codeword; });
            if (const std::optional<double> chance = codeword.confidence) {
                codeword.confidence =
                    codeword.accepted ? 1 - (1 - *chance) * doubt : *chance * doubt;
            }
        }
        const Result before = listing.result;
        listing = rank_by_score(std::move(listing.codewords), before.mode(), before.radius());
        if (passing.size() > 1) {
            listing.result = {Status::ambiguous, before.mode(), before.radius(),
                              listing.result.errors(), listing.result.confidence()};
        }
    }
}

} // namespace rslist::detail
