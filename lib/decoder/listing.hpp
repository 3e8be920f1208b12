#pragma once

#include "encoder/canonical_code.hpp"

#include <rslist/result.hpp>

namespace rslist::detail {

/// A canonical codeword near a received word.
struct Codeword {
    std::vector<Symbol> symbols;
    std::vector<Index> errors; ///< Where the two differ, erased positions aside, ascending.
    double score = 0;          ///< Higher is better.
    std::optional<double> confidence{};
    bool accepted = true;
};

/// `symbols` with its errors, as seen from `word`, whose `erased` positions are ascending.
Codeword compare(std::vector<Symbol> symbols, ConstSymbolSpan word, std::span<const Index> erased);

/// The positions below `length` that are not among the ascending `erased`.
std::vector<Index> positions_outside(std::span<const Index> erased, std::size_t length);

/// Distinct codewords, best first, and the verdict on those that are accepted.
struct Listing {
    Result result;
    std::vector<Codeword> codewords{};

    /// The first accepted codeword if the word was decoded, else null.
    [[nodiscard]] const Codeword* best() const noexcept;
};

/// Orders codewords by their scores, and gives the verdict.
Listing rank_by_score(std::vector<Codeword> codewords, Mode mode, std::size_t radius);

/// The same by distance, after it has asked `accept` about each.
Listing rank_by_distance(std::vector<Codeword> codewords, const Accept& accept, Mode mode,
                         std::size_t radius);

} // namespace rslist::detail
