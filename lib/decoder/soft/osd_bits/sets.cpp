#include "decoder/soft/osd_bits/sets.hpp"

#include "decoder/planning/osd_bits_plans.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace rslist::detail {
namespace {

struct WeightLimit {
    std::size_t weight = 0;
    std::size_t stored = 0; ///< At least the number of sets to store.
};

/// The sets of each weight are the coefficients a of the product of 1 + x^weight over the items.
/// With b those of x times its logarithmic derivative, t * a[t] is the sum of b[s] * a[t - s].
WeightLimit affordable_weight(std::span<const LightSets::Item> items, std::size_t work) {
    using Series = std::array<std::int64_t, LightSets::heaviest + 1>;
    Series b{};
    for (const LightSets::Item& item : items) {
        std::int64_t term = item.weight;
        for (std::size_t s = item.weight; s < b.size(); s += item.weight, term = -term) {
            b[s] += term;
        }
    }
    const std::size_t lightest = items.empty() ? b.size() : items.front().weight;
    Series a{1};
    std::size_t sums = 1;
    WeightLimit limit{0, items.size() + 1};
    for (std::size_t t = lightest; t < a.size(); ++t) {
        std::int64_t total = b[t];
        for (std::size_t s = lightest; s + lightest <= t; ++s) {
            total += b[s] * a[t - s];
        }
        a[t] = total / static_cast<std::int64_t>(t);
        sums += static_cast<std::size_t>(a[t]);
        const std::size_t stored = limit.stored + static_cast<std::size_t>(a[t - lightest]);
        if (sums + osd_bits_work_of_storing * stored > work || stored > osd_bits_most_stored) {
            break;
        }
        limit = {t, stored};
    }
    return limit;
}

/// Buffers only grow, so that a small stage does not make the next large one clear them again.
template <class T>
void grow_buffer(std::vector<T>& buffer, std::size_t size) {
    if (buffer.size() < size) {
        buffer = std::vector<T>{};
        buffer.resize(size);
    }
}

} // namespace

void LightSets::build(std::span<const Item> items, std::size_t buckets, std::size_t work) {
    items_up_to_.assign(heaviest + 1, 0);
    for (const Item& item : items) {
        ++items_up_to_[item.weight];
    }
    std::partial_sum(items_up_to_.begin(), items_up_to_.end(), items_up_to_.begin());

    const WeightLimit limit = affordable_weight(items.subspan(1), work);
    list(items, limit.weight, limit.stored);
    sort(buckets, limit.weight);

    // The lighter of two items weighs at most half of the limit.
    item_words_.resize(items_up_to_[limit.weight / 2]);
    std::transform(items.data(), items.data() + item_words_.size(), item_words_.begin(),
                   [](const Item& item) { return item.word; });
}

std::size_t LightSets::room(const Node& node, std::size_t limit) const {
    const std::size_t spare = limit - std::min<std::size_t>(node.weight, limit);
    return std::min(node.item, items_up_to_[spare]);
}

void LightSets::list(std::span<const Item> items, std::size_t limit, std::size_t count) {
    nodes_.clear();
    nodes_.reserve(count);
    // The empty set leaves room for no item but the first, as all single items are stored.
    nodes_.push_back({0, 0, 1, 0});
    for (std::size_t i = 1; i < items.size(); ++i) {
        nodes_.push_back({items[i].word, 0, static_cast<std::uint16_t>(i), items[i].weight});
    }
    const std::size_t stored_limit = limit == 0 ? 0 : limit - items[1].weight;
    for (std::uint32_t parent = 1; parent < nodes_.size(); ++parent) {
        const Node node = nodes_[parent];
        const std::size_t end = room(node, stored_limit);
        for (std::size_t i = 1; i < end; ++i) {
            nodes_.push_back({node.word ^ items[i].word, parent, static_cast<std::uint16_t>(i),
                              static_cast<std::uint16_t>(node.weight + items[i].weight)});
        }
    }
}

// Two counting sorts: by falling room, then by bucket.
void LightSets::sort(std::size_t buckets, std::size_t limit) {
    std::vector<std::uint32_t> next(items_up_to_.back() + 1);
    starts_.assign(buckets, join_group);
    for (const Node& node : nodes_) {
        ++next[room(node, limit)];
        ++starts_[node.word >> join_label_shift];
    }
    std::exclusive_scan(next.rbegin(), next.rend(), next.rbegin(), std::uint32_t{0});
    std::exclusive_scan(starts_.begin(), starts_.end(), starts_.begin(), std::uint32_t{0});

    grow_buffer(by_room_, nodes_.size());
    for (std::uint32_t index = 0; index < nodes_.size(); ++index) {
        by_room_[next[room(nodes_[index], limit)]++] = index;
    }

    grow_buffer(sorted_words_, nodes_.size() + buckets * join_group);
    grow_buffer(sorted_nodes_, nodes_.size() + buckets * join_group);
    next = starts_;
    for (const std::uint32_t index : std::span{by_room_}.first(nodes_.size())) {
        const Node& node = nodes_[index];
        const std::uint32_t at = next[node.word >> join_label_shift]++;
        sorted_words_[at] = (node.word & join_unlabelled) | std::uint64_t{room(node, limit)}
                                                                << join_label_shift;
        sorted_nodes_[at] = index;
    }
    for (const std::uint32_t end : next) {
        std::fill_n(&sorted_words_[end], join_group, 0);
    }
}

void LightSets::append_items(std::vector<std::uint32_t>& items, std::size_t item,
                             std::size_t set) const {
    if (item != 0) {
        items.push_back(static_cast<std::uint32_t>(item - 1));
    }
    for (std::uint32_t index = sorted_nodes_[set]; index != 0; index = nodes_[index].parent) {
        items.push_back(nodes_[index].item - 1U);
    }
}

} // namespace rslist::detail
