#include "encoder/parameters.hpp"

#include "support/symbol_io.hpp"

#include <rslist/limits.hpp>

#include <algorithm>

namespace rslist::detail {

void require_dimensions(std::size_t n, std::size_t k) {
    if (n > limits::length) {
        fail(ErrorKind::limit, "n = ", n, " is past the limit of ", limits::length, " symbols");
    }
    if (k < 1 || k > n) {
        fail(ErrorKind::argument, "k = ", k, " must be at least 1 and at most n = ", n);
    }
}

void require_points(const Field& field, std::span<const Symbol> points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        require_symbol(points[i], i, field, "points");
    }
    std::vector<Symbol> sorted(points.begin(), points.end());
    std::ranges::sort(sorted);
    if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end()) {
        fail(ErrorKind::argument, "point ", *twice, " is repeated: the points must be distinct");
    }
}

void require_unit(const Field& field, Symbol value, std::string_view what) {
    if (value == 0 || value >= field.size()) {
        fail(ErrorKind::argument, what, " ", value, " must be a non-zero element of ", field.name(),
             ", from 1 to ", field.size() - 1);
    }
}

} // namespace rslist::detail
