// Copies between a canonical word or message and its share of the caller's symbols.
#pragma once

#include "wire/route.hpp"

namespace rslist::detail {

/// Where the symbols of one canonical word or message lie among the caller's.
struct Walk {
    std::span<const Index> positions; ///< Of each item.
    const Route* route;               ///< Of those.
    std::size_t first;                ///< The caller's first item.
    std::size_t step;                 ///< From one of the caller's items to the next.
    std::size_t block;                ///< Symbols in an item. Larger items than 1 are in order.
};

bool copy_symbols_in(ConstSymbolSpan from, const Walk& walk, const Field& field,
                     SymbolSpan canonical);
void copy_symbols_out(ConstSymbolSpan canonical, const Walk& walk, SymbolSpan to);
void copy_bytes_in(const void* from, const Walk& walk, void* canonical);
void copy_bytes_out(const void* canonical, const Walk& walk, void* to);

/// Copies the caller's symbols in, and says whether all of them are in the field.
inline bool copy_in(ConstSymbolSpan from, const Walk& walk, const Field& field,
                    SymbolSpan canonical) {
    if (from.width() == 1 && field.size() == 1U << 8U) {
        copy_bytes_in(from.data(), walk, canonical.data());
        return true;
    }
    return copy_symbols_in(from, walk, field, canonical);
}

/// The reverse, to symbols that are wide enough for the field.
inline void copy_out(ConstSymbolSpan canonical, const Walk& walk, SymbolSpan to) {
    canonical.width() == 1 && to.width() == 1 ? copy_bytes_out(canonical.data(), walk, to.data())
                                              : copy_symbols_out(canonical, walk, to);
}

} // namespace rslist::detail
