#include "link/stream/marker_search.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr std::size_t group_size = MarkerSearch::group;
constexpr std::size_t searched_at_once = 2048;
constexpr std::size_t sign_row_size = searched_at_once + 192;
/// The values from a group's start whose blanks set its bar.
constexpr std::size_t blank_span = 128;
constexpr std::size_t marker_lanes = 4;

/// The strength that 999 markers in 1000 reach on the weakest signal whose frames decode, between
/// bounds at which noise gives about one sighting in 500 values and one in 20000.
float doubtful_strength(const LinkFormat& format, float values) {
    const float student = weakest_amplitude(format) * std::sqrt(values) - 3.5F;
    return std::clamp(student * std::sqrt(values / (student * student + values - 1)),
                      std::min(2.85F, 0.8F * std::sqrt(values)), 3.8F);
}

/// As they arrive, and 0 where they are not known. A swap can bring a value before the marker's
/// start, so they begin at position -1.
std::vector<float> marker_signs(const Framing& framing, Arrangement arrangement) {
    const LinkFormat& format = framing.format();
    const std::span<const LinkFormat::Slot> slots = format.slots();
    std::vector<float> signs(2 * format.link().marker_bits + 2 + marker_lanes);
    KnownSteps known{format};
    std::size_t slot = framing.first_slot(arrangement.phase);
    StreamPosition index = 0;
    for (std::size_t step = 0; step < format.link().marker_bits; ++step) {
        known.push(format.marker_bit(step));
        const auto end = framing.values_in(arrangement.phase, static_cast<std::int64_t>(step) + 1);
        for (; index < end; ++index, slot = (slot + 1) % slots.size()) {
            const bool flips =
                slots[slot].is_inverted != (arrangement.alternates && index % 2 != 0);
            if (step >= known.unknown_steps()) {
                signs[static_cast<std::size_t>(arrangement.arrival(index) + 1)] =
                    known.sign(slots[slot].output) * (flips ? -1.0F : 1.0F);
            }
        }
    }
    return signs;
}

using GroupSums = std::array<std::uint8_t, group_size>;

GroupSums sums_of_rows(const std::int8_t* rows, std::span<const std::uint32_t> offsets) {
    GroupSums sums{};
    for (const std::uint32_t offset : offsets) {
        const std::int8_t* const row = rows + offset;
        // Left as a loop, g++ fuses it with the outer one and then vectorises neither.
#pragma GCC unroll 64
        for (std::size_t i = 0; i < group_size; ++i) {
            sums[i] = static_cast<std::uint8_t>(sums[i] + row[i]);
        }
    }
    return sums;
}

} // namespace

MarkerSearch::MarkerSearch(const Framing& framing) : rows_(3 * sign_row_size) {
    std::size_t fewest = SIZE_MAX;
    reach_ = blank_span - group;
    for (const Arrangement arrangement : framing.arrangements()) {
        const Pattern& pattern = patterns_.emplace_back(pattern_of(framing, arrangement));
        fewest = std::min(fewest, pattern.signs.size() - static_cast<std::size_t>(
                                                             std::ranges::count(pattern.signs, 0)));
        reach_ = std::max(reach_, pattern.first + std::ssize(pattern.signs) + 1);
    }
    doubtful_ = doubtful_strength(framing.format(), static_cast<float>(fewest));
    clear_ = std::min(4.7F, 0.9F * std::sqrt(static_cast<float>(fewest)));
    for (Pattern& pattern : patterns_) {
        add_bars(pattern);
    }
}

auto MarkerSearch::pattern_of(const Framing& framing, Arrangement arrangement) -> Pattern {
    const std::vector<float> signs = marker_signs(framing, arrangement);
    const auto is_known = [](float sign) { return sign != 0; };
    const auto first = std::ranges::find_if(signs, is_known);
    const auto last = std::find_if(signs.rbegin(), signs.rend(), is_known).base();
    Pattern pattern{arrangement, first - signs.begin() - 1, {first, last}};
    pattern.signs.resize((pattern.signs.size() + marker_lanes - 1) / marker_lanes * marker_lanes);

    // The rows start at position -1 too. The sum of at most 127 signs fits in a byte.
    const std::size_t count = std::min<std::size_t>(pattern.signs.size(), 126);
    for (std::size_t i = 0; i < count; i += 2) {
        const float left = pattern.signs[i];
        const float right = pattern.signs[i + 1];
        std::size_t offset = static_cast<std::size_t>(pattern.first + 1) + i + (left == 0 ? 1 : 0);
        if (left != 0 && right != 0) {
            offset += left == right ? sign_row_size : 2 * sign_row_size;
        }
        if (const float sign = left != 0 ? left : right; sign != 0) {
            (sign > 0 ? pattern.added : pattern.subtracted)
                .push_back(static_cast<std::uint32_t>(offset));
        }
    }
    return pattern;
}

void MarkerSearch::add_bars(Pattern& pattern) const {
    // Signs alone show a marker less clearly than its values do.
    const float deviations = doubtful_ - 1.2F;
    const auto known =
        static_cast<float>(std::ssize(pattern.signs) - std::ranges::count(pattern.signs, 0));
    for (std::size_t present = 0; present <= blank_span; ++present) {
        const float values =
            std::max(known * static_cast<float>(present) / blank_span, doubtful_ * doubtful_);
        pattern.bars.push_back(static_cast<std::int8_t>(deviations * std::sqrt(values)));
    }
}

float MarkerSearch::correlation(const Pattern& pattern, const float* marker) {
    const float* const values = marker + pattern.first;
    std::array<double, marker_lanes> sums{};
    std::array<double, marker_lanes> energies{};
    int votes = 0;
    int voters = 0;
    for (std::size_t i = 0; i < pattern.signs.size(); i += marker_lanes) {
        for (std::size_t lane = 0; lane < marker_lanes; ++lane) {
            const double value = values[i + lane] * pattern.signs[i + lane];
            sums[lane] += value;
            energies[lane] += value * value;
        }
    }
    for (std::size_t i = 0; i < pattern.signs.size(); ++i) {
        const float value = values[i] * pattern.signs[i];
        votes += (value > 0 ? 1 : 0) - (value < 0 ? 1 : 0);
        voters += value != 0 ? 1 : 0;
    }
    if (voters == 0) {
        return 0;
    }
    const double soft = (sums[0] + sums[1] + sums[2] + sums[3]) /
                        std::sqrt(energies[0] + energies[1] + energies[2] + energies[3]);
    // One click drowns the soft sum, but not the vote.
    const double hard = std::abs(votes) / std::sqrt(voters) - 0.5;
    return static_cast<float>(hard > std::abs(soft) ? std::copysign(hard, votes) : soft);
}

float MarkerSearch::strength(const ValueBuffer& values, const FramePlace& place) const {
    const Pattern& pattern =
        *std::ranges::find(patterns_, place.arrangement, &Pattern::arrangement);
    const float strength = correlation(pattern, values.at(place.position));
    return place.is_inverted ? -strength : strength;
}

void MarkerSearch::fill_rows(const float* values, std::size_t count) {
    std::int8_t* const signs = rows_.data();
    for (std::size_t i = 0; i < count; ++i) {
        const int sign = (values[i] < 0 ? -1 : 0) - (values[i] > 0 ? -1 : 0);
        signs[i] = static_cast<std::int8_t>(sign);
    }
    for (std::size_t i = 0; i + 1 < count; ++i) {
        signs[sign_row_size + i] = static_cast<std::int8_t>(signs[i] + signs[i + 1]);
        signs[2 * sign_row_size + i] = static_cast<std::int8_t>(signs[i] - signs[i + 1]);
    }
}

void MarkerSearch::search_group(const ValueBuffer& values, StreamPosition start,
                                std::size_t offset) {
    const std::int8_t* const rows = rows_.data() + offset;
    std::uint8_t present = 0;
    for (std::size_t i = 0; i < blank_span; ++i) {
        present = static_cast<std::uint8_t>(present + (rows[i] & 1));
    }
    for (const Pattern& pattern : patterns_) {
        // Sums from -bar to bar end up from 0 to 2 * bar, and all others above that.
        const auto bar = static_cast<std::uint8_t>(pattern.bars[present]);
        const GroupSums added = sums_of_rows(rows, pattern.added);
        GroupSums sums = sums_of_rows(rows, pattern.subtracted);
        for (std::size_t i = 0; i < group_size; ++i) {
            sums[i] = static_cast<std::uint8_t>(bar + added[i] - sums[i]);
        }
        std::uint8_t largest = 0;
        for (const std::uint8_t sum : sums) {
            largest = std::max(largest, sum);
        }
        for (std::size_t i = 0; largest > 2 * bar && i < group_size; ++i) {
            const StreamPosition position = start + static_cast<StreamPosition>(i);
            const float strength =
                sums[i] > 2 * bar ? correlation(pattern, values.at(position)) : 0;
            if (std::abs(strength) >= doubtful_) {
                found_.push_back(
                    {{position, pattern.arrangement, strength < 0}, std::abs(strength)});
            }
        }
    }
}

std::span<const Sighting> MarkerSearch::find(const ValueBuffer& values, StreamPosition from,
                                             StreamPosition to) {
    found_.clear();
    const StreamPosition end = (to + group - 1) & -group;
    for (StreamPosition start = from & -group; start < end;) {
        const std::size_t count = std::min(searched_at_once, static_cast<std::size_t>(end - start));
        fill_rows(values.at(start - 1), count + static_cast<std::size_t>(reach_) + 1);
        for (std::size_t offset = 0; offset < count; offset += group_size, start += group) {
            search_group(values, start, offset);
        }
    }
    std::erase_if(found_, [&](const Sighting& sighting) {
        return sighting.place.position < from || sighting.place.position >= to;
    });
    std::ranges::stable_sort(found_, {}, [](const Sighting& one) { return one.place.position; });
    return found_;
}

} // namespace rslist::detail
