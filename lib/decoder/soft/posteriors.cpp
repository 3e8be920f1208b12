#include "decoder/soft/posteriors.hpp"

#include "decoder/soft/calibration.hpp"
#include "support/symbol_io.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace rslist {
namespace detail {
namespace {

// The chance that the channel replaces a symbol, in log_likelihood.
constexpr double replacement_chance = 0.02;

template <class Value>
auto number_of(Value value) {
    if constexpr (std::is_same_v<Value, std::uint8_t>) {
        constexpr float offset = 128;
        return static_cast<float>(value) - offset;
    } else if constexpr (std::is_same_v<Value, std::int8_t>) {
        return static_cast<float>(value);
    } else {
        return value;
    }
}

std::size_t size_of(const SoftValues& values) {
    return std::visit([](auto view) { return view.size(); }, values.view());
}

// The largest entry of a row. Throws unless all are finite and not negative.
template <class Value>
double checked_maximum(std::span<const Value> row, std::size_t position, const char* what) {
    double largest = 0;
    for (std::size_t symbol = 0; symbol < row.size(); ++symbol) {
        const double value = number_of(row[symbol]);
        if (!(value >= 0) || std::isinf(value)) {
            fail(ErrorKind::value, "the ", what, " of symbol ", symbol, " at position ", position,
                 " is ", std::isnan(value) ? "NaN" : text_of(value),
                 ": it must be finite and not negative");
        }
        largest = std::max(largest, value);
    }
    return largest;
}

// Brings any scale within a float's range. Powers keep their ratios from row to row.
template <class Value>
void scale_rows(std::span<const Value> table, const std::vector<bool>& erased, bool powers,
                std::span<float> out) {
    const std::size_t q = table.size() / erased.size();
    const char* const what = powers ? "power" : "probability";
    std::vector<double> peaks(erased.size());
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        peaks[i] = erased[i] ? 0 : checked_maximum(table.subspan(i * q, q), i, what);
    }
    const double overall = std::ranges::max(peaks);
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const double unit = powers ? overall : peaks[i];
        for (std::size_t at = i * q; at < (i + 1) * q; ++at) {
            out[at] = peaks[i] == 0 ? 0 : static_cast<float>(number_of(table[at]) / unit);
        }
    }
}

} // namespace

Posteriors::Posteriors(const Code& code)
    : field_{code.field()}, positions_{code.length()}, bits_{field_.bits()}, scales_(positions_),
      decisions_(positions_) {
    if (code.family() != Family::reed_solomon) {
        fail(ErrorKind::unsupported, "only Reed-Solomon codes take soft input");
    }
}

void Posteriors::require_count(std::size_t count, std::uint64_t each, const char* unit) const {
    if (count % positions_ != 0 || count / positions_ != each) {
        fail(ErrorKind::length, "there are ", count, " soft values: there must be ", each,
             " (one a ", unit, ") for each of the ", positions_, " positions");
    }
}

void Posteriors::load(const SoftWord& soft, Positions erasures) {
    blanks_.clear();
    std::visit(
        [&]<class Kind>(const Kind& word) {
            if constexpr (std::is_same_v<Kind, Llr> || std::is_same_v<Kind, Samples>) {
                load_bits(word.values, word.positive, erasures, std::is_same_v<Kind, Llr>);
            } else {
                load_table(word.values, erasures, std::is_same_v<Kind, Powers>);
            }
        },
        soft);
}

void Posteriors::load_bits(const SoftValues& values, Positive positive, Positions erasures,
                           bool calibrated) {
    if (!field_.is_binary()) {
        fail(ErrorKind::unsupported, "soft bits need a binary field, not ", field_.name(),
             ": give symbol probabilities or powers");
    }
    require_count(size_of(values), bits_, "bit");
    bitwise_ = true;
    ratios_.resize(positions_ * bits_);
    const float sign = positive == Positive::zero ? 1 : -1;
    std::visit(
        [&](auto view) {
            std::transform(view.begin(), view.end(), ratios_.begin(), [sign](auto value) {
                return sign * static_cast<float>(number_of(value));
            });
        },
        values.view());
    for (const std::size_t position : erasures) {
        std::fill_n(&ratios_[position * bits_], bits_, 0.0F);
    }
    unsigned invalid = 0;
    for (const float ratio : ratios_) {
        invalid |= std::isnan(ratio) ? 1U : 0U;
    }
    if (invalid != 0) {
        const auto index = static_cast<std::size_t>(
            std::ranges::find_if(ratios_, [](float ratio) { return std::isnan(ratio); }) -
            ratios_.begin());
        fail(ErrorKind::value, "soft value ", index, " (position ", index / bits_,
             ") is NaN: it must be a number, with 0 for no information");
    }
    if (!calibrated) {
        calibrate_samples(ratios_);
    }
    summarise_bits();
}

void Posteriors::summarise_bits() {
    values_.resize(ratios_.size());
    std::transform(ratios_.begin(), ratios_.end(), values_.begin(), decay);
    const float* ratio = ratios_.data();
    const float* odds = values_.data();
    for (std::size_t position = 0; position < positions_; ++position) {
        Symbol symbol = 0;
        double total = 1;
        std::uint32_t information = 0;
        for (const float* const end = ratio + bits_; ratio != end; ++ratio, ++odds) {
            symbol = 2 * symbol + (*ratio < 0 ? 1 : 0);
            total *= 1.0 + *odds;
            information |= std::bit_cast<std::uint32_t>(*ratio);
        }
        decisions_[position] = symbol;
        scales_[position] = 1 / total;
        if (std::bit_cast<float>(information) == 0) {
            blanks_.push_back(position);
        }
    }
}

void Posteriors::load_table(const SoftValues& values, Positions erasures, bool powers) {
    require_count(size_of(values), field_.size(), "symbol");
    bitwise_ = false;
    const std::size_t q = field_.size();
    values_.resize(positions_ * q);
    std::vector<bool> erased(positions_);
    for (const std::size_t position : erasures) {
        erased[position] = true;
    }
    std::visit([&](auto view) { scale_rows(view, erased, powers, values_); }, values.view());
    for (std::size_t position = 0; position < positions_; ++position) {
        const std::span<const float> row{&values_[position * q], q};
        decisions_[position] = static_cast<Symbol>(std::ranges::max_element(row) - row.begin());
        if (std::ranges::min(row) == row[decisions_[position]]) {
            blanks_.push_back(position);
        }
    }
    if (powers) {
        calibrate_powers(values_, q, ratios_);
    }
    summarise_table();
}

void Posteriors::summarise_table() {
    const std::size_t q = field_.size();
    for (const std::size_t position : blanks_) {
        std::fill_n(&values_[position * q], q, 1.0F);
    }
    for (std::size_t position = 0; position < positions_; ++position) {
        double total = 0;
        for (const float weight : std::span{values_}.subspan(position * q, q)) {
            total += weight;
        }
        scales_[position] = 1 / total;
    }
}

double Posteriors::probability(std::size_t position, Symbol symbol) const {
    double chance = scales_[position];
    if (!bitwise_) {
        return chance * values_[position * field_.size() + symbol];
    }
    for (Symbol flips = symbol ^ decisions_[position]; flips != 0; flips &= flips - 1) {
        chance *= values_[(position + 1) * bits_ - 1 - std::countr_zero(flips)];
    }
    return chance;
}

void Posteriors::likely_symbols(std::size_t position, double lambda,
                                std::vector<Entry>& out) const {
    out.clear();
    const auto consider = [&](Symbol symbol) {
        if (const double chance = probability(position, symbol); lambda * chance >= 1) {
            out.push_back({symbol, chance});
        }
    };
    if (!bitwise_) {
        for (Symbol symbol = 0; symbol < field_.size(); ++symbol) {
            consider(symbol);
        }
        return;
    }
    // A flip never raises a symbol's chance, so only likely symbols need theirs tried.
    consider(decisions_[position]);
    for (unsigned bit = 0; bit < bits_; ++bit) {
        for (std::size_t i = out.size(); i-- > 0;) {
            consider(out[i].symbol ^ Symbol{1} << bit);
        }
    }
}

double Posteriors::log_likelihood(std::span<const Symbol> word) const {
    // No factor is below 2^-66, so the product can be taken this far before it risks underflow.
    constexpr double smallest_product = 1e-250;
    const double floor = replacement_chance / static_cast<double>(field_.size());
    double logarithm = 0;
    double product = 1;
    for (std::size_t position = 0; position < positions_; ++position) {
        product *= (1 - replacement_chance) * probability(position, word[position]) + floor;
        if (product < smallest_product) {
            logarithm += std::log(std::exchange(product, 1));
        }
    }
    return logarithm + std::log(product);
}

} // namespace detail

void hard_decisions(const Code& code, const SoftWord& soft, SymbolSpan word) {
    detail::Posteriors posteriors{code};
    detail::require_output(word, code.length(), code.field(), "word");
    posteriors.load(soft, {});
    detail::write_symbols(posteriors.decisions().data(), word);
}

} // namespace rslist
