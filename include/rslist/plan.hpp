// The planner's choices. They come from a fixed cost model, so they are the same on every machine.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/solver.hpp>

#include <cstddef>

namespace rslist {

/// How a complete list at one radius is found.
struct Plan {
    std::size_t radius = 0;
    Mode mode = Mode::unique;
    Solver solver = Solver::automatic; ///< Left automatic by modes that do not interpolate.
    std::size_t multiplicity = 0;      ///< m; 0 in those modes.
    std::size_t list_size = 0;         ///< The degree in Y; 0 in those modes.
    std::size_t equations = 0;         ///< M, after re-encoding; 0 in those modes.
    double seconds = 0;                ///< Estimated time for a word on the gfni kernel.
    double memory = 0;                 ///< Estimated working memory, in bytes.
    double false_accept = 0; ///< A bound on the chance that a random word has a candidate.
};

/// The plan for options.radius, or for the default radius, with that many erased positions.
/// Throws Error, naming the largest radius that fits, if the mode does not reach the radius or
/// its cost passes a cap; and if the erasures leave too little to decode.
[[nodiscard]] RSLIST_API Plan plan(const Code& code, const DecoderOptions& options = {},
                                   std::size_t erasures = 0);

/// The largest radius that plan() allows. It ignores options.radius, and throws Error if there
/// is none.
[[nodiscard]] RSLIST_API std::size_t
largest_radius(const Code& code, const DecoderOptions& options = {}, std::size_t erasures = 0);

} // namespace rslist
