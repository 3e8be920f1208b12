#include "codec/soft_words.hpp"

#include "decoder/soft/calibration.hpp"
#include "support/symbol_io.hpp"

#include <cmath>
#include <numeric>

namespace rslist::detail {
namespace {

void normalise(std::span<float> row) {
    const double total = std::accumulate(row.begin(), row.end(), 0.0);
    for (float& weight : row) {
        weight = static_cast<float>(total > 0 ? weight / total : 1.0 / row.size());
    }
}

} // namespace

SoftWords::SoftWords(const FrameMap& map) : map_{map} {
    const Field& field = map.model().shape().field;
    evidence_.alphabet = field.size();
    evidence_.decisions.resize(map.model().canonical().shape().length);
    const unsigned bits = field.is_binary() ? field.bits() : 0;
    evidence_.flips_of_bit.resize(bits);
    // The first value of a symbol is its most significant bit on the wire.
    for (unsigned value = 0; value < bits; ++value) {
        const Symbol wire_bit = Symbol{1} << (bits - 1 - value);
        evidence_.flips.push_back(map.from_wire(wire_bit));
        for (unsigned bit = 0; bit < bits; ++bit) {
            const bool takes_part = (map.to_wire(Symbol{1} << bit) & wire_bit) != 0;
            evidence_.flips_of_bit[bit] |= Symbol{takes_part ? 1U : 0U} << value;
        }
    }
}

void SoftWords::load(const SoftInput& soft, std::size_t each, Positions erasures,
                     std::size_t origin) {
    kind_ = soft.kind();
    erased_.assign(map_.places(), false);
    for (const std::size_t place : erasures) {
        erased_[place - origin] = true;
    }
    frame_.load(soft, each, erased_);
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

void SoftWords::gather_values() {
    const std::span<const float> values = frame_.values();
    const std::size_t each = values.size() / map_.places();
    evidence_.values.assign(evidence_.length() * each, 0);
    for (std::size_t place = index_; place < map_.places(); place += map_.depth()) {
        float* const own = &evidence_.values[map_.spot_of(place).position * each];
        for (std::size_t i = 0; i < each; ++i) {
            own[is_bitwise(kind_) ? i : map_.from_wire(i)] = std::abs(values[place * each + i]);
        }
    }
}

const Evidence& SoftWords::evidence() {
    evidence_.form = is_bitwise(kind_) ? Evidence::Form::bits : Evidence::Form::rows;
    copy_symbols(word_->symbols, map_.model().shape().field, evidence_.decisions.data());
    gather_values();
    const std::size_t q = evidence_.alphabet;
    if (kind_ == SoftKind::samples) {
        calibrate_samples(evidence_.values);
    } else if (kind_ == SoftKind::powers) {
        calibrate_powers(evidence_.values, q, scratch_);
    }
    for (std::size_t i = 0; !is_bitwise(kind_) && i < evidence_.length(); ++i) {
        normalise(std::span{evidence_.values}.subspan(i * q, q));
    }
    return evidence_;
}

} // namespace rslist::detail
