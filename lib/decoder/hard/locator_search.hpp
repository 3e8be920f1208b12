#pragma once

#include "algebra/aligned.hpp"
#include "encoder/grs_code.hpp"

#include <set>

namespace rslist::detail {

/// The first `positions` columns, cut into `count` groups of near-equal size.
struct SearchGroups {
    std::size_t count;
    std::size_t positions;
};

/// Groups of which one must hold dimension - 1 of any `zeros` columns, for 2 <= dimension <= zeros
/// + 1.
inline SearchGroups search_groups(std::size_t columns, std::size_t dimension, std::size_t zeros) {
    const std::size_t count = dimension == 2 ? 1 : (zeros - 1) / (dimension - 2);
    return {count, columns - (zeros - 1 - count * (dimension - 2))};
}

/// A space of polynomials, by a basis. A row is the values at some positions, padded with zeros,
/// and then a *mark*: further linear functions of the polynomial, also padded.
template <class F>
struct LocatorSpace {
    std::vector<Index> positions;
    std::size_t dimension;
    std::size_t mark_size;
    std::size_t stride; ///< Elements in a row.
    Aligned<Element<F>> rows;

    LocatorSpace(const F& field, std::vector<Index> columns, std::size_t row_count,
                 std::size_t marks)
        : positions{std::move(columns)}, dimension{row_count}, mark_size{marks},
          stride{field.padded(positions.size()) + field.padded(marks)}, rows{dimension * stride} {}
};

/// The zero sets of the members that have `zeros` zeros and a mark that is not 0. No member may
/// have more zeros, and the dimension is at least 2.
template <class F>
std::set<std::vector<Index>> search_zero_sets(const F& field, const LocatorSpace<F>& space,
                                              std::size_t zeros);

} // namespace rslist::detail
