#include "codec/soft_words.hpp"

#include "decoder/soft/bits/reliabilities.hpp"
#include "support/symbol_io.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rslist::detail {
namespace {

void normalise_rows(std::span<float> rows, std::size_t q) {
    for (; !rows.empty(); rows = rows.subspan(q)) {
        const std::span<float> row = rows.first(q);
        const double total = std::accumulate(row.begin(), row.end(), 0.0);
        for (float& weight : row) {
            weight = static_cast<float>(total > 0 ? weight / total : 1 / static_cast<double>(q));
        }
    }
}

} // namespace

Evidence evidence_for(const FrameMap& map) {
    Evidence evidence;
    const Field& field = map.model().shape().field;
    evidence.alphabet = field.size();
    evidence.decisions.resize(map.model().canonical().shape().length);
    const unsigned bits = field.is_binary() ? field.bits() : 0;
    evidence.flips_of_bit.resize(bits);
    // The first value of a symbol is its most significant bit on the wire. The mask cancels.
    for (unsigned value = 0; value < bits; ++value) {
        const Symbol wire_bit = Symbol{1} << (bits - 1 - value);
        evidence.flips.push_back(map.from_wire(0, wire_bit) ^ map.from_wire(0, 0));
        for (unsigned bit = 0; bit < bits; ++bit) {
            const Symbol image = map.to_wire(0, Symbol{1} << bit) ^ map.to_wire(0, 0);
            evidence.flips_of_bit[bit] |= Symbol{(image & wire_bit) != 0 ? 1U : 0U} << value;
        }
    }
    return evidence;
}

SoftWords::SoftWords(const FrameMap& map) : map_{map}, evidence_{evidence_for(map)} {}

void SoftWords::load(const SoftInput& soft, Positions erasures, std::size_t origin) {
    kind_ = soft.kind();
    reading_count_ = 0;
    erased_.assign(map_.places(), false);
    for (const std::size_t place : erasures) {
        erased_[place - origin] = true;
    }
    frame_.load(soft, erased_);
}

void SoftWords::select(std::size_t index, const CanonicalWord& word) {
    index_ = index;
    word_ = &word;
    uninformed_ = word.erased;
    for (const std::size_t place : frame_.blanks()) {
        if (const FrameMap::Spot spot = map_.spot_of(place); spot.word == index) {
            uninformed_.push_back(spot.position);
        }
    }
    std::ranges::sort(uninformed_);
}

std::size_t SoftWords::calibrate(bool hard_decoded) {
    if (reading_count_ > 0) {
        return reading_count_;
    }
    const CodeShape& code = map_.model().shape();
    const std::size_t length = map_.places_of(0).positions.size();
    const std::size_t parity = code.distance - 1;
    std::vector<float>& values = readings_.front();
    values.assign(frame_.values().begin(), frame_.values().end());
    bool has_other_reading = false;
    if (is_bitwise(kind_)) {
        if (!bits_ || bits_->word_bits() != length * code.field.bits()) {
            bits_.emplace(length, parity, code.field.bits());
        }
        has_other_reading = kind_ == SoftKind::samples ? bits_->from_samples(values)
                                                       : bits_->from_ratios(values, hard_decoded);
    } else if (kind_ == SoftKind::reliabilities) {
        calibrate_reliabilities(values, length, parity, evidence_.alphabet);
    } else if (kind_ == SoftKind::probabilities) {
        normalise_rows(values, evidence_.alphabet);
    } else {
        has_other_reading = powers_.calibrate(values, evidence_.alphabet);
    }
    readings_.back().clear();
    return reading_count_ = has_other_reading ? 2 : 1;
}

std::span<float> SoftWords::values_at(Index position) {
    const std::size_t each = evidence_.values.size() / evidence_.length();
    return {&evidence_.values[position * each], each};
}

void SoftWords::gather_place(std::span<const float> values, Index position) {
    const std::span<float> own = values_at(position);
    Symbol& decision = evidence_.decisions[position];
    if (evidence_.form == Evidence::Form::bits) {
        decision = map_.from_wire(position, symbol_of_bits(values));
        std::ranges::transform(values, own.begin(), [](float value) { return std::abs(value); });
    } else if (evidence_.form == Evidence::Form::symbols) {
        own.front() = values.front();
    } else {
        for (Symbol symbol = 0; symbol < values.size(); ++symbol) {
            own[map_.from_wire(position, symbol)] = values[symbol];
        }
        const auto peak = std::ranges::max_element(own);
        decision = *peak > own[decision] ? static_cast<Symbol>(peak - own.begin()) : decision;
    }
}

void SoftWords::fill_position(Index position, bool certain) {
    const std::span<float> own = values_at(position);
    if (evidence_.form == Evidence::Form::bits) {
        std::ranges::fill(own, certain ? BitCalibration::certain : 0);
    } else if (certain) {
        std::ranges::fill(own, 0.0F);
        own.front() = evidence_.form == Evidence::Form::rows ? 1 : std::nextafter(1.0F, 0.0F);
    } else {
        std::ranges::fill(own, 1 / static_cast<float>(evidence_.alphabet));
    }
}

const Evidence& SoftWords::evidence(std::size_t reading) {
    std::vector<float>& values = readings_[reading];
    if (values.empty()) {
        values.assign(frame_.values().begin(), frame_.values().end());
        if (is_bitwise(kind_)) {
            bits_->from_samples(values, BitCalibration::Clicks::frequent);
        } else {
            powers_.calibrate(values, evidence_.alphabet, PowerCalibration::Interference::none);
        }
    }
    const std::size_t each = values.size() / map_.places();
    evidence_.form = form_of(kind_);
    evidence_.is_calibrated = kind_ != SoftKind::probabilities;
    evidence_.values.resize(evidence_.length() * each);
    copy_symbols(word_->symbols, map_.model().shape().field, evidence_.decisions.data());
    for (std::size_t place = index_; place < map_.places(); place += map_.depth()) {
        gather_place({&values[place * each], each}, map_.spot_of(place).position);
    }
    for (const Index position : word_->erased) {
        fill_position(position, false);
    }
    for (const Index position : word_->zeros) {
        fill_position(position, true);
    }
    return evidence_;
}

} // namespace rslist::detail
