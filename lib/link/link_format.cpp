#include "link/link_format.hpp"

#include "support/fail.hpp"

#include <rslist/limits.hpp>

#include <algorithm>

namespace rslist {
namespace detail {
namespace {

struct InnerRow {
    std::string_view name;
    std::size_t first_output = 0;
    bool inverts_109 = false;
};

struct RateRow {
    std::string_view name;
    std::string_view pattern{}; ///< Of the outputs in turn, those that are sent.
};

/// Each bit is the sum of those `length` and `length` - i places back, for the bits i of `taps`.
struct RandomiserRow {
    std::string_view name;
    unsigned length = 1;
    std::uint32_t taps = 0;
    std::uint32_t start = 0; ///< The first bits, from the lowest.
};

// CCSDS 131.0-B, in the order of the enumerators.
constexpr auto inner_rows = std::to_array<InnerRow>({{"none"},
                                                     {"ccsds", 0, true},
                                                     {"ccsds-uninverted", 0, false},
                                                     {"nasa-dsn", 1, true},
                                                     {"nasa-dsn-uninverted", 1, false}});
constexpr auto rate_rows = std::to_array<RateRow>({{"1/2", "11"},
                                                   {"2/3", "1101"},
                                                   {"3/4", "110110"},
                                                   {"5/6", "1101100110"},
                                                   {"7/8", "11010101100110"}});
constexpr auto randomiser_rows = std::to_array<RandomiserRow>(
    {{"ccsds", 8, 0b1010'1001, 0xff}, {"ccsds-17", 17, 1U << 14U | 1U, 0x18e38}, {"none"}});

constexpr std::string_view unknown_setting = "unknown";

template <class Row, std::size_t Count, class Enum>
Row link_row(const std::array<Row, Count>& rows, Enum value) noexcept {
    const auto index = static_cast<std::size_t>(value);
    return index < Count ? rows[index] : Row{unknown_setting};
}

void require_valid_link(const Link& link) {
    constexpr unsigned fewest_marker_bits = 16;
    constexpr unsigned most_marker_bits = 64;
    if (name(link.inner) == unknown_setting || name(link.rate) == unknown_setting ||
        name(link.randomiser) == unknown_setting) {
        fail(ErrorKind::argument, "the inner code, its rate or the randomiser does not exist");
    }
    if (link.code.family() != Family::reed_solomon || link.code.field().size() != 256) {
        fail(ErrorKind::unsupported, "a link needs a Reed-Solomon code over bytes, GF(2^8)");
    }
    if (link.depth == 0 || link.depth > limits::interleave) {
        fail(link.depth == 0 ? ErrorKind::argument : ErrorKind::limit, "the interleaving depth ",
             link.depth, " must be from 1 to ", limits::interleave);
    }
    if (link.marker_bits < fewest_marker_bits || link.marker_bits > most_marker_bits) {
        fail(ErrorKind::argument, "the marker has ", link.marker_bits, " bits: it must have from ",
             fewest_marker_bits, " to ", most_marker_bits);
    }
    if (link.marker >> (link.marker_bits - 1) > 1) {
        fail(ErrorKind::argument, "the marker does not fit in ", link.marker_bits, " bits");
    }
    if (link.rate != InnerRate::r1_2 && link.inner != InnerCode::ccsds &&
        link.inner != InnerCode::ccsds_uninverted) {
        fail(ErrorKind::argument, "rate ", name(link.rate),
             " is defined only for the inner code ccsds, and the inner code is ", name(link.inner));
    }
}

std::vector<LinkFormat::Slot> slots_of(const Link& link) {
    if (link.inner == InnerCode::none) {
        return {{0, 0, false}};
    }
    const InnerRow inner = link_row(inner_rows, link.inner);
    const std::string_view pattern = link_row(rate_rows, link.rate).pattern;
    std::vector<LinkFormat::Slot> slots;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const std::size_t output = (i + inner.first_output) % 2;
        if (pattern[i] == '1') {
            slots.push_back(
                {i / 2, output, inner.inverts_109 && output == 1 && link.rate == InnerRate::r1_2});
        }
    }
    return slots;
}

std::vector<std::uint8_t> sequence_of(const RandomiserRow& row, std::size_t bytes) {
    std::vector<std::uint8_t> sequence(bytes);
    std::uint32_t coming = row.start;
    for (std::size_t bit = 0; bit < 8 * bytes; ++bit) {
        sequence[bit / 8] |= static_cast<std::uint8_t>((coming & 1U) << (7 - bit % 8));
        const auto sum = static_cast<std::uint32_t>(std::popcount(coming & row.taps)) & 1U;
        coming = coming >> 1U | sum << (row.length - 1);
    }
    return sequence;
}

} // namespace

LinkFormat::LinkFormat(const Link& link) : link_{link} {
    require_valid_link(link);
    slots_ = slots_of(link);
    sequence_ =
        sequence_of(link_row(randomiser_rows, link.randomiser), link.depth * link.code.length());
}

std::size_t LinkFormat::values_of(std::size_t steps) const noexcept {
    const auto rest = std::ranges::count_if(
        slots_, [&](const Slot& slot) { return slot.step < steps % period_steps(); });
    return steps / period_steps() * slots_.size() + static_cast<std::size_t>(rest);
}

} // namespace detail

std::string_view name(InnerCode inner) noexcept {
    return detail::link_row(detail::inner_rows, inner).name;
}

std::string_view name(InnerRate rate) noexcept {
    return detail::link_row(detail::rate_rows, rate).name;
}

std::string_view name(Randomiser randomiser) noexcept {
    return detail::link_row(detail::randomiser_rows, randomiser).name;
}

} // namespace rslist
