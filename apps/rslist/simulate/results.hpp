// The figures as text.
#pragma once

#include "simulate/experiment.hpp"
#include "simulate/sweep.hpp"

#include <string>

namespace rslist::apps::simulate {

enum class ResultFormat { table, csv, json };

/// Such as "RS(255,223) over GF(2^8), bpsk channel".
[[nodiscard]] std::string caption(const Experiment& experiment);

/// Turns an experiment's results into lines, a point at a time.
class ResultPrinter {
public:
    /// `experiment` must outlive it.
    ResultPrinter(const Experiment& experiment, ResultFormat format);

    /// The lines that come before the first point, if the format has any.
    [[nodiscard]] std::string heading() const;
    /// One line for each decoder, at a point that has at least one frame.
    [[nodiscard]] std::string lines(const PointResult& point) const;

private:
    static constexpr std::string_view decoder_title = "decoder";

    [[nodiscard]] std::string point_text(const Conditions& conditions) const;
    [[nodiscard]] std::string table_line(const Conditions& conditions, const DecoderChoice& decoder,
                                         const FrameCounts& counts) const;
    /// The column that a table has only if it counts them, and the end of the line.
    [[nodiscard]] std::string line_end(std::string_view ml_errors) const;

    const Experiment* experiment_;
    ResultFormat format_;
    Axis axis_;
    int decimals_ = 0;
    std::size_t axis_width_;
    std::size_t decoder_width_ = decoder_title.size();
};

} // namespace rslist::apps::simulate
