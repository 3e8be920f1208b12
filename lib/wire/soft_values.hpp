// The caller's soft values, of any type and sign, as plain floats in the order of the wire.
#pragma once

#include "encoder/canonical_code.hpp"

#include <rslist/soft.hpp>

#include <vector>

namespace rslist::detail {

/// Whether that kind has a value for each bit.
inline bool is_bitwise(SoftKind kind) noexcept {
    return kind == SoftKind::llr || kind == SoftKind::samples;
}

/// The values that `soft` has for each symbol. Throws Error if the code cannot take that kind, or
/// if reliabilities do not match their symbols.
std::uint64_t values_per_symbol(const SoftInput& soft, const CodeShape& code);

/// The bytes that hold the values.
ConstSymbolSpan storage_of(const SoftInput& soft);

/// The values of `count` symbols from `first` on.
SoftInput part_of(const SoftInput& soft, const CodeShape& code, std::size_t first,
                  std::size_t count);

/// Soft bits or reliabilities as floats, with bits positive for 0. Doubles beyond a float's range
/// are all scaled by one power of two. NaN stays as it is.
void to_floats(const SoftInput& soft, std::vector<float>& values);

/// One frame's soft values, and what they say at first sight. Buffers are kept from frame to frame.
class SoftFrame {
public:
    /// `erased` has a flag for each place; such values may be anything. Throws Error for any other
    /// value that is out of range.
    void load(const SoftInput& soft, const std::vector<bool>& erased);

    /// Bits are positive for 0. Rows are from 0 to 1, and powers keep their ratios across rows.
    /// The values of an erased place are 0, or minus infinity for a reliability.
    [[nodiscard]] std::span<const float> values() const noexcept { return values_; }
    /// The likeliest symbol of each place; the least of them in a tie.
    [[nodiscard]] std::vector<Symbol>& decisions() noexcept { return decisions_; }
    /// The places that are not erased but say nothing, ascending.
    [[nodiscard]] Positions blanks() const noexcept { return blanks_; }

private:
    std::vector<float> values_;
    std::vector<Symbol> decisions_;
    std::vector<std::size_t> blanks_;
};

/// The symbol whose bits have these values.
inline Symbol symbol_of_bits(std::span<const float> values) {
    Symbol symbol = 0;
    for (const float value : values) {
        symbol = 2 * symbol + (value < 0 ? 1 : 0);
    }
    return symbol;
}

} // namespace rslist::detail
