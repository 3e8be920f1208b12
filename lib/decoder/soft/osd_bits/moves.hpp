// The ways in which the decisions of a word may be wrong.
#pragma once

#include "decoder/soft/evidence.hpp"

#include <cstdint>

namespace rslist::detail {

/// Adds `value` to the symbol at a position of the canonical word.
struct SymbolChange {
    std::uint32_t position;
    std::uint16_t value;
};

/// A move is a set of changes that are made together. Its cost is the log-likelihood that they
/// lose, on any scale. Moves may overlap or add up to each other, and their costs are taken to add.
class MoveList {
public:
    void clear();
    /// A cost that is not positive counts as 0.
    void add(std::span<const SymbolChange> changes, float cost);

    /// Replaces the moves with one for each bit, or with the likely rivals of each symbol.
    /// Form::symbols names no rivals, and so has no moves.
    void assign(const Evidence& evidence);

    [[nodiscard]] std::size_t size() const noexcept { return costs_.size(); }
    [[nodiscard]] std::span<const float> costs() const noexcept { return costs_; }
    [[nodiscard]] std::span<const SymbolChange> changes(std::size_t move) const noexcept {
        return {changes_.data() + starts_[move], changes_.data() + starts_[move + 1]};
    }

private:
    void add_bits(const Evidence& evidence);
    void add_rivals(const Evidence& evidence);

    std::vector<float> costs_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<SymbolChange> changes_;
};

/// The indices of `costs`, which are not negative, from the cheapest. Costs that agree in their
/// first nine bits keep their order.
std::vector<std::uint32_t> cheapest_first(std::span<const float> costs);

} // namespace rslist::detail
