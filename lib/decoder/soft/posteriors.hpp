#pragma once

#include "decoder/soft/evidence.hpp"

namespace rslist::detail {

/// The chance of each symbol at each position, for Koetter-Vardy. Bit-wise evidence stays bit-wise,
/// so its memory does not grow with the field. Buffers are kept from word to word.
class Posteriors {
public:
    struct Entry {
        Symbol symbol;
        double probability;
    };

    /// The evidence must stay as it is while this is used.
    void load(const Evidence& evidence);

    [[nodiscard]] const Evidence& evidence() const noexcept { return *evidence_; }
    [[nodiscard]] double probability(std::size_t position, Symbol symbol) const;
    /// The symbols with lambda * probability >= 1.
    void likely_symbols(std::size_t position, double lambda, std::vector<Entry>& out) const;

private:
    const Evidence* evidence_ = nullptr;
    std::vector<float> rows_;
    std::vector<float> odds_;         ///< Against each bit's decision.
    std::vector<double> of_decision_; ///< The chance that all of a position's bits are right.
};

} // namespace rslist::detail
