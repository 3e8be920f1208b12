// Copies between a canonical word or message and its share of the caller's symbols.
#pragma once

#include "wire/layout.hpp"

namespace rslist::detail {

/// Where the symbols of one canonical word or message lie among the caller's.
struct Walk {
    std::span<const Index> positions; ///< Of each item.
    std::span<const Run> runs;        ///< The same, as runs.
    std::size_t first;                ///< The caller's first item.
    std::size_t step;                 ///< From one of the caller's items to the next.
    std::size_t block;                ///< Symbols in an item. Larger items than 1 are in order.
};

/// Copies the caller's symbols in, and says whether all of them are in the field.
bool copy_in(ConstSymbolSpan from, const Walk& walk, const Field& field, SymbolSpan canonical);

/// The reverse, to symbols that are wide enough for the field.
void copy_out(ConstSymbolSpan canonical, const Walk& walk, SymbolSpan to);

} // namespace rslist::detail
