// What each mode needs, and costs, to reach a radius on a Reed-Solomon code.
#pragma once

#include <rslist/plan.hpp>

#include <optional>

namespace rslist::detail {

/// The fastest plan that the options allow for a radius below distance - erasures, preferring
/// those within max_memory; or nothing if none reaches it. It leaves out the list's own cost.
std::optional<Plan> plan_reed_solomon(const Code& code, const DecoderOptions& options,
                                      std::size_t radius, std::size_t erasures);

} // namespace rslist::detail
