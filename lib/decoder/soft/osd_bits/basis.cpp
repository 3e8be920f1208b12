#include "decoder/soft/osd_bits/basis.hpp"

#include <algorithm>

namespace rslist::detail {

void PivotBasis::eliminate(const BinaryChecks& checks, const MoveList& moves,
                           std::span<const std::uint32_t> order) {
    const std::size_t words = checks.words();
    const std::size_t bits = 64 * words;
    kernels_ = &checks.kernels();
    pivots_.clear();
    move_of_bit_.resize(bits);
    owned_.assign(words, 0);
    owned_end_ = 0;
    unit_coordinates_.assign(bits * words, 0);
    for (std::size_t bit = 0; bit < bits; ++bit) {
        unit_coordinates_[bit * words + bit / 64] = std::uint64_t{1} << bit % 64;
    }

    BitVector syndrome(words);
    BitVector coordinates(words);
    for (std::size_t i = 0; i < order.size() && pivots_.size() < checks.rank(); ++i) {
        std::ranges::fill(syndrome, 0);
        checks.add(syndrome, moves.changes(order[i]));
        solve(coordinates, syndrome);
        add_if_independent(order[i], coordinates);
    }
    tabulate_signatures((checks.bytes() + 7) / 8 * 8);
}

void PivotBasis::add_if_independent(std::uint32_t move, BitVector& coordinates) {
    for (std::size_t word = 0; word < owned_.size(); ++word) {
        if (const std::uint64_t free = coordinates[word] & ~owned_[word]; free != 0) {
            const auto bit = static_cast<std::uint32_t>(64 * word + std::countr_zero(free));
            const std::uint64_t mask = std::uint64_t{1} << bit % 64;
            pivots_.push_back({move, bit});
            move_of_bit_[bit] = move;
            owned_[word] |= mask;
            owned_end_ = std::max<std::size_t>(owned_end_, bit + 1);
            // A bit that no pivot owns is its own coordinates, so the later rows need no change.
            coordinates[word] ^= mask;
            kernels_->add_where_set(unit_coordinates_.data(), owned_end_, bit, coordinates.data(),
                                    owned_.size());
            return;
        }
    }
}

void PivotBasis::tabulate_signatures(std::size_t bytes) {
    const std::span<const Pivot> last =
        std::span{pivots_}.last(std::min(pivots_.size(), signature_bits));
    byte_signatures_.resize(256 * bytes);
    for (std::size_t bit = 0; bit < 8 * bytes; ++bit) {
        const std::uint64_t* const coordinates = &unit_coordinates_[bit * owned_.size()];
        std::uint64_t image = 0;
        for (const Pivot& pivot : last) {
            image = image << 1U | (coordinates[pivot.bit / 64] >> pivot.bit % 64 & 1U);
        }
        // The first entry of each table stays 0.
        std::uint64_t* const table = &byte_signatures_[bit / 8 * 256];
        const std::size_t known = std::size_t{1} << bit % 8;
        std::transform(table, table + known, table + known,
                       [image](std::uint64_t lower) { return lower ^ image; });
    }
}

void PivotBasis::solve(BitVector& coordinates, const BitVector& syndrome) const {
    kernels_->transform(coordinates.data(), syndrome.data(), unit_coordinates_.data(),
                        owned_.data(), owned_.size());
}

bool PivotBasis::spans(const BitVector& coordinates) const {
    return std::ranges::equal(coordinates, owned_, [](std::uint64_t set, std::uint64_t owned) {
        return (set & ~owned) == 0;
    });
}

std::uint64_t PivotBasis::signature(const BitVector& syndrome) const {
    constexpr std::size_t entries_per_word = 8 * 256;
    std::uint64_t sum = 0;
    for (std::size_t word = 0; word < byte_signatures_.size() / entries_per_word; ++word) {
        const std::uint64_t* const tables = &byte_signatures_[word * entries_per_word];
        for (std::size_t byte = 0; byte < 8; ++byte) {
            sum ^= tables[256 * byte + (syndrome[word] >> 8 * byte & 0xffU)];
        }
    }
    return sum;
}

} // namespace rslist::detail
