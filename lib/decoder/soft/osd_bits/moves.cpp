#include "decoder/soft/osd_bits/moves.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

namespace rslist::detail {
namespace {

/// Any sum of costs stays finite.
constexpr float dearest_move = 1e30F;
/// In nats. A less likely rival is no move.
constexpr float dearest_rival = 20;
/// A position keeps this many rivals, and beyond them only those that are no sum of the others.
/// Otherwise a few erased symbols would crowd out all the rest.
constexpr std::size_t rivals_of_a_position = 32;

/// The bits of a float grow with its logarithm, to within 0.06 nats and alike on every CPU.
constexpr float nats_per_float_step = std::numbers::ln2_v<float> / (1U << 23U);

/// The sums of some symbols.
class SymbolSums {
public:
    /// Returns whether `value` was not yet one of the sums.
    bool extend(std::uint16_t value) {
        while (value != 0) {
            std::uint16_t& known = by_lowest_bit_[std::countr_zero(value)];
            if (known == 0) {
                known = value;
                return true;
            }
            value ^= known;
        }
        return false;
    }

private:
    std::array<std::uint16_t, 16> by_lowest_bit_{};
};

float bounded_cost(float cost) {
    return cost > 0 ? std::min(cost, dearest_move) : 0;
}

} // namespace

void MoveList::clear() {
    costs_.clear();
    starts_.resize(1);
    changes_.clear();
}

void MoveList::add(std::span<const SymbolChange> changes, float cost) {
    costs_.push_back(bounded_cost(cost));
    changes_.insert(changes_.end(), changes.begin(), changes.end());
    starts_.push_back(static_cast<std::uint32_t>(changes_.size()));
}

void MoveList::assign(const Evidence& evidence) {
    clear();
    if (evidence.form == Evidence::Form::bits) {
        add_bits(evidence);
    } else if (evidence.form == Evidence::Form::rows) {
        add_rivals(evidence);
    }
}

void MoveList::add_bits(const Evidence& evidence) {
    const std::size_t count = evidence.length() * evidence.flips.size();
    costs_.resize(count);
    std::transform(evidence.values.data(), evidence.values.data() + count, costs_.begin(),
                   bounded_cost);
    starts_.resize(count + 1);
    std::iota(starts_.begin(), starts_.end(), 0);
    changes_.resize(count);
    auto change = changes_.begin();
    for (std::uint32_t position = 0; position < evidence.length(); ++position) {
        for (const Symbol flip : evidence.flips) {
            *change++ = {position, static_cast<std::uint16_t>(flip)};
        }
    }
}

void MoveList::add_rivals(const Evidence& evidence) {
    constexpr auto most_steps = static_cast<std::int64_t>(dearest_rival / nats_per_float_step);
    std::vector<SymbolChange> rivals;
    std::vector<float> costs;
    std::vector<std::uint32_t> likely(evidence.alphabet);
    for (std::uint32_t position = 0; position < evidence.length(); ++position) {
        const std::span<const float> row = evidence.at(position);
        const Symbol decision = evidence.decisions[position];
        const std::int64_t best = std::bit_cast<std::int32_t>(row[decision]);
        const auto steps = [&](Symbol s) { return best - std::bit_cast<std::int32_t>(row[s]); };
        std::size_t count = 0;
        for (std::uint32_t symbol = 0; symbol < row.size(); ++symbol) {
            likely[count] = symbol;
            count += steps(symbol) <= most_steps ? 1 : 0;
        }
        for (const std::uint32_t symbol : std::span{likely}.first(count)) {
            if (symbol != decision) {
                rivals.push_back({position, static_cast<std::uint16_t>(symbol ^ decision)});
                costs.push_back(bounded_cost(nats_per_float_step * steps(symbol)));
            }
        }
    }

    std::vector<SymbolSums> sums(evidence.length());
    std::vector<std::size_t> seen(evidence.length());
    for (const std::uint32_t index : cheapest_first(costs)) {
        const SymbolChange& rival = rivals[index];
        const bool independent = sums[rival.position].extend(rival.value);
        if (++seen[rival.position] <= rivals_of_a_position || independent) {
            add({&rival, 1}, costs[index]);
        }
    }
}

// A radix sort on the exponent and eight bits of the fraction: ten times as fast as std::sort.
std::vector<std::uint32_t> cheapest_first(std::span<const float> costs) {
    std::vector<std::uint32_t> order(costs.size());
    std::vector<std::uint32_t> sorted(costs.size());
    std::iota(order.begin(), order.end(), 0);
    for (const unsigned shift : {15U, 23U}) {
        const auto digit = [&](std::uint32_t index) {
            return std::bit_cast<std::uint32_t>(costs[index]) >> shift & 0xffU;
        };
        std::array<std::uint32_t, 256> next{};
        for (const std::uint32_t index : order) {
            ++next[digit(index)];
        }
        std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint32_t{0});
        for (const std::uint32_t index : order) {
            sorted[next[digit(index)]++] = index;
        }
        order.swap(sorted);
    }
    return order;
}

} // namespace rslist::detail
