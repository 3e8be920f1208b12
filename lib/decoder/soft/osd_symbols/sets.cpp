#include "decoder/soft/osd_symbols/sets.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace rslist::detail {
namespace {

/// Odds beyond these are not believed.
constexpr double longest_odds = 1e4;
/// Even the likeliest member leaves at this rate, and the least likely points together enter as
/// often. That bounds the draws for one step, and gets past a point that is sure but wrong.
constexpr double least_leave_rate = 0.03;
constexpr double all_tickets = 8192;
constexpr int scaling_rounds = 12;
constexpr unsigned draw_bits = 16;
constexpr std::uint64_t draw_mask = (1U << draw_bits) - 1;

struct SetBits {
    std::array<std::uint8_t, 8> places;
    std::uint8_t count;
};

constexpr auto set_bits_of_byte = [] {
    std::array<SetBits, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        for (unsigned rest = byte; rest != 0; rest &= rest - 1) {
            table[byte].places[table[byte].count++] =
                static_cast<std::uint8_t>(std::countr_zero(rest));
        }
    }
    return table;
}();

} // namespace

void InformationSets::start(std::span<const SymbolPoint> points, std::size_t size, double sharpness,
                            std::uint64_t seed) {
    random_state_ = seed;
    find_shared_positions(points);
    members_.clear();
    is_member_ = {};
    for (std::size_t lane = 0; members_.size() < size; ++lane) {
        if (is_open(lane)) {
            members_.push_back(static_cast<std::uint8_t>(lane));
            toggle_member(lane);
        }
    }
    weigh(points, sharpness);
}

void InformationSets::find_shared_positions(std::span<const SymbolPoint> points) {
    open_ = {};
    same_position_.assign(points.size(), {});
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const std::uint64_t bit = std::uint64_t{1} << lane % walk_block;
        open_[lane / walk_block] |= bit;
        for (std::size_t other = 0; other < points.size(); ++other) {
            if (points[other].position == points[lane].position) {
                same_position_[other][lane / walk_block] |= bit;
            }
        }
    }
}

// A point that enters at the rate s and leaves at the rate 1 - s is a member for about a share s of
// the time. The odds are scaled so that the shares add up to the size of the set.
void InformationSets::weigh(std::span<const SymbolPoint> points, double sharpness) {
    std::array<double, most_walk_lanes> odds{};
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const double right = std::max<double>(points[lane].chance, 1 / longest_odds);
        odds[lane] = std::pow(right / std::max(1 - right, 1 / longest_odds), sharpness);
    }
    const auto share = [&](std::size_t lane, double even) {
        return odds[lane] / (odds[lane] + even);
    };
    const auto size = static_cast<double>(members_.size());
    double low = odds[points.size() - 1] / most_walk_lanes;
    double high = odds[0] * most_walk_lanes;
    double even = 1;
    for (int round = 0; round < scaling_rounds; ++round) {
        even = std::sqrt(low * high);
        double sum = 0;
        for (std::size_t lane = 0; lane < points.size(); ++lane) {
            sum += share(lane, even);
        }
        (sum > size ? low : high) = even;
    }
    const auto outsiders =
        static_cast<double>(std::max<std::size_t>(1, list(open_, outsiders_).size()));
    const double least_tickets = all_tickets * least_leave_rate / outsiders;
    leave_rate_.clear();
    tickets_.clear();
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const double stay = share(lane, even);
        leave_rate_.push_back(
            static_cast<std::uint16_t>(draw_mask * std::max(1 - stay, least_leave_rate)));
        const double tickets = std::ceil(std::max(least_tickets, all_tickets * stay / size));
        tickets_.insert(tickets_.end(), static_cast<std::size_t>(tickets),
                        static_cast<std::uint8_t>(lane));
    }
}

bool InformationSets::is_open(std::size_t lane) const {
    return (open_[lane / walk_block] >> lane % walk_block & 1U) != 0;
}

void InformationSets::toggle_member(std::size_t lane) {
    is_member_[lane / walk_block] ^= std::uint64_t{1} << lane % walk_block;
    for (std::size_t word = 0; word < mask_words; ++word) {
        open_[word] ^= same_position_[lane][word];
    }
}

// SplitMix64, of Steele, Lea and Flood. The standard's generators are either poor or slow to seed.
std::uint64_t InformationSets::random() {
    std::uint64_t z = random_state_ += 0x9e3779b97f4a7c15U;
    z = (z ^ z >> 30U) * 0xbf58476d1ce4e5b9U;
    z = (z ^ z >> 27U) * 0x94d049bb133111ebU;
    return z ^ z >> 31U;
}

auto InformationSets::step() -> Exchange {
    const auto below = [](std::uint64_t bits, std::size_t bound) {
        return (bits >> 32U) * bound >> 32U;
    };
    std::size_t slot = 0;
    std::uint64_t bits = 0;
    do {
        bits = random();
        slot = below(bits, members_.size());
    } while ((bits & draw_mask) > leave_rate_[members_[slot]]);
    const std::size_t leaving = members_[slot];
    const bool may_return = open_ == LaneMask{}; // Then there may be nothing else to draw.
    toggle_member(leaving);
    std::uint8_t entering = 0;
    do {
        entering = tickets_[below(random(), tickets_.size())];
    } while (!is_open(entering) || (entering == leaving && !may_return));
    toggle_member(entering);
    members_[slot] = entering;
    return {leaving, entering};
}

// A byte at a time, as a loop over the bits would cost an eighth of a step.
std::span<std::uint8_t> InformationSets::list(const LaneMask& mask, LaneList& lanes) {
    constexpr std::uint64_t each_byte = 0x0101010101010101U;
    std::size_t count = 0;
    for (std::size_t word = 0; word < mask_words; ++word) {
        const std::uint64_t bits = mask[word];
        for (std::size_t first = 0; bits != 0 && first < walk_block; first += 8) {
            const SetBits& byte = set_bits_of_byte[bits >> first & 0xffU];
            const std::uint64_t eight =
                std::bit_cast<std::uint64_t>(byte.places) + (word * walk_block + first) * each_byte;
            std::memcpy(&lanes[count], &eight, sizeof eight);
            count += byte.count;
        }
    }
    return {lanes.data(), count};
}

std::span<const std::uint8_t> InformationSets::members() {
    const std::span<std::uint8_t> lanes = list(is_member_, sorted_members_);
    std::reverse(lanes.begin(), lanes.end());
    return lanes;
}

std::span<const std::uint8_t> InformationSets::outsiders() {
    return list(open_, outsiders_);
}

} // namespace rslist::detail
