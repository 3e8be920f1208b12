#include "simulate/results.hpp"

#include "cli/code_flags.hpp"
#include "simulate/statistics.hpp"
#include "simulate/theory.hpp"
#include "simulate/units.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace rslist::simulate {
namespace {

constexpr std::string_view table_row = "{:>{}} {:<{}} {:>8} {:>7} {:>6} {:>8} {:>16} {:>7} {:>7}\n";

/// A value of a CSV or JSON line. A label is a mode and a number, so nothing needs escaping.
struct Cell {
    std::string_view key;
    std::string text;
    bool is_string = false;
};

std::vector<Cell> cells(const Experiment& experiment, const Conditions& conditions,
                        std::string_view label, const Tally& tally, double bounded_distance) {
    const auto rounded = [](double value) { return fmt::format("{:.6g}", value); };
    const Interval interval = confidence_interval(tally.frame_errors, tally.frames);
    std::vector<Cell> row;
    for (const Axis& axis : axes(experiment)) {
        row.push_back({axis.key, fmt::to_string(conditions.*axis.value)});
    }
    row.insert(row.end(), {{"decoder", std::string{label}, true},
                           {"frames", fmt::to_string(tally.frames)},
                           {"frame_errors", fmt::to_string(tally.frame_errors)},
                           {"undetected", fmt::to_string(tally.undetected)},
                           {"frame_error_rate", fmt::to_string(tally.error_rate())},
                           {"confidence_low", rounded(interval.low)},
                           {"confidence_high", rounded(interval.high)},
                           {"bounded_distance", rounded(bounded_distance)},
                           {"mean_seconds", rounded(tally.mean_seconds())},
                           {"worst_seconds", rounded(tally.worst_seconds)}});
    return row;
}

/// One line of `show(cell)` for each cell, between commas.
template <class Show>
std::string joined(const std::vector<Cell>& row, Show show) {
    std::vector<std::string> texts(row.size());
    std::ranges::transform(row, texts.begin(), show);
    return fmt::to_string(fmt::join(texts, ","));
}

std::string json_member(const Cell& cell) {
    return fmt::format(R"("{0}":{2}{1}{2})", cell.key, cell.text, cell.is_string ? "\"" : "");
}

std::string_view axis_title(const Experiment& experiment) {
    return experiment.points.front().kind == ChannelKind::symbol ? "rate" : "Eb/N0";
}

/// The digits after the point in the shortest decimal that is `value`.
int decimals_of(double value) {
    int decimals = 0;
    while (command::parse_real(fmt::format("{:.{}f}", value, decimals)) != value) {
        ++decimals;
    }
    return decimals;
}

} // namespace

std::string caption(const Experiment& experiment) {
    std::string text = command::describe(experiment.code);
    if (experiment.depth > 1) {
        text += fmt::format(", {} words a frame", experiment.depth);
    }
    const Conditions& first = experiment.points.front();
    text += fmt::format(", {} channel", name(first.kind));
    for (const Axis& axis : axes(experiment)) {
        if (axis.key != main_axis(experiment).key) {
            text += fmt::format(" with {} {}", axis.label, first.*axis.value);
        }
    }
    return text;
}

ResultPrinter::ResultPrinter(const Experiment& experiment, ResultFormat format)
    : experiment_{&experiment}, format_{format}, axis_{main_axis(experiment)},
      axis_width_{axis_title(experiment).size()} {
    for (const Conditions& point : experiment.points) {
        decimals_ = std::max(decimals_, decimals_of(point.*axis_.value));
    }
    for (const Conditions& point : experiment.points) {
        axis_width_ = std::max(axis_width_, point_text(point).size());
    }
    for (const Contender& contender : experiment.decoders) {
        decoder_width_ = std::max(decoder_width_, contender.label.size());
    }
}

std::string ResultPrinter::heading() const {
    if (format_ == ResultFormat::json) {
        return "";
    }
    if (format_ == ResultFormat::csv) {
        return joined(cells(*experiment_, {}, "", {.frames = 1}, 0), std::mem_fn(&Cell::key)) +
               '\n';
    }
    return caption(*experiment_) + '\n' +
           fmt::format(table_row, axis_title(*experiment_), axis_width_, decoder_title,
                       decoder_width_, "frames", "errors", "undet.", "FER", "95% interval", "mean",
                       "worst");
}

std::string ResultPrinter::lines(const PointResult& point) const {
    const double bounded_distance =
        bounded_distance_error_rate(experiment_->code, point.conditions, experiment_->depth);
    std::string text;
    for (std::size_t i = 0; i < point.tallies.size(); ++i) {
        const std::string& label = experiment_->decoders[i].label;
        if (format_ == ResultFormat::table) {
            text += table_line(point.conditions, label, point.tallies[i]);
            continue;
        }
        const auto row =
            cells(*experiment_, point.conditions, label, point.tallies[i], bounded_distance);
        text += format_ == ResultFormat::csv ? joined(row, std::mem_fn(&Cell::text)) + '\n'
                                             : '{' + joined(row, json_member) + "}\n";
    }
    return text;
}

std::string ResultPrinter::point_text(const Conditions& conditions) const {
    return fmt::format("{:.{}f}", conditions.*axis_.value, decimals_);
}

std::string ResultPrinter::table_line(const Conditions& conditions, std::string_view label,
                                      const Tally& tally) const {
    const auto [low, high] = confidence_interval(tally.frame_errors, tally.frames);
    return fmt::format(table_row, point_text(conditions), axis_width_, label, decoder_width_,
                       tally.frames, tally.frame_errors, tally.undetected,
                       fmt::format("{:.2e}", tally.error_rate()),
                       fmt::format("{:.1e}..{:.1e}", low, high),
                       duration_text(tally.mean_seconds()), duration_text(tally.worst_seconds));
}

} // namespace rslist::simulate
