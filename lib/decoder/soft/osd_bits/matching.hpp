#pragma once

#include "decoder/soft/osd_bits/sets.hpp"
#include "decoder/soft/osd_bits/window.hpp"

#include <functional>
#include <optional>

namespace rslist::detail {

/// Looks for cheap sets of items whose signatures add up to a target, as a MatchWindow compares
/// them. It lists the cheapest sets and pairs them through a hash table, so a list of N covers
/// about N^2 patterns (meeting in the middle, as in Dumer's information-set decoding).
///
/// The window's first bits name a bucket. One bucket is hashed at a time, so the table stays in the
/// cache. A slot keeps only one set: a likely pattern has many splits, and seldom loses them all.
class SetMatcher {
public:
    struct Item {
        std::uint64_t signature;
        float cost;
    };
    /// Takes the indices of a set's items, ascending. A set may come more than once.
    using Found = std::function<void(std::span<const std::uint32_t> items)>;

    /// `items` are fewer than 2^16 - 1, cheapest first.
    void match(const BitKernels& kernels, std::span<const Item> items, std::uint64_t target,
               const MatchWindow& window, const Found& found);

private:
    [[nodiscard]] std::optional<std::size_t> set_of(std::uint64_t entry) const;
    void report_each_set(std::size_t buckets);
    void report(std::size_t item, std::size_t set, std::uint64_t entry);

    std::vector<LightSets::Item> items_;
    LightSets sets_;
    std::vector<std::uint64_t> table_;
    std::vector<std::uint32_t> both_;
    std::vector<std::uint32_t> chosen_;

    // The match in progress.
    SetJoin join_{};
    std::size_t hashed_bucket_ = 0;
    std::size_t reports_left_ = 0;
    const Found* found_ = nullptr;
};

} // namespace rslist::detail
