#pragma once

#include "simulate/experiment.hpp"

#include <string_view>
#include <vector>

namespace rslist::apps::simulate {

/// The parts of `text` between separators, without the spaces around them. There is at least one.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);

/// Reads numbers and ranges FIRST:STEP:LAST, separated by commas. Throws a Failure otherwise.
[[nodiscard]] std::vector<double> parse_sweep(std::string_view text);

/// The condition that varies from point to point.
struct Axis {
    std::string_view key;   ///< Its name in JSON and CSV.
    std::string_view label; ///< Its name for people.
    double Conditions::*value;
};

inline constexpr Axis ebn0_axis{"ebn0", "Eb/N0 (dB)", &Conditions::ebn0};
inline constexpr Axis error_axis{"error_rate", "error rate", &Conditions::error_rate};
inline constexpr Axis erasure_axis{"erasure_rate", "erasure rate", &Conditions::erasure_rate};

/// The conditions that the experiment's channel has.
[[nodiscard]] std::vector<Axis> axes(const Experiment& experiment);

/// The one of them to plot against.
[[nodiscard]] Axis main_axis(const Experiment& experiment);

} // namespace rslist::apps::simulate
