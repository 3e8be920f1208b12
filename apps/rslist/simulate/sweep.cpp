#include "simulate/sweep.hpp"

#include "apps/common/failure.hpp"
#include "text/numbers.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::apps::simulate {
namespace {

constexpr std::size_t max_points = 10000;
/// A range takes in its end if it misses by less than this part of a step.
constexpr double end_slack = 1e-6;

double number(std::string_view text) {
    const auto value = parse_real(text);
    if (!value || !std::isfinite(*value)) {
        fail("{} is not a finite number; write values as 5.5, 5,5.5,6 or FIRST:STEP:LAST",
             excerpt(text));
    }
    return *value + 0.0; // -0 becomes 0.
}

/// first + index * step as it would be typed, as a point's noise depends on its exact value.
double term(double first, double step, std::size_t index) {
    const double value = first + static_cast<double>(index) * step;
    return index > 0 && std::abs(value) < end_slack * std::abs(step)
               ? 0
               : number(fmt::format("{:.12g}", value));
}

void append_range(std::string_view text, std::vector<double>& values) {
    const std::vector<std::string_view> parts = split(text, ':');
    if (parts.size() != 3) {
        fail("the range {} must have the form FIRST:STEP:LAST, such as 4:0.25:7", excerpt(text));
    }
    const double first = number(parts[0]);
    const double step = number(parts[1]);
    const double steps = (number(parts[2]) - first) / step + end_slack;
    if (step == 0 || steps < 0) {
        fail("the range {} never reaches its end; the form is FIRST:STEP:LAST", excerpt(text));
    }
    for (std::size_t i = 0; static_cast<double>(i) <= steps && values.size() <= max_points; ++i) {
        values.push_back(term(first, step, i));
    }
}

} // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t begin = 0; begin <= text.size();) {
        std::string_view part = text.substr(begin, text.find(separator, begin) - begin);
        begin += part.size() + 1;
        part.remove_prefix(std::min(part.find_first_not_of(' '), part.size()));
        parts.push_back(part.substr(0, part.find_last_not_of(' ') + 1));
    }
    return parts;
}

std::vector<double> parse_sweep(std::string_view text) {
    std::vector<double> values;
    for (const std::string_view item : split(text, ',')) {
        if (item.find(':') == std::string_view::npos) {
            values.push_back(number(item));
        } else {
            append_range(item, values);
        }
    }
    if (values.size() > max_points) {
        fail("{} has more than the limit of {} points", excerpt(text), max_points);
    }
    return values;
}

std::vector<Axis> axes(const Experiment& experiment) {
    if (experiment.points.front().kind == ChannelKind::symbol) {
        return {error_axis, erasure_axis};
    }
    return {ebn0_axis};
}

Axis main_axis(const Experiment& experiment) {
    for (const Axis& axis : axes(experiment)) {
        if (std::ranges::adjacent_find(experiment.points, std::not_equal_to{}, axis.value) !=
            experiment.points.end()) {
            return axis;
        }
    }
    return axes(experiment).front();
}

} // namespace rslist::apps::simulate
