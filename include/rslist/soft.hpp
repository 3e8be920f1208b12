// What a demodulator says about a word. Values follow the word as it is sent: a position that is
// not sent has none, and bits and symbols are in the dual basis where the code uses it.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <variant>

namespace rslist {

/// A view of the caller's soft values. Unsigned bytes are offset by 128. It owns nothing.
class SoftValues {
public:
    /// The element types that it can view.
    using View = std::variant<std::span<const float>, std::span<const double>,
                              std::span<const std::int8_t>, std::span<const std::uint8_t>>;

    /// Views a vector, array or span of one of those types.
    template <std::ranges::contiguous_range Range>
    SoftValues(const Range& range) noexcept
        : view_{std::span<const std::ranges::range_value_t<Range>>{range}} {}

    /// The values.
    [[nodiscard]] const View& view() const noexcept { return view_; }

private:
    View view_;
};

/// The bit that a positive soft value stands for.
enum class Positive { zero, one };

/// One log-likelihood ratio (natural logarithm) a bit, each symbol's most significant bit first.
/// Infinity means certainty, and 0 means no information. For binary fields only.
struct Llr {
    SoftValues values;
    Positive positive = Positive::zero;
};

/// The same at an unknown scale, which is estimated from the word.
struct Samples {
    SoftValues values;
    Positive positive = Positive::zero;
};

/// For each position, a row of q finite, non-negative numbers in proportion to the symbols'
/// probabilities. A row of zeros means no information.
struct Probabilities {
    SoftValues values;
};

/// For each position, a row of q noncoherent tone powers at an unknown scale, which is estimated
/// from the word. They are finite and non-negative.
struct Powers {
    SoftValues values;
};

/// Any kind of soft input.
using SoftWord = std::variant<Llr, Samples, Probabilities, Powers>;

/// Writes the likeliest symbol of each position, with no decoding.
/// Throws Error, and writes nothing, for a wrong shape or value.
RSLIST_API void hard_decisions(const Code& code, const SoftWord& soft, SymbolSpan word);

} // namespace rslist
