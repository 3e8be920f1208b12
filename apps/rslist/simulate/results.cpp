#include "simulate/results.hpp"

#include "apps/common/json.hpp"
#include "apps/common/text.hpp"
#include "cli/code_flags.hpp"
#include "simulate/theory.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rslist::apps::simulate {
namespace {

constexpr std::string_view table_row = "{:>{}} {:<{}} {:>8} {:>7} {:>6} {:>8} {:>16} {:>7} {:>7}";

/// The fields of a CSV or JSON line.
Json fields(const Experiment& experiment, const Conditions& conditions,
            const DecoderChoice& decoder, const FrameCounts& counts, double bounded_distance) {
    const auto rounded = [](double value) {
        return json_real(parse_real(fmt::format("{:.6g}", value)).value());
    };
    const Interval interval = confidence_interval(counts.frame_errors, counts.frames);
    Json row;
    for (const Axis& axis : axes(experiment)) {
        row[std::string{axis.key}] = json_real(conditions.*axis.value);
    }
    row.update(
        {{"decoder", decoder.label},
         {"frames", counts.frames},
         {"frame_errors", counts.frame_errors},
         {"undetected", counts.undetected},
         {"frame_error_rate", json_real(counts.error_rate())},
         {"confidence_low", rounded(interval.low)},
         {"confidence_high", rounded(interval.high)},
         {"bounded_distance", experiment.has_exact_curve() ? rounded(bounded_distance) : Json()},
         {"mean_seconds", rounded(counts.mean_seconds())},
         {"worst_seconds", rounded(counts.worst_seconds)},
         {"ml_errors",
          decoder.is_soft && experiment.counts_ml_errors() ? Json(counts.ml_errors) : Json()}});
    return row;
}

/// The keys or the values of `row`. A label is a mode and a number, so nothing needs quoting.
std::string csv_line(const Json& row, bool keys) {
    std::vector<std::string> cells;
    for (const auto& [key, value] : row.items()) {
        cells.push_back(keys                ? key
                        : value.is_null()   ? ""
                        : value.is_string() ? value.get<std::string>()
                                            : fmt::to_string(value.get<double>()));
    }
    return fmt::format("{}\n", fmt::join(cells, ","));
}

std::string_view axis_title(const Experiment& experiment) {
    return experiment.points.front().kind == ChannelKind::symbol ? "rate" : "Eb/N0";
}

/// The digits after the point in the shortest decimal that is `value`.
int decimals_of(double value) {
    int decimals = 0;
    while (parse_real(fmt::format("{:.{}f}", value, decimals)) != value) {
        ++decimals;
    }
    return decimals;
}

} // namespace

std::string caption(const Experiment& experiment) {
    std::string text = describe(experiment.code);
    if (experiment.depth > 1) {
        text += fmt::format(", {} words a frame", experiment.depth);
    }
    if (const std::optional<Link>& link = experiment.link) {
        text += link->inner == InnerCode::none ? ", no inner code"
                                               : fmt::format(", inner code {} at rate {}",
                                                             name(link->inner), name(link->rate));
        text += link->differential ? ", NRZ-M" : "";
    }
    const Conditions& first = experiment.points.front();
    text += fmt::format(", {} channel", name(first.kind));
    for (const Axis& axis : axes(experiment)) {
        if (axis.key != main_axis(experiment).key) {
            text += fmt::format(" with {} {}", axis.label, first.*axis.value);
        }
    }
    if (experiment.impairments.any()) {
        text += " with " + experiment.impairments_text;
    }
    if (experiment.soft_kind != exact_kind(first.kind)) {
        text += fmt::format(", from {}", name(experiment.soft_kind));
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
    for (const DecoderChoice& decoder : experiment.decoders) {
        decoder_width_ = std::max(decoder_width_, decoder.label.size());
    }
}

std::string ResultPrinter::heading() const {
    if (format_ == ResultFormat::json) {
        return "";
    }
    if (format_ == ResultFormat::csv) {
        return csv_line(fields(*experiment_, {}, {}, {.frames = 1}, 0), true);
    }
    return caption(*experiment_) + '\n' +
           fmt::format(table_row, axis_title(*experiment_), axis_width_, decoder_title,
                       decoder_width_, "frames", "errors", "undet.", "FER", "95% interval", "mean",
                       "worst") +
           line_end("ML");
}

std::string ResultPrinter::lines(const PointResult& point) const {
    const double bounded_distance =
        bounded_distance_error_rate(experiment_->code, point.conditions, experiment_->depth);
    std::string text;
    for (std::size_t i = 0; i < point.counts.size(); ++i) {
        const DecoderChoice& decoder = experiment_->decoders[i];
        if (format_ == ResultFormat::table) {
            text += table_line(point.conditions, decoder, point.counts[i]);
            continue;
        }
        const Json row =
            fields(*experiment_, point.conditions, decoder, point.counts[i], bounded_distance);
        text += format_ == ResultFormat::csv ? csv_line(row, false) : json_line(row);
    }
    return text;
}

std::string ResultPrinter::point_text(const Conditions& conditions) const {
    return fmt::format("{:.{}f}", conditions.*axis_.value, decimals_);
}

std::string ResultPrinter::table_line(const Conditions& conditions, const DecoderChoice& decoder,
                                      const FrameCounts& counts) const {
    const auto [low, high] = confidence_interval(counts.frame_errors, counts.frames);
    return fmt::format(table_row, point_text(conditions), axis_width_, decoder.label,
                       decoder_width_, counts.frames, counts.frame_errors, counts.undetected,
                       fmt::format("{:.2e}", counts.error_rate()),
                       fmt::format("{:.1e}..{:.1e}", low, high),
                       duration_text(counts.mean_seconds()), duration_text(counts.worst_seconds)) +
           line_end(decoder.is_soft ? fmt::to_string(counts.ml_errors) : "-");
}

std::string ResultPrinter::line_end(std::string_view ml_errors) const {
    return experiment_->counts_ml_errors() ? fmt::format(" {:>5}\n", ml_errors) : "\n";
}

} // namespace rslist::apps::simulate
