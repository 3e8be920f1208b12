#pragma once

#include "decoder/folded/block_word.hpp"
#include "decoder/planning/block_plans.hpp"
#include "support/stopwatch.hpp"

namespace rslist::detail {

/// Every codeword within the plan's radius, in any order. `code` is the word's, and the plan is
/// for its erasures.
template <class F>
std::vector<Codeword> list_blocks(const Code& code, const BlockWord<F>& word, const BlockPlan& plan,
                                  std::uint64_t seed, Stopwatch stopwatch);

} // namespace rslist::detail
