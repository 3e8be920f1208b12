#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

namespace rslist::detail {

/// The last value in [first, last] that satisfies a predicate that holds up to some point.
template <class Predicate>
std::optional<std::size_t> last_where(std::size_t first, std::size_t last, Predicate holds) {
    if (first > last || !holds(first)) {
        return std::nullopt;
    }
    for (std::size_t step = 1; first < last;) { // Gallops, as the answer is mostly near `first`.
        const std::size_t probe = first + std::min(step, (last - first + 1) / 2);
        if (holds(probe)) {
            first = probe;
            step *= 2;
        } else {
            last = probe - 1;
        }
    }
    return first;
}

} // namespace rslist::detail
