/// @file
/// What a demodulator says about a word. Values follow the word as it is sent: a position that is
/// not sent has none, and bits and symbols are in the dual basis where the code uses it.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>
#include <span>
#include <string_view>
#include <variant>

namespace rslist {

/// A view of the caller's soft values. It owns nothing. Unsigned bytes are offset by 128, except
/// in a frame of probabilities or powers that has one below 128.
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
    SoftValues values;                  ///< One a bit.
    Positive positive = Positive::zero; ///< What their sign means.
};

/// As Llr, at an unknown scale, which is estimated from the frame.
struct Samples {
    SoftValues values;                  ///< One a bit.
    Positive positive = Positive::zero; ///< What their sign means.
};

/// For each position, a row of q finite, non-negative numbers in proportion to the symbols'
/// probabilities. A row of zeros means no information.
struct Probabilities {
    SoftValues values; ///< Row after row.
};

/// For each position, a row of q noncoherent tone powers or magnitudes at an unknown scale, which
/// is estimated from the frame. They are finite and non-negative.
struct Powers {
    SoftValues values; ///< Row after row.
};

/// Any of those four. It never gains an alternative; SoftInput does.
using SoftWord = std::variant<Llr, Samples, Probabilities, Powers>;

/// What soft values mean. The types above describe the first four.
enum class SoftKind {
    llr,
    samples,
    probabilities,
    powers,
    /// One number for each hard symbol, of SoftInput::with_symbols. Larger is surer, at any scale.
    reliabilities,
};

/// The enumerator's name. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(SoftKind kind) noexcept;

/// The type of soft values: float, double, std::int8_t, std::uint8_t or std::int16_t.
enum class SoftFormat { f32, f64, i8, u8, i16 };

/// Soft values of any kind and type, chosen at run time. It owns nothing. Later releases add
/// enumerators, and leave its layout as it is.
class RSLIST_API SoftInput {
public:
    /// Views `size` values. `positive` matters only for soft bits.
    SoftInput(SoftKind kind, SoftFormat format, const void* data, std::size_t size,
              Positive positive = Positive::zero) noexcept
        : kind_{kind}, format_{format}, positive_{positive}, data_{data}, size_{size} {}

    /// Views a vector, array or span of one of those types.
    template <std::ranges::contiguous_range Range>
    SoftInput(SoftKind kind, const Range& range, Positive positive = Positive::zero) noexcept
        : SoftInput{kind, format_of(std::ranges::data(range)), std::ranges::data(range),
                    std::ranges::size(range), positive} {}

    /// Views the same values as `word`.
    explicit SoftInput(const SoftWord& word);

    /// These reliabilities, with the symbols that they belong to. A call may decode those in place.
    [[nodiscard]] SoftInput with_symbols(ConstSymbolSpan symbols) const noexcept {
        SoftInput input = *this;
        input.symbols_ = symbols;
        return input;
    }

    /// The symbols from with_symbols(), or none.
    [[nodiscard]] ConstSymbolSpan symbols() const noexcept { return symbols_; }
    /// What the values mean.
    [[nodiscard]] SoftKind kind() const noexcept { return kind_; }
    /// Their type.
    [[nodiscard]] SoftFormat format() const noexcept { return format_; }
    /// The bit that a positive one stands for.
    [[nodiscard]] Positive positive() const noexcept { return positive_; }
    /// The first one's address.
    [[nodiscard]] const void* data() const noexcept { return data_; }
    /// Their number.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

private:
    static SoftFormat format_of(const float* /*type*/) noexcept { return SoftFormat::f32; }
    static SoftFormat format_of(const double* /*type*/) noexcept { return SoftFormat::f64; }
    static SoftFormat format_of(const std::int8_t* /*type*/) noexcept { return SoftFormat::i8; }
    static SoftFormat format_of(const std::uint8_t* /*type*/) noexcept { return SoftFormat::u8; }
    static SoftFormat format_of(const std::int16_t* /*type*/) noexcept { return SoftFormat::i16; }

    SoftKind kind_;
    SoftFormat format_;
    Positive positive_;
    const void* data_;
    std::size_t size_;
    ConstSymbolSpan symbols_{nullptr, 0, 1};
};

/// Writes the likeliest symbol of each position, with no decoding.
/// Throws Error, and writes nothing, for a wrong shape or value.
RSLIST_API void hard_decisions(const Code& code, const SoftWord& soft, SymbolSpan word);
/// The same from soft values of a kind chosen at run time.
RSLIST_API void hard_decisions(const Code& code, const SoftInput& soft, SymbolSpan word);

/// The signs that occur among soft bits.
enum class Signs { none, positive, negative, both };

/// Soft bits of one sign decode to a constant word or to none: their zero is in the wrong place.
[[nodiscard]] RSLIST_API Signs signs_of(const SoftInput& soft);

/// What has been added to all of these soft bits, as a share of the signal's amplitude; or nothing
/// if that is not significant. Samples are decoded in spite of it, but more slowly.
[[nodiscard]] RSLIST_API std::optional<double> offset_of(const SoftInput& soft);

} // namespace rslist
