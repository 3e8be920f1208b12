#pragma once

#include <cstddef>

namespace rslist::detail {

/// The first `positions` columns, cut into `count` groups of near-equal size.
struct SearchGroups {
    std::size_t count;
    std::size_t positions;
};

/// Groups of which one must hold dimension - 1 of any `zeros` columns, for 2 <= dimension <= zeros
/// + 1.
inline SearchGroups search_groups(std::size_t columns, std::size_t dimension, std::size_t zeros) {
    const std::size_t count = dimension == 2 ? 1 : (zeros - 1) / (dimension - 2);
    return {count, columns - (zeros - 1 - count * (dimension - 2))};
}

} // namespace rslist::detail
