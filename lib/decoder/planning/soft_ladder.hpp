// Which searches follow hard decoding on a soft word, and in which order.
#pragma once

#include "decoder/planning/osd_bits_plans.hpp"
#include "decoder/planning/osd_symbols_plans.hpp"

#include <rslist/plan.hpp>

#include <variant>

namespace rslist::detail {

inline constexpr int default_effort = 2;

struct SoftStep {
    SoftStage stage; ///< As the caller sees it, which is all that Koetter-Vardy needs.
    std::variant<std::monostate, OsdBitsStage, OsdSymbolsStage> search{};
};

/// Whether the mode searches past the hard decisions.
bool searches_soft(Mode mode) noexcept;

/// The steps for a Reed-Solomon code and valid options, cheapest first. Those of one effort are
/// among those of the next. Throws Error if a named mode or effort does not fit the code or a cap.
std::vector<SoftStep> soft_ladder(const Code& code, SoftKind kind, const DecoderOptions& options);

} // namespace rslist::detail
