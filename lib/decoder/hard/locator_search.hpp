#pragma once

#include "encoder/grs_code.hpp"
#include "support/aligned.hpp"

#include <set>

namespace rslist::detail {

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
