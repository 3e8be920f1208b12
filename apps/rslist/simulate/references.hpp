#pragma once

#include "apps/common/chart.hpp"
#include "io/input.hpp"
#include "simulate/experiment.hpp"

#include <vector>

namespace rslist::apps::simulate {

/// Points to draw beside an experiment's, from a table: one series for each
/// value in its column `decoder`. Where it has columns `n` and `k`, only the code's rows count.
/// docs/simulation.md gives the format. Throws a Failure that names the line at fault.
[[nodiscard]] std::vector<Series> read_references(Input& input, const Experiment& experiment);

} // namespace rslist::apps::simulate
