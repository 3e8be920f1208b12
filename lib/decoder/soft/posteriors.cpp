#include "decoder/soft/posteriors.hpp"

#include "decoder/soft/float_math.hpp"
#include "decoder/soft/tones/power_calibration.hpp"

namespace rslist::detail {

void Posteriors::load(const Evidence& evidence) {
    evidence_ = &evidence;
    if (evidence.form == Evidence::Form::rows) {
        rows_ = evidence.values;
        if (evidence.is_calibrated) {
            sharpen_rows(rows_, evidence.alphabet);
        }
    }
    if (evidence.form != Evidence::Form::bits) {
        return;
    }
    odds_.resize(evidence.values.size());
    std::ranges::transform(evidence.values, odds_.begin(), decay);
    of_decision_.resize(evidence.length());
    const float* odds = odds_.data();
    for (double& chance : of_decision_) {
        double total = 1;
        for (const float* const end = odds + evidence.flips.size(); odds != end; ++odds) {
            total *= 1.0 + *odds;
        }
        chance = 1 / total;
    }
}

double Posteriors::probability(std::size_t position, Symbol symbol) const {
    if (evidence_->form == Evidence::Form::rows) {
        return rows_[position * evidence_->alphabet + symbol];
    }
    if (evidence_->form == Evidence::Form::symbols) {
        const double right = evidence_->values[position];
        return symbol == evidence_->decisions[position]
                   ? right
                   : (1 - right) / static_cast<double>(evidence_->alphabet - 1);
    }
    double chance = of_decision_[position];
    for (Symbol wrong = evidence_->wrong_bits(position, symbol); wrong != 0; wrong &= wrong - 1) {
        chance *= odds_[position * evidence_->flips.size() + std::countr_zero(wrong)];
    }
    return chance;
}

void Posteriors::likely_symbols(std::size_t position, double lambda,
                                std::vector<Entry>& out) const {
    out.clear();
    const auto consider = [&](Symbol symbol, double chance) {
        if (lambda * chance >= 1) {
            out.push_back({symbol, chance});
        }
    };
    const Symbol decision = evidence_->decisions[position];
    // With one reliability, each other symbol has a chance below 1 / (q - 1).
    const bool has_few = static_cast<double>(evidence_->alphabet - 1) < lambda;
    if (evidence_->form == Evidence::Form::rows ||
        (evidence_->form == Evidence::Form::symbols && has_few)) {
        for (Symbol symbol = 0; symbol < evidence_->alphabet; ++symbol) {
            consider(symbol, probability(position, symbol));
        }
        return;
    }
    consider(decision, probability(position, decision));
    // A flip never raises a symbol's chance, so only likely symbols need theirs tried.
    const std::size_t bits = evidence_->form == Evidence::Form::bits ? evidence_->flips.size() : 0;
    for (std::size_t bit = 0; bit < bits; ++bit) {
        for (std::size_t i = out.size(); i-- > 0;) {
            consider(out[i].symbol ^ evidence_->flips[bit],
                     out[i].probability * odds_[position * bits + bit]);
        }
    }
}

} // namespace rslist::detail
