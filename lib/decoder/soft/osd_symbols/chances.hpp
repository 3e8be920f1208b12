// What ordered statistics on symbols reads from the evidence, whatever its form.
#pragma once

#include "decoder/soft/evidence.hpp"

#include <cstdint>

namespace rslist::detail {

/// One symbol at one position, and the chance that it was sent.
struct SymbolPoint {
    float chance;
    std::uint32_t position;
    Symbol symbol;
};

class SymbolChances {
public:
    /// `evidence` must stay as it is while this is used.
    void start(const Evidence& evidence, std::size_t dimension);

    /// Writes the `fixed` likeliest decisions. Writes the likeliest points at the other positions
    /// too, likeliest first: at most `most`, and at more positions than an information set needs.
    void choose(std::size_t fixed, std::size_t most, std::vector<SymbolPoint>& fixed_points,
                std::vector<SymbolPoint>& points) const;

    /// ln(the chance of `word` / the mean of the total chance of q^k random words). On noise, at
    /// most e^-m codewords are expected to reach m. No one position can rule a word out.
    [[nodiscard]] double margin(std::span<const Symbol> word) const;
    /// No word has more.
    [[nodiscard]] double greatest_margin() const { return margin(evidence().decisions); }

    /// Takes `word` for interference: its symbols become no likelier than they are in a flat row.
    void discount(std::span<const Symbol> word);

private:
    [[nodiscard]] const Evidence& evidence() const { return given_ != nullptr ? *given_ : own_; }
    [[nodiscard]] float chance(std::size_t position, Symbol symbol) const;
    void expand_bits(const Evidence& bits);
    void add_alternatives(std::size_t required, std::size_t most,
                          std::vector<SymbolPoint>& points) const;

    const Evidence* given_ = nullptr; ///< Null while `own_` stands in for it.
    Evidence own_;
    std::size_t dimension_ = 0;
};

} // namespace rslist::detail
