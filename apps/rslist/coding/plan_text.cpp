#include "coding/plan_text.hpp"

#include <fmt/format.h>

#include <array>
#include <span>

namespace rslist::apps {
namespace {

struct PlanUnit {
    std::string_view name;
    double size;
};

/// `value` in the largest of the ascending `units` that leaves at least 1.
std::string in_units(double value, std::span<const PlanUnit> units) {
    while (units.size() > 1 && value >= units[1].size) {
        units = units.subspan(1);
    }
    value /= units.front().size;
    constexpr double shown_whole = 9.95;
    return fmt::format("{:.{}f} {}", value, value < shown_whole ? 1 : 0, units.front().name);
}

} // namespace

std::string rough_time(double seconds) {
    constexpr auto units = std::to_array<PlanUnit>({{"ns", 1e-9},
                                                    {"us", 1e-6},
                                                    {"ms", 1e-3},
                                                    {"s", 1},
                                                    {"minutes", 60},
                                                    {"hours", 3600},
                                                    {"days", 86400},
                                                    {"years", 365.25 * 86400}});
    return in_units(seconds, units);
}

std::string rough_size(double bytes) {
    constexpr auto units = std::to_array<PlanUnit>(
        {{"B", 1}, {"KiB", 0x1p10}, {"MiB", 0x1p20}, {"GiB", 0x1p30}, {"TiB", 0x1p40}});
    return in_units(bytes, units);
}

} // namespace rslist::apps
