#include "workload.hpp"

#include "lattice.hpp"

#include <bit>
#include <numeric>

namespace rslist::apps::bench {

Field Workload::field() const {
    return std::has_single_bit(field_size) ? Field::binary(std::countr_zero(field_size))
                                           : Field::prime(field_size);
}

Code Workload::code() const {
    return Code::cyclic({.field = field(), .n = n, .k = k});
}

Code Workload::on_consecutive_points() const {
    std::vector<Symbol> points(n);
    std::iota(points.begin(), points.end(), 0);
    return Code::evaluation({.field = field(), .k = k, .points = points});
}

Workload Workload::over(std::uint64_t other_field_size) const {
    Workload other = *this;
    other.field_size = other_field_size;
    return other;
}

DecoderOptions Workload::options(Mode mode, Solver solver) const {
    return {.radius = errors, .mode = mode, .solver = solver, .time_stages = true};
}

Trial Workload::trial(const Suite& suite, Mode mode, Solver solver) const {
    return {code(), options(mode, solver), errors, suite.seed()};
}

Row Workload::measure(const Suite& suite, const Job& job, std::optional<Target> target) const {
    if (product_length == 0) {
        return suite.in_u(job, target);
    }
    return suite.ratio(job, unit_p(product_length, suite.seed()), "P(M)", target);
}

} // namespace rslist::apps::bench
