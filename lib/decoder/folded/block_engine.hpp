#pragma once

#include "decoder/engine.hpp"

namespace rslist::detail {

/// The engine of folded and Parvaresh-Vardy codes. `code` and `options` outlive it, and the
/// planner has accepted them.
std::unique_ptr<Engine> make_block_engine(const Code& code, const DecoderOptions& options,
                                          Stopwatch stopwatch);

} // namespace rslist::detail
