// The model is Gilbert's: bits are right outside a burst and random inside one, and a burst starts
// or ends at each bit with a fixed chance. That chain is the same forwards and backwards.
#include "codec/burst_words.hpp"

#include "codec/soft_words.hpp"
#include "support/symbol_io.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rslist::detail {
namespace {

/// About that of the CCSDS Viterbi decoder, where its errors begin to overwhelm a word.
constexpr double mean_burst_bits = 16;

/// Only a word that failed is asked about, so it is taken to have just too many wrong symbols.
double burst_share_of(const CodeShape& code, unsigned symbol_bits) {
    constexpr double most_wrong = 0.5;
    const double wrong = static_cast<double>(code.distance + 1) / 2 /
                         static_cast<double>(std::max<std::size_t>(code.length, 1));
    return std::min(wrong, most_wrong) / (1 + symbol_bits / mean_burst_bits);
}

} // namespace

BurstWords::BurstWords(const FrameMap& map)
    : map_{map}, symbol_bits_{static_cast<unsigned>(
                     std::bit_width(map.model().shape().field.size() - 1))},
      burst_share_{burst_share_of(map.model().shape(), symbol_bits_)}, evidence_{
                                                                           evidence_for(map)} {
    evidence_.form = Evidence::Form::symbols;
}

void BurstWords::start() {
    states_.assign(map_.depth(), State::waiting);
    wrong_bits_.assign(map_.places(), std::nullopt);
}

void BurstWords::learn(std::size_t index, const CanonicalWord& word, const Codeword& codeword) {
    const std::size_t depth = map_.depth();
    std::vector<Symbol> received(word.symbols.size());
    copy_symbols(word.symbols, map_.model().shape().field, received.data());
    for (std::size_t place = index; place < map_.places(); place += depth) {
        const Index position = map_.spot_of(place).position;
        if (!std::ranges::binary_search(word.erased, position)) {
            wrong_bits_[place] = map_.to_wire(position, received[position]) ^
                                 map_.to_wire(position, codeword.symbols[position]);
        }
    }
    states_[index] = State::known;
    for (std::size_t step = 1; step <= std::min(reach, depth - 1); ++step) {
        for (const std::size_t other : {(index + step) % depth, (index + depth - step) % depth}) {
            states_[other] = states_[other] == State::known ? State::known : State::news;
        }
    }
}

void BurstWords::select(std::size_t index, const CanonicalWord& word) {
    states_[index] = State::waiting;
    index_ = index;
    word_ = &word;
}

auto BurstWords::after_bit(Weights weights, std::optional<bool> is_wrong) const -> Weights {
    constexpr double ending = 1 / mean_burst_bits;
    const double starting = ending * burst_share_ / (1 - burst_share_);
    const double flow = starting * weights[0] - ending * weights[1];
    weights = {weights[0] - flow, weights[1] + flow};
    // A wrong bit settles the state, so the weights can start afresh and never underflow.
    return !is_wrong ? weights : *is_wrong ? Weights{0, 1} : Weights{weights[0], weights[1] / 2};
}

auto BurstWords::beside(std::size_t place, bool is_before) const -> Weights {
    Weights weights{1 - burst_share_, burst_share_};
    const std::size_t room = is_before ? place : map_.places() - 1 - place;
    for (std::size_t distance = std::min(reach, room); distance > 0; --distance) {
        const std::optional<Symbol> wrong =
            wrong_bits_[is_before ? place - distance : place + distance];
        // The most significant bit is sent first.
        for (unsigned i = 0; i < symbol_bits_; ++i) {
            const unsigned bit = is_before ? symbol_bits_ - 1 - i : i;
            weights =
                after_bit(weights, wrong ? std::optional{(*wrong >> bit & 1U) != 0} : std::nullopt);
        }
    }
    return weights;
}

double BurstWords::chance_of_right(std::size_t place) const {
    Weights right = beside(place, true);
    Weights any = right;
    for (unsigned bit = 0; bit < symbol_bits_; ++bit) {
        right = after_bit(right, false);
        any = after_bit(any, std::nullopt);
    }
    // Both sides have counted the prior of the symbol's last bit.
    const Weights behind = after_bit(beside(place, false), std::nullopt);
    const auto joined = [&](const Weights& ahead) {
        return ahead[0] * behind[0] / (1 - burst_share_) + ahead[1] * behind[1] / burst_share_;
    };
    return joined(right) / joined(any);
}

const Evidence& BurstWords::evidence(std::size_t /*reading*/) {
    const float blank = 1 / static_cast<float>(evidence_.alphabet);
    const float certain = std::nextafter(1.0F, 0.0F);
    copy_symbols(word_->symbols, map_.model().shape().field, evidence_.decisions.data());
    evidence_.values.assign(evidence_.length(), certain);
    for (std::size_t place = index_; place < map_.places(); place += map_.depth()) {
        evidence_.values[map_.spot_of(place).position] =
            std::clamp(static_cast<float>(chance_of_right(place)), blank, certain);
    }
    for (const Index position : word_->erased) {
        evidence_.values[position] = blank;
    }
    return evidence_;
}

} // namespace rslist::detail
