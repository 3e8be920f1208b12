#include "decoder/soft/osd_bits/matching.hpp"

#include <algorithm>
#include <bit>
#include <limits>

namespace rslist::detail {
namespace {

/// The table then fills half of a small second-level cache.
constexpr std::size_t most_slot_bits = 15;
/// Bounds the time of a word whose matches are far more than chance explains.
constexpr std::size_t least_reports = 4096;
constexpr std::size_t work_per_report = 512;

/// Weights are costs on a scale where this item, from the cheapest, weighs this much.
constexpr std::size_t typical_item = 16;
constexpr float typical_weight = 64;
/// The part of that weight that every item has, whatever it costs.
constexpr float base_weight = 16;
/// Each run of this many items weighs 1 more, so that equal costs do not all enter a list at once.
constexpr std::size_t items_per_tie_break = 64;

/// Cuts signatures into the fields of a SetJoin's words.
class JoinLayout {
public:
    JoinLayout(std::uint64_t target, std::size_t window)
        : side_bit_{target == 0 ? 0 : std::countr_zero(target)},
          slot_bits_{std::min(window - 1, most_slot_bits)}, bucket_bits_{window - slot_bits_} {}

    [[nodiscard]] std::size_t buckets() const { return std::size_t{1} << bucket_bits_; }
    [[nodiscard]] std::size_t slots() const { return std::size_t{1} << slot_bits_; }

    /// The target's first set bit changes places with bit 0. One set of each pair then has an even
    /// bucket and the other an odd one, so a set is either hashed or looked up, and never both.
    [[nodiscard]] std::uint64_t word(std::uint64_t signature) const {
        const std::uint64_t differ = (signature ^ signature >> side_bit_) & 1U;
        signature ^= differ | differ << side_bit_;
        const std::uint64_t bucket = signature & (buckets() - 1);
        const std::uint64_t slot = signature >> bucket_bits_ & (slots() - 1);
        const std::uint64_t check =
            static_cast<std::uint32_t>(signature >> (bucket_bits_ + slot_bits_));
        return slot | check << join_check_shift | bucket << join_label_shift;
    }

private:
    int side_bit_;
    std::size_t slot_bits_;
    std::size_t bucket_bits_;
};

void weigh_items(std::vector<LightSets::Item>& weighed, std::span<const SetMatcher::Item> items,
                 const JoinLayout& layout) {
    const float typical_cost = std::max(items[std::min(typical_item, items.size() - 1)].cost,
                                        std::numeric_limits<float>::min());
    weighed.assign(1, {0, 0});
    for (std::size_t i = 0; i < items.size(); ++i) {
        const std::size_t tie_break = i / items_per_tie_break;
        const float weight = base_weight + static_cast<float>(tie_break) +
                             (typical_weight - base_weight) * (items[i].cost / typical_cost);
        const float bounded = std::clamp<float>(weight, weighed.back().weight, LightSets::heaviest);
        weighed.push_back({layout.word(items[i].signature), static_cast<std::uint16_t>(bounded)});
    }
}

} // namespace

void SetMatcher::match(const BitKernels& kernels, std::span<const Item> items, std::uint64_t target,
                       const MatchWindow& window, const Found& found) {
    if (items.empty()) {
        return;
    }
    const JoinLayout layout{target, std::max<std::size_t>(window.bits, 1)};
    weigh_items(items_, items, layout);
    sets_.build(items_, layout.buckets(), window.work);
    // A new slot's label is no item's.
    table_.resize(std::max(table_.size(), 1 + layout.slots()), ~std::uint64_t{0});
    join_ = sets_.join(table_.data());
    found_ = &found;
    if (window.bits == 0) {
        report_each_set(layout.buckets());
        return;
    }

    reports_left_ = least_reports + window.work / work_per_report;
    const std::uint64_t wanted = layout.word(target);
    const auto on_match = [](void* self, std::size_t item, std::size_t set, std::uint64_t entry) {
        static_cast<SetMatcher*>(self)->report(item, set, entry);
    };
    for (hashed_bucket_ = 0; hashed_bucket_ < layout.buckets() && reports_left_ != 0;
         hashed_bucket_ += 2) {
        kernels.insert_sums(join_, hashed_bucket_);
        kernels.probe_sums(join_, hashed_bucket_ ^ wanted >> join_label_shift, wanted,
                           window.tolerance, on_match, this);
    }
}

void SetMatcher::report_each_set(std::size_t buckets) {
    for (std::size_t item = 0; item < join_.item_count; ++item) {
        for (const std::uint32_t start : std::span{join_.starts, buckets}) {
            for (std::size_t set = start; join_.sets[set] >> join_label_shift > item; ++set) {
                chosen_.clear();
                sets_.append_items(chosen_, item, set);
                (*found_)(chosen_);
            }
        }
    }
}

// The table is never cleared. An entry that is no sum of the hashed bucket is an old one, and is
// passed over, so no result depends on earlier words.
std::optional<std::size_t> SetMatcher::set_of(std::uint64_t entry) const {
    const std::size_t item = entry >> join_label_shift;
    if (item >= join_.item_count) {
        return {};
    }
    const std::uint64_t word = join_.items[item];
    for (std::size_t set = join_.starts[hashed_bucket_ ^ word >> join_label_shift];
         join_.sets[set] >> join_label_shift > item; ++set) {
        if (((join_.sets[set] ^ word ^ entry) & join_unlabelled) == 0) {
            return set;
        }
    }
    return {};
}

void SetMatcher::report(std::size_t item, std::size_t set, std::uint64_t entry) {
    if (reports_left_ == 0 || join_.sets[set] >> join_label_shift <= item) {
        return;
    }
    const std::optional<std::size_t> other_set = set_of(entry);
    if (!other_set) {
        return;
    }
    --reports_left_;

    both_.clear();
    sets_.append_items(both_, item, set);
    const auto middle = static_cast<std::ptrdiff_t>(both_.size());
    sets_.append_items(both_, entry >> join_label_shift, *other_set);
    chosen_.clear();
    std::set_symmetric_difference(both_.begin(), both_.begin() + middle, both_.begin() + middle,
                                  both_.end(), std::back_inserter(chosen_));
    (*found_)(chosen_);
}

} // namespace rslist::detail
