#pragma once

#include "approximation/problem.hpp"

namespace rslist::detail {

/// The rows of a reduced basis of the solutions that still respect the degree bounds. Each row's
/// largest monomial lies in a later unknown than that of the row before (ordered weak Popov form).
template <class F>
struct Basis {
    PolyMatrix<F> rows;
    /// Row i may be multiplied by a polynomial of degree below slack[i], which is at least 1.
    std::vector<std::size_t> slack;
};

/// Which rows of a basis the caller needs.
enum class Wanted { all_rows, minimal_row };

/// The solution in a basis that was computed for Wanted::minimal_row.
template <class F>
Solution<F> solution_of(Basis<F> basis) {
    if (basis.slack.empty()) {
        return std::nullopt;
    }
    return std::move(basis.rows).take_entries();
}

} // namespace rslist::detail
