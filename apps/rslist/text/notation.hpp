#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace rslist::apps {

/// What a text of whole numbers should hold, which tells some of its forms apart.
struct Notation {
    bool hex = false;
    std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
    std::size_t hex_digits = 0;   ///< In the largest symbol.
    std::size_t symbol_bytes = 0; ///< As a binary file has them.
    std::size_t length = 0;       ///< Symbols in a record.
};

} // namespace rslist::apps
