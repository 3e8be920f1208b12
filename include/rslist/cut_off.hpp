/// @file
/// Input that ends inside a frame is a shortened frame or a damaged file, and only decoding can
/// tell. docs/layouts.md gives the rules.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/result.hpp>

#include <cstddef>
#include <span>

namespace rslist {

/// Whether a frame that lacks `missing` symbols, and was decoded as a short one, may be the start
/// of a whole one. One that needs no correction never is. `results` are those of its words, of
/// which `constant_words` decoded to a constant, and `erasures` index the frame.
[[nodiscard]] RSLIST_API bool may_be_cut_off(const Code& code, const DecoderOptions& options,
                                             std::size_t missing, std::span<const Result> results,
                                             std::size_t constant_words, Positions erasures = {});

} // namespace rslist
