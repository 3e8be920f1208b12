#include "decoder/soft/osd_bits/osd_bits.hpp"

#include <algorithm>
#include <array>
#include <random>
#include <utility>

namespace rslist::detail {
namespace {

/// A shuffle moves a cost by at most this part of itself, or of the dearest pivot's if that is
/// less.
constexpr float shuffle_spread = 0.45F;

void shuffle_costs(std::vector<float>& costs, std::size_t pivots, std::uint32_t seed) {
    if (costs.empty()) {
        return;
    }
    const float dearest_pivot = costs[cheapest_first(costs)[std::min(pivots, costs.size() - 1)]];
    std::mt19937 random{seed};
    for (float& cost : costs) {
        // The difference of two halves is triangular between -1 and 1.
        const auto draw = static_cast<std::uint32_t>(random());
        const float noise =
            (static_cast<float>(draw >> 16U) - static_cast<float>(draw & 0xffffU)) / 0x10000;
        cost += shuffle_spread * std::min(cost, dearest_pivot) * noise;
    }
}

} // namespace

void OsdBits::start(const Evidence& evidence) {
    moves_.assign(evidence);
    begin(evidence.decisions);
}

void OsdBits::start(std::span<const Symbol> decisions, const MoveList& moves) {
    moves_ = moves;
    begin(decisions);
}

void OsdBits::begin(std::span<const Symbol> decisions) {
    decisions_.assign(decisions.begin(), decisions.end());
    std::ranges::fill(syndrome_, 0);
    for (std::uint32_t position = 0; position < decisions.size(); ++position) {
        const SymbolChange symbol{position, static_cast<std::uint16_t>(decisions[position])};
        checks_.add(syndrome_, {&symbol, 1});
    }
    findings_.clear();
    shuffle_.reset();
}

bool OsdBits::run(const OsdBitsStage& stage, const Offer& offer) {
    most_findings_ = std::max(stage.offers, findings_.size());
    if (shuffle_ != stage.shuffle) {
        choose_pivots(stage.shuffle);
    }
    basis_.solve(coordinates_, syndrome_);
    if (most_findings_ == 0 || !basis_.spans(coordinates_)) {
        return false;
    }
    complete({});

    const MatchWindow window = choose_window(signature_costs(), stage.work);
    choose_items(window);
    matcher_.match(checks_.kernels(), items_, basis_.signature(syndrome_), window,
                   [this](std::span<const std::uint32_t> items) {
                       matched_.clear();
                       for (const std::uint32_t item : items) {
                           matched_.push_back(move_of_item_[item]);
                       }
                       complete(matched_);
                   });

    for (Finding& finding : std::span{findings_}.first(std::min(findings_.size(), stage.offers))) {
        if (!std::exchange(finding.offered, true) && offer(finding.codeword)) {
            return true;
        }
    }
    return false;
}

void OsdBits::choose_pivots(std::uint32_t shuffle) {
    shuffled_costs_.assign(moves_.costs().begin(), moves_.costs().end());
    if (shuffle != 0) {
        shuffle_costs(shuffled_costs_, checks_.rank(), shuffle);
    }
    order_ = cheapest_first(shuffled_costs_);
    basis_.eliminate(checks_, moves_, order_);
    signatures_.clear();
    shuffle_ = shuffle;
}

std::vector<float> OsdBits::signature_costs() const {
    std::vector<float> costs(std::min(basis_.pivots().size(), PivotBasis::signature_bits));
    auto pivot = basis_.pivots().rbegin();
    std::ranges::generate(costs, [&] { return shuffled_costs_[pivot++->move]; });
    return costs;
}

std::uint64_t OsdBits::signature_at(std::size_t place) {
    while (signatures_.size() <= place) {
        std::ranges::fill(sum_, 0);
        checks_.add(sum_, moves_.changes(order_[signatures_.size()]));
        signatures_.push_back(basis_.signature(sum_));
    }
    return signatures_[place];
}

// An item is a move that does more than pivots outside the window do, alone or with a cheaper item.
void OsdBits::choose_items(const MatchWindow& window) {
    const std::size_t most = osd_bits_items(window.work);
    constexpr std::size_t remembered = 4093;
    const std::uint64_t window_mask = (std::uint64_t{1} << window.bits) - 1;
    std::vector<std::uint16_t> last_with_key(remembered);
    auto pivot = basis_.pivots().begin();
    items_.clear();
    move_of_item_.clear();
    for (std::size_t i = 0; i < order_.size() && items_.size() < most; ++i) {
        const std::uint32_t move = order_[i];
        const bool is_pivot = pivot != basis_.pivots().end() && pivot->move == move;
        pivot += is_pivot ? 1 : 0;
        const std::uint64_t key = signature_at(i) & window_mask;
        if (key == 0 && (is_pivot || add_up_to_pivots(std::array{move}))) {
            continue;
        }
        std::uint16_t& twin = last_with_key[key % remembered];
        if (twin < items_.size() && (items_[twin].signature & window_mask) == key &&
            add_up_to_pivots(std::array{move, move_of_item_[twin]})) {
            continue;
        }
        twin = static_cast<std::uint16_t>(items_.size());
        items_.push_back({signatures_[i], shuffled_costs_[move]});
        move_of_item_.push_back(move);
    }
}

// The moves and those pivots together are a codeword, and only 0 has so few symbols.
bool OsdBits::add_up_to_pivots(std::span<const std::uint32_t> moves) {
    std::ranges::fill(sum_, 0);
    solve(moves);
    std::size_t count = moves.size();
    basis_.for_each_pivot(coordinates_, [&](std::uint32_t /*move*/) { ++count; });
    return count < checks_.distance();
}

/// Adds the moves to `sum_`, and finds its coordinates.
void OsdBits::solve(std::span<const std::uint32_t> moves) {
    for (const std::uint32_t move : moves) {
        checks_.add(sum_, moves_.changes(move));
    }
    basis_.solve(coordinates_, sum_);
}

/// Adds the pivots that make a codeword of the moves, and keeps it if it is among the cheapest.
void OsdBits::complete(std::span<const std::uint32_t> moves) {
    if (!moves.empty() && std::ranges::any_of(findings_, [&](const Finding& finding) {
            return std::ranges::equal(finding.moves, moves);
        })) {
        return;
    }
    sum_ = syndrome_;
    solve(moves);
    const auto for_each_move = [&](auto visit) {
        std::ranges::for_each(moves, visit);
        basis_.for_each_pivot(coordinates_, visit);
    };
    float cost = 0;
    for_each_move([&](std::uint32_t move) { cost += moves_.costs()[move]; });
    if (findings_.size() == most_findings_ && cost > findings_.back().cost) {
        return;
    }

    Finding found{cost, {moves.begin(), moves.end()}, decisions_, false};
    for_each_move([&](std::uint32_t move) {
        for (const SymbolChange& change : moves_.changes(move)) {
            found.codeword[change.position] ^= change.value;
        }
    });
    if (const auto known = std::ranges::find(findings_, found.codeword, &Finding::codeword);
        known != findings_.end()) {
        found.cost = std::min(cost, known->cost);
        found.offered = known->offered;
        findings_.erase(known);
    }
    const auto place = std::ranges::upper_bound(findings_, found.cost, {}, &Finding::cost);
    findings_.insert(place, std::move(found));
    if (findings_.size() > most_findings_) {
        findings_.pop_back();
    }
}

} // namespace rslist::detail
