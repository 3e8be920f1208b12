// How many points must lie on a candidate before its likelihood is worth computing.
#pragma once

#include "decoder/planning/osd_symbols_plans.hpp"
#include "decoder/soft/osd_symbols/chances.hpp"

namespace rslist::detail {

/// The number of votes for a pivot that best trades the risk of passing over the
/// sent word against the work of encoding wrong ones. `members` are the lanes of a typical set.
std::size_t least_votes(std::span<const SymbolPoint> points, std::span<const std::uint8_t> members,
                        Symbol alphabet, const OsdSymbolsStage& stage);

} // namespace rslist::detail
