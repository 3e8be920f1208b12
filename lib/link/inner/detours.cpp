#include "link/inner/detours.hpp"

#include "decoder/soft/float_loops.hpp"
#include "wire/frame_map.hpp"

namespace rslist::detail {
namespace {

constexpr float least_detour_chance = 6e-6F;

} // namespace

void Detours::find(const Viterbi& viterbi, const Bcjr& bcjr, Pins pins) {
    bcjr.sum_steps(pins, forward_, backward_);
    moves_.clear();
    for (const Index position : format_.link().code.model().punctured()) {
        for (unsigned bit = 0; bit < 8; ++bit) {
            const SymbolChange change{position, static_cast<std::uint16_t>(1U << bit)};
            moves_.add({&change, 1}, 0);
        }
    }
    for (unsigned state = 0; state < trellis_states; ++state) {
        survivors_[state] = state;
    }
    for (std::size_t step = 0; step < pins.size(); ++step) {
        list_losers(viterbi, bcjr, step);
        for (const Detour& detour : losers_) {
            add_move(detour, step);
        }
        const std::array<Levels, trellis_states> before = survivors_;
        for (unsigned state = 0; state < trellis_states; ++state) {
            survivors_[state] = before[viterbi.state_before(step, state)] << 1U | (state & 1U);
        }
    }
}

void Detours::list_losers(const Viterbi& viterbi, const Bcjr& bcjr, std::size_t step) {
    const auto at = [](const Bcjr::Sums& sums, std::size_t time) {
        return std::span{sums}.subspan(time * trellis_states, trellis_states);
    };
    const std::span<const float> before = at(forward_, step);
    const std::span<const float> after = at(forward_, step + 1);
    const std::span<const float> onward = at(backward_, step + 1);
    const auto scale = static_cast<float>(1 / dot_product(after, onward));
    losers_.clear();
    for (unsigned state = 0; state < trellis_states; ++state) {
        const float through = after[state] * onward[state] * scale;
        if (through < least_detour_chance) {
            continue;
        }
        const auto arriving = [&](unsigned from) {
            return before[from] * bcjr.weight(step, from << 1U | state);
        };
        const unsigned winner = viterbi.state_before(step, state);
        const unsigned loser = winner ^ trellis_states / 2;
        const float chance = through * arriving(loser) / (arriving(loser) + arriving(winner));
        if (chance >= least_detour_chance) {
            const Levels difference = survivors_[winner] ^ survivors_[loser];
            if (const auto twin = std::ranges::find(losers_, difference, &Detour::difference);
                twin != losers_.end()) {
                twin->chance += chance;
            } else {
                losers_.push_back({difference, chance});
            }
        }
    }
}

void Detours::add_move(const Detour& detour, std::size_t step) {
    const Link& link = format_.link();
    const FrameMap map{link.code.model(), 1};
    // Paths that have not met within what is remembered of them are too far apart to be of use.
    if (step <= link.marker_bits || detour.difference >> (8 * sizeof(Levels) - 8) != 0) {
        return;
    }
    const std::size_t newest = step - 1 - link.marker_bits;
    Levels inputs = detour.difference ^ (link.differential ? detour.difference >> 1U : 0);
    inputs <<= 7 - newest % 8;
    changes_.clear();
    for (std::size_t place = newest / 8 + 1; place-- > 0 && inputs != 0; inputs >>= 8U) {
        if (const auto byte = static_cast<std::uint8_t>(inputs);
            byte != 0 && place < format_.frame_bytes()) {
            const Index position = map.places_of(0).positions[place];
            const Symbol change = map.from_wire(position, byte) ^ map.from_wire(position, 0);
            changes_.push_back({position, static_cast<std::uint16_t>(change)});
        }
    }
    if (!changes_.empty()) {
        moves_.add(changes_, -natural_log(detour.chance));
    }
}

} // namespace rslist::detail
