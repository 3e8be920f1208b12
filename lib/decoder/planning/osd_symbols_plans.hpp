// The sizes and costs of ordered-statistics decoding on symbols.
#pragma once

#include <rslist/field.hpp>

#include <cstddef>
#include <vector>

namespace rslist::detail {

/// One random walk among sets of k + 1 points. A point is a position with one of its likely
/// symbols. A step tries lines * pivots codewords, each through k - 1 points of the set and a
/// pivot.
///
/// Work is a count. Each kind of operation has a fixed price, which is about its nanoseconds on
/// the gfni kernel, and the stage ends when the prices add up to `work`.
struct OsdSymbolsStage {
    unsigned effort = 0;       ///< The least that runs this stage.
    std::size_t members = 0;   ///< The points of the set that change. The rest are the likeliest.
    std::size_t points = 0;    ///< The most that take part, besides those that never change.
    std::size_t lines = 0;     ///< The pairs of members that a step leaves out in turn.
    std::size_t pivots = 0;    ///< The likeliest points outside the set.
    std::size_t exchanges = 0; ///< Between one step and the next.
    double sharpness = 1;      ///< A point is a member with odds that go as this power of its own.
    /// Whether the code is so small that there is time to compute every codeword that is tried.
    bool computes_all = false;

    double work = 0;
    double step_work = 0;   ///< The price of a step, without its voters.
    double voter_work = 0;  ///< What each point outside the set adds to it.
    double encode_work = 0; ///< The price of computing one candidate and its likelihood.
    double offer_work = 0;  ///< The price of judging it.

    double seconds = 0; ///< Estimated time for a word that is lost, on the gfni kernel.
    double memory = 0;  ///< Estimated working memory, in bytes.
};

/// The stages of efforts 1 to 4 for a code of length n and dimension k, in the order of trial.
/// An effort has none where it cannot pay for one, or where those before it leave nothing to try.
/// `from_rows` says whether the search reads q chances for each position, as it does from bits too.
std::vector<OsdSymbolsStage> osd_symbols_stages(const Field& field, std::size_t n, std::size_t k,
                                                bool from_rows = true);

} // namespace rslist::detail
