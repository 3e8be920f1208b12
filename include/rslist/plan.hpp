/// @file
/// The planner's choices. They come from a fixed cost model, so they are the same on every machine.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/soft.hpp>
#include <rslist/solver.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

namespace rslist {

/// How a complete list at one radius is found.
struct Plan {
    std::size_t radius = 0;            ///< The most errors, outside erasures.
    Mode mode = Mode::unique;          ///< The algorithm that reaches it.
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

/// One search of a soft word that hard decoding loses. Later releases leave its layout as it is.
struct SoftStage {
    int effort = 0;            ///< The least that runs it.
    Mode mode = Mode::kv;      ///< kv or osd.
    std::string_view method{}; ///< In words. The view is static and null-terminated.
    double lambda = 0;         ///< For Koetter-Vardy.
    double seconds = 0;        ///< Estimated time of this stage on the gfni kernel.
    double memory = 0;         ///< Estimated working memory, in bytes.
};

/// The stages for that kind of input, in the order in which they are tried. A lost word runs them
/// all. Throws Error if the code takes no such input, or if a named mode or effort does not fit.
[[nodiscard]] RSLIST_API std::vector<SoftStage> plan_soft(const Code& code, SoftKind kind,
                                                          const DecoderOptions& options = {});

} // namespace rslist
