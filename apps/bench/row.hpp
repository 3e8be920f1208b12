#pragma once

#include "timing.hpp"

#include "apps/common/chart.hpp"

#include <rslist/decoder.hpp>
#include <rslist/plan.hpp>

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace rslist::apps::bench {

struct Target {
    double bound;
    bool is_floor;

    [[nodiscard]] bool met_by(double figure) const {
        return is_floor ? figure >= bound : figure <= bound;
    }
};

constexpr Target at_most(double bound) {
    return {bound, false};
}

constexpr Target at_least(double bound) {
    return {bound, true};
}

struct Stage {
    const char* name;
    double StageTimes::*seconds;
};

/// The stages of list decoding, in order.
inline constexpr std::array<Stage, 6> pipeline{{{"key_equation", &StageTimes::key_equation},
                                                {"reencoding", &StageTimes::reencoding},
                                                {"reduction", &StageTimes::reduction},
                                                {"interpolation", &StageTimes::interpolation},
                                                {"roots", &StageTimes::roots},
                                                {"candidates", &StageTimes::candidates}}};

/// One line of the table.
struct Row {
    double figure = 0;
    std::string unit{};
    std::optional<Target> target{};
    std::optional<Timing> timing{};
    std::optional<Timing> baseline{}; ///< What the figure compares `timing` with.
    std::optional<Plan> plan{};
    std::optional<StageTimes> stages{}; ///< Medians for one word.
    std::vector<ChartPoint> curve{};    ///< Seconds against size, for a growth fit.
    std::string note{};
    std::string error{}; ///< Why there is no figure.

    /// Whether it has a target and meets it.
    [[nodiscard]] bool met() const { return target && target->met_by(figure); }
};

} // namespace rslist::apps::bench
