#include "simulate/plot.hpp"

#include "simulate/references.hpp"
#include "simulate/results.hpp"
#include "simulate/sweep.hpp"
#include "simulate/theory.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::apps::simulate {
namespace {

constexpr int exact_segments = 100;

std::vector<Series> references_from(const Arguments& arguments, const Experiment& experiment) {
    const auto file = arguments.text(reference_flag);
    if (!file) {
        return {};
    }
    Input input{*file};
    return read_references(input, experiment);
}

/// `results` are in the order of the axis. The curve stops a decade below the least rate that the
/// frames could show, so that it does not flatten the measured ones.
Series exact_curve(const Experiment& experiment, const std::vector<PointResult>& results) {
    const Axis axis = main_axis(experiment);
    std::uint64_t most_frames = 1;
    for (const PointResult& result : results) {
        most_frames = std::max(most_frames, result.counts.front().frames);
    }
    Series curve{"bounded distance, exact", SeriesStyle::exact};
    for (int i = 0; i <= exact_segments && !results.empty(); ++i) {
        Conditions conditions = results.front().conditions;
        conditions.*axis.value =
            std::lerp(conditions.*axis.value, results.back().conditions.*axis.value,
                      static_cast<double>(i) / exact_segments);
        const double rate =
            bounded_distance_error_rate(experiment.code, conditions, experiment.depth);
        if (rate >= 0.1 / static_cast<double>(most_frames)) {
            curve.points.push_back({conditions.*axis.value, rate});
        }
    }
    return curve;
}

} // namespace

Plot::Plot(const Arguments& arguments, const Experiment& experiment,
           std::span<const FileIdentity> inputs)
    : experiment_{&experiment}, file_{arguments.text(plot_flag).value_or("")}, format_{image_format(
                                                                                   file_)},
      title_{arguments.text(title_flag).value_or(caption(experiment))}, references_{references_from(
                                                                            arguments, experiment)},
      is_placeholder_{!exists(symlink_status(file_))}, output_{file_, inputs} {}

Plot::~Plot() {
    if (is_placeholder_) {
        std::error_code ignored;
        remove(file_, ignored);
    }
}

void Plot::write(std::vector<PointResult> results) {
    const Axis axis = main_axis(*experiment_);
    const auto x_of = [&](const PointResult& result) { return result.conditions.*axis.value; };
    std::ranges::sort(results, {}, x_of);
    Chart chart{title_, std::string{axis.label}, "frame error rate"};
    for (std::size_t i = 0; i < experiment_->decoders.size(); ++i) {
        Series& series = chart.series.emplace_back(Series{experiment_->decoders[i].label});
        for (const PointResult& result : results) {
            series.points.push_back({x_of(result), result.counts[i].error_rate()});
        }
    }
    if (experiment_->has_exact_curve()) {
        chart.series.push_back(exact_curve(*experiment_, results));
    }
    chart.series.insert(chart.series.end(), references_.begin(), references_.end());
    output_.write(draw(chart, format_));
    output_.close();
    is_placeholder_ = false;
}

} // namespace rslist::apps::simulate
