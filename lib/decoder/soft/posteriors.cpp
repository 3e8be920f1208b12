#include "decoder/soft/posteriors.hpp"

#include "decoder/soft/calibration.hpp"

namespace rslist::detail {

void Posteriors::load(const Evidence& evidence) {
    evidence_ = &evidence;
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
        return evidence_->at(position)[symbol];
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
    if (evidence_->form == Evidence::Form::rows) {
        for (Symbol symbol = 0; symbol < evidence_->alphabet; ++symbol) {
            consider(symbol, evidence_->at(position)[symbol]);
        }
        return;
    }
    // A flip never raises a symbol's chance, so only likely symbols need theirs tried.
    const Symbol decision = evidence_->decisions[position];
    consider(decision, probability(position, decision));
    const std::size_t bits = evidence_->flips.size();
    for (std::size_t bit = 0; bit < bits; ++bit) {
        for (std::size_t i = out.size(); i-- > 0;) {
            consider(out[i].symbol ^ evidence_->flips[bit],
                     out[i].probability * odds_[position * bits + bit]);
        }
    }
}

} // namespace rslist::detail
