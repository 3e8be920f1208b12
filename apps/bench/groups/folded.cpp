#include "groups.hpp"
#include "workload.hpp"

#include <numeric>

namespace rslist::apps::bench {
namespace {

Row measure(const Suite& suite, const Code& code, std::size_t errors, Target target) {
    const Trial trial{code, {.radius = errors, .time_stages = true}, errors, suite.seed()};
    return trial.explained(suite.in_u(trial, target));
}

} // namespace

void folded_group(Suite& suite) {
    suite.row("folded/35-of-64", [&] {
        const Code code = Code::folded(
            {.field = Field::prime(fermat_prime), .n = 1024, .k = 256, .fold = 16, .variables = 4});
        return measure(suite, code, 35, at_most(1000));
    });
    suite.row("parvaresh-vardy/220-of-256", [&] {
        std::vector<Symbol> points(256);
        std::iota(points.begin(), points.end(), 0);
        const Code code = Code::parvaresh_vardy(
            {.field = Field::prime(257), .k = 8, .points = points, .exponent = 16, .variables = 2});
        return measure(suite, code, 220, at_most(10000));
    });
}

} // namespace rslist::apps::bench
