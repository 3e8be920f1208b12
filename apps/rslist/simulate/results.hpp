// The figures as text.
#pragma once

#include "simulate/experiment.hpp"

#include <string>

namespace rslist::simulate {

enum class ResultFormat { table, csv, json };

/// Such as "RS(255,223) over GF(2^8), bpsk channel".
[[nodiscard]] std::string caption(const Experiment& experiment);

/// The lines that come before the first point, if the format has any.
[[nodiscard]] std::string heading(const Experiment& experiment, ResultFormat format);

/// One line for each decoder, at a point that has at least one frame.
[[nodiscard]] std::string result_lines(const Experiment& experiment, const PointResult& point,
                                       ResultFormat format);

} // namespace rslist::simulate
