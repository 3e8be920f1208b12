#pragma once

#include <rslist/soft.hpp>

#include <bit>
#include <functional>
#include <span>
#include <vector>

namespace rslist::detail {

/// What calibrated soft values say about one canonical word: every position of the code, in its
/// own basis. A position that is erased or not sent says nothing.
struct Evidence {
    enum class Form {
        /// For each bit, the size of its log-likelihood ratio, finite and in nats; 0 says nothing.
        bits,
        /// For each position, the chances of all q symbols, which add up to 1.
        rows,
        /// For each position, the chance that its decision is right; the others are all as likely.
        symbols,
    };

    Form form = Form::bits;
    bool is_calibrated = true;     ///< False for rows that are the caller's own, at any scale.
    Symbol alphabet = 0;           ///< q.
    std::vector<Symbol> decisions; ///< The likeliest symbol of each position.
    std::vector<float> values;     ///< As `form` says, one position after another.
    /// For bits: what each bit of a position adds to its symbol if it is wrong, in their order.
    std::vector<Symbol> flips;
    /// Their inverse: for each bit of a symbol from the lowest, the set of flips that adds up to
    /// it.
    std::vector<Symbol> flips_of_bit;

    [[nodiscard]] std::size_t length() const noexcept { return decisions.size(); }

    /// The values of one position.
    [[nodiscard]] std::span<const float> at(std::size_t position) const noexcept {
        const std::size_t each = form == Form::bits   ? flips.size()
                                 : form == Form::rows ? alphabet
                                                      : 1;
        return {values.data() + position * each, each};
    }

    /// For bits: those that are wrong if `symbol` was sent. Bit i stands for at(position)[i].
    [[nodiscard]] Symbol wrong_bits(std::size_t position, Symbol symbol) const noexcept {
        Symbol wrong = 0;
        for (Symbol rest = symbol ^ decisions[position]; rest != 0; rest &= rest - 1) {
            wrong ^= flips_of_bit[static_cast<std::size_t>(std::countr_zero(rest))];
        }
        return wrong;
    }
};

/// How a search proposes a canonical codeword. It returns whether to stop.
using Offer = std::function<bool(std::span<const Symbol> codeword)>;

inline Evidence::Form form_of(SoftKind kind) {
    if (kind == SoftKind::llr || kind == SoftKind::samples) {
        return Evidence::Form::bits;
    }
    return kind == SoftKind::reliabilities ? Evidence::Form::symbols : Evidence::Form::rows;
}

} // namespace rslist::detail
