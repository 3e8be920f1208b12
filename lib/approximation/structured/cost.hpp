#pragma once

#include "approximation/cost.hpp"

namespace rslist::detail {

/// The cost of hankel and of toeplitz, whose systems have the same size and generator length.
Cost structured_cost(const Field& field, const ProblemShape& shape);

} // namespace rslist::detail
