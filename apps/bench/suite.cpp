#include "suite.hpp"

#include "libfec.hpp"

#include <fmt/core.h>

#include <exception>

namespace rslist::apps::bench {

Row with_data_rate(Row row, const Code& code) {
    const auto bits = static_cast<double>(code.dimension() * code.field().bits());
    row.note = fmt::format("{:.0f} Mbit/s", bits / row.timing.value().median / 1e6);
    return row;
}

void Suite::row(const std::string& name, const std::function<Row()>& measure) {
    if (!settings_.wanted(std::string{group_} + '/' + name)) {
        return;
    }
    Row result;
    try {
        result = measure();
    } catch (const std::exception& error) {
        result.error = error.what();
    }
    report_.add(group_, name, result);
}

Row Suite::ratio(const Job& job, const Job& baseline, std::string unit,
                 std::optional<Target> target) const {
    const std::vector<Timing> timings = time_in_turns({job, baseline}, settings_.timing);
    return {.figure = timings[0].median / timings[1].median,
            .unit = std::move(unit),
            .target = target,
            .timing = timings[0],
            .baseline = timings[1]};
}

Row Suite::speedup(const Job& job, const Job& baseline, std::string unit,
                   std::optional<Target> target) const {
    Row result = ratio(job, baseline, std::move(unit), target);
    result.figure = 1 / result.figure;
    return result;
}

Row Suite::in_u(const Job& job, std::optional<Target> target) const {
    return ratio(job, unit_u(seed()), "U", target);
}

} // namespace rslist::apps::bench
