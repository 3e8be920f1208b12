#pragma once

#include "kernels/bit_table.hpp"

#include <span>
#include <vector>

namespace rslist::detail {

/// Every set of items up to a total weight, in the form of a SetJoin. Only the sets that have room
/// for one more item are stored, which is about one in fifty: each of the others is made from its
/// lightest item and a stored set when its bucket is wanted. Single items count whatever they
/// weigh.
class LightSets {
public:
    struct Item {
        std::uint64_t word; ///< As in SetJoin::items.
        std::uint16_t weight;
    };
    /// No set is heavier.
    static constexpr std::uint16_t heaviest = 640;

    /// Takes the greatest total weight that `work` pays for, as in OsdBitsStage. The first item is
    /// {0, 0} and stands for none. The others have weights from 1 to `heaviest` that never fall.
    void build(std::span<const Item> items, std::size_t buckets, std::size_t work);

    /// Valid until the next `build`.
    [[nodiscard]] SetJoin join(std::uint64_t* table) const {
        return {item_words_.data(), item_words_.size(), sorted_words_.data(), starts_.data(),
                table};
    }

    /// Appends the items of a sum, ascending, and numbered as if the first item were not there.
    void append_items(std::vector<std::uint32_t>& items, std::size_t item, std::size_t set) const;

private:
    /// A stored set: an earlier one and an item lighter than all of that one's.
    struct Node {
        std::uint64_t word;
        std::uint32_t parent;
        std::uint16_t item;
        std::uint16_t weight;
    };

    void list(std::span<const Item> items, std::size_t limit, std::size_t count);
    void sort(std::size_t buckets, std::size_t limit);
    /// How many items, from the first, may join a set without taking it past `limit`.
    [[nodiscard]] std::size_t room(const Node& node, std::size_t limit) const;

    std::vector<std::uint16_t> items_up_to_; ///< For each weight, the items that weigh no more.
    std::vector<std::uint64_t> item_words_;
    std::vector<Node> nodes_;
    std::vector<std::uint32_t> by_room_;
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint64_t> sorted_words_;
    std::vector<std::uint32_t> sorted_nodes_;
};

} // namespace rslist::detail
