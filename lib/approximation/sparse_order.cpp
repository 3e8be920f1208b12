#include "approximation/sparse_order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rslist::detail {

std::vector<std::size_t> sparse_order(std::span<const ConditionGroup> groups) {
    std::vector<std::size_t> added(groups.size());
    std::ranges::transform(groups, added.begin(), [](const ConditionGroup& group) {
        return std::ranges::count(group.involves, true);
    });
    std::vector<bool> is_in(groups.empty() ? 0 : groups.front().involves.size());
    std::vector<std::size_t> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    for (auto next = order.begin(); next != order.end();) {
        const std::size_t best =
            *std::min_element(next, order.end(), [&](std::size_t a, std::size_t b) {
                return std::pair{added[a], groups[b].conditions} <
                       std::pair{added[b], groups[a].conditions};
            });
        for (std::size_t j = 0; j < is_in.size(); ++j) {
            if (groups[best].involves[j] && !is_in[j]) {
                is_in[j] = true;
                std::for_each(next, order.end(),
                              [&](std::size_t i) { added[i] -= groups[i].involves[j] ? 1 : 0; });
            }
        }
        next =
            std::stable_partition(next, order.end(), [&](std::size_t i) { return added[i] == 0; });
    }
    return order;
}

} // namespace rslist::detail
