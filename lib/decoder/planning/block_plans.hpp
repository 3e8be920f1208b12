// What it takes, and costs, to reach a radius on a folded or Parvaresh-Vardy code. Each radius is
// below distance - erasures.
#pragma once

#include <rslist/plan.hpp>

#include <optional>
#include <string>

namespace rslist::detail {

struct BlockPlan {
    Plan plan;
    /// From 1 to the code's s. One variable is Guruswami-Sudan on the values of f.
    std::size_t variables;
};

/// The mode that decodes the code.
Mode block_mode(const Code& code) noexcept;

/// The interpolation points that one position gives in that many variables.
std::size_t points_in_block(const Code& code, std::size_t variables) noexcept;

/// Throws Error for a mode or a lambda that does not suit the code.
void require_block_options(const Code& code, const DecoderOptions& options);

/// The fastest plan, preferring those within max_memory; or nothing if none reaches the radius.
/// It leaves out the list's own cost.
std::optional<BlockPlan> plan_block_code(const Code& code, const DecoderOptions& options,
                                         std::size_t radius, std::size_t erasures);

/// Whether several variables reach the radius soon enough for it to be the default. These codes
/// are chosen for that reach, so it may cost far more than a Reed-Solomon code's default.
bool is_design_radius(const Code& code, std::size_t radius, std::size_t erasures);

/// For a radius with no plan: ": " and the rule on the exponent that is in the way, or nothing.
std::string exponent_obstacle(const Code& code, std::size_t radius, std::size_t erasures);

} // namespace rslist::detail
