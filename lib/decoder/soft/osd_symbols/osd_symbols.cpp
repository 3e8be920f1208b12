#include "decoder/soft/osd_symbols/osd_symbols.hpp"

#include "decoder/soft/osd_symbols/votes.hpp"
#include "support/checkpoint.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

/// In nats. This is far below what any judge accepts, but noise has few such codewords.
constexpr double least_margin_to_offer = -4;
/// Noise does not make a codeword this likely. One that is refused all the same is interference,
/// and its points would crowd out those of the sent word.
constexpr double margin_of_interference = 15;
/// The share of a stage that a walk lasts at least.
constexpr double share_before_discount = 0.25;
/// The price of finding that a candidate has been offered, as a share of that of encoding it.
constexpr double share_for_repeat = 0.2;

} // namespace

template <class F>
OsdSymbols<F>::OsdSymbols(const GrsCode<F>& code)
    : OsdSymbols{code, kernel_set(code.field().description().kernel()).walks} {}

template <class F>
OsdSymbols<F>::OsdSymbols(const GrsCode<F>& code, const WalkKernelSet& kernels)
    : code_{code}, walk_{code, kernels} {}

template <class F>
void OsdSymbols<F>::start(const Evidence& evidence) {
    chances_.start(evidence, code_.dimension());
    offers_.clear(code_.length());
    points_asked_ = 0;
    walks_ = 0;
    refused_margin_ = 0;
}

template <class F>
bool OsdSymbols<F>::run(const OsdSymbolsStage& stage, const Offer& offer) {
    work_left_ = stage.work;
    while (work_left_ > 0 && chances_.greatest_margin() >= least_margin_to_offer) {
        checkpoint();
        choose_points(stage);
        sets_.start(points_, stage.members, stage.sharpness, ++walks_);
        walk_.set_members(sets_.members());
        if (consider(sets_.members().subspan(1), stage, offer) || walk(stage, offer)) {
            return true;
        }
        if (refused_margin_ >= margin_of_interference) {
            chances_.discount(offers_[likeliest_refused_]);
            refused_margin_ = 0;
            points_asked_ = 0;
        }
    }
    return false;
}

template <class F>
void OsdSymbols<F>::choose_points(const OsdSymbolsStage& stage) {
    const std::size_t fixed = code_.dimension() + 1 - stage.members;
    if (points_asked_ != stage.points || fixed_.size() != fixed) {
        chances_.choose(fixed, stage.points, fixed_, points_);
        walk_.set_points(fixed_, points_);
        offers_.set_points(fixed_, points_);
        points_asked_ = stage.points;
    }
}

template <class F>
bool OsdSymbols<F>::walk(const OsdSymbolsStage& stage, const Offer& offer) {
    const std::size_t votes = least_votes(points_, sets_.members(), code_.field().size(), stage);
    // Interference ends a walk early, but not before any likelier neighbour has had its turn.
    const double early_end = std::max(work_left_ - stage.work * share_before_discount, 0.0);
    while (work_left_ > (refused_margin_ >= margin_of_interference ? early_end : 0)) {
        checkpoint();
        if (try_set(stage, votes, offer)) {
            return true;
        }
        for (std::size_t i = 0; i < stage.exchanges; ++i) {
            const auto [leaving, entering] = sets_.step();
            walk_.exchange(leaving, entering);
        }
        work_left_ -= stage.step_work;
    }
    return false;
}

template <class F>
bool OsdSymbols<F>::try_set(const OsdSymbolsStage& stage, std::size_t votes, const Offer& offer) {
    const std::span<const std::uint8_t> members = sets_.members();
    const std::span<const std::uint8_t> voters = sets_.outsiders();
    work_left_ -= static_cast<double>(voters.size()) * stage.voter_work;
    const auto try_with = [&](std::size_t r, std::size_t s, std::uint8_t pivot) {
        trial_.assign(members.begin(), members.end());
        trial_[r] = pivot;
        trial_[s] = trial_.back();
        trial_.pop_back();
        return work_left_ > 0 && consider(trial_, stage, offer);
    };
    if (voters.empty()) { // With one check symbol, the set has every position.
        for (std::size_t s = 1; s < members.size(); ++s) {
            if (try_with(0, s, members[0])) {
                return true;
            }
        }
        return try_with(0, 0, members[0]);
    }
    const WalkBallot ballot{.members = members.data(),
                            .lines = stage.lines,
                            .voters = voters.data(),
                            .voter_count = voters.size(),
                            .pivots = std::min(stage.pivots, voters.size()),
                            .least_votes = votes};
    for (const std::size_t hit : walk_.vote(ballot)) {
        std::size_t r = hit / most_walk_lanes;
        std::size_t s = 1;
        for (; r >= s; ++s) {
            r -= s;
        }
        if (try_with(r, s, voters[hit % most_walk_lanes])) {
            return true;
        }
    }
    return false;
}

template <class F>
bool OsdSymbols<F>::consider(std::span<const std::uint8_t> lanes, const OsdSymbolsStage& stage,
                             const Offer& offer) {
    if (offers_.contain(lanes)) {
        work_left_ -= share_for_repeat * stage.encode_work;
        return false;
    }
    work_left_ -= stage.encode_work;
    const std::span<const Symbol> codeword = walk_.encode(lanes);
    const double margin = chances_.margin(codeword);
    if (margin < least_margin_to_offer) {
        return false;
    }
    if (offer(codeword)) {
        return true;
    }
    work_left_ -= stage.offer_work;
    if (margin > refused_margin_) {
        refused_margin_ = margin;
        likeliest_refused_ = offers_.size();
    }
    offers_.add(codeword);
    return false;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, OsdSymbols)

} // namespace rslist::detail
