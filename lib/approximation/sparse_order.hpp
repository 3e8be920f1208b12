#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace rslist::detail {

/// Conditions whose solutions form a module, so that such groups can be imposed in any order.
struct ConditionGroup {
    std::size_t conditions;
    std::vector<bool> involves; ///< For each unknown.
};

/// The indices of the groups, in an order that brings unknowns in late: an unknown costs nothing
/// until a condition involves it. Each group in turn adds the fewest, and is the largest that does.
std::vector<std::size_t> sparse_order(std::span<const ConditionGroup> groups);

} // namespace rslist::detail
