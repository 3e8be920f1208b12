/// @file
/// Views of the caller's symbols.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <type_traits>

namespace rslist {

/// A field element as a number: the bits of its polynomial, or its residue modulo the prime.
using Symbol = std::uint64_t;

/// A contiguous range of 8, 16, 32 or 64-bit integers or std::byte. Its bits are read as unsigned.
template <class Range>
concept SymbolRange = std::ranges::contiguous_range<Range> && std::ranges::sized_range<Range> &&
                      !std::same_as<std::ranges::range_value_t<Range>, bool> &&
                      (std::integral<std::ranges::range_value_t<Range>> ||
                       std::same_as<std::ranges::range_value_t<Range>, std::byte>);

/// A view of the caller's symbols, whatever their width. It owns nothing.
/// `Storage` is `void` for symbols that may be written and `const void` for those only read.
template <class Storage>
class BasicSymbolSpan {
public:
    /// Views `size` symbols of `width` bytes each (1, 2, 4 or 8), in the machine's byte order.
    constexpr BasicSymbolSpan(Storage* data, std::size_t size, std::size_t width) noexcept
        : data_{data}, size_{size}, width_{width} {}

    /// Views a vector, array or span.
    template <SymbolRange Range>
    requires std::convertible_to<decltype(std::ranges::data(std::declval<Range&>())), Storage*>
    // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): a view is no SymbolRange.
    constexpr BasicSymbolSpan(Range&& range) noexcept
        : BasicSymbolSpan{std::ranges::data(range), std::ranges::size(range),
                          sizeof(std::ranges::range_value_t<Range>)} {}

    /// A writable view is also a readable one.
    template <class Other>
    requires std::convertible_to<Other*, Storage*>
    constexpr BasicSymbolSpan(BasicSymbolSpan<Other> other) noexcept
        : BasicSymbolSpan{other.data(), other.size(), other.width()} {}

    /// The first symbol's address.
    [[nodiscard]] constexpr Storage* data() const noexcept { return data_; }
    /// The number of symbols.
    [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
    /// Bytes in one symbol.
    [[nodiscard]] constexpr std::size_t width() const noexcept { return width_; }

    /// The `count` symbols from `offset` on, which must lie inside this view.
    [[nodiscard]] BasicSymbolSpan subspan(std::size_t offset, std::size_t count) const noexcept {
        using Byte = std::conditional_t<std::is_const_v<Storage>, const std::byte, std::byte>;
        return {static_cast<Byte*>(data_) + offset * width_, count, width_};
    }

private:
    Storage* data_;
    std::size_t size_;
    std::size_t width_;
};

/// Symbols that a call writes.
using SymbolSpan = BasicSymbolSpan<void>;
/// Symbols that a call only reads.
using ConstSymbolSpan = BasicSymbolSpan<const void>;

/// Positions in a word as it is received, from 0, in any order. Naming one twice is harmless.
using Positions = std::span<const std::size_t>;

} // namespace rslist
