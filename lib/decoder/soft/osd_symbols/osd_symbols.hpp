// Ordered-statistics decoding on symbols.
//
// Any k points, each a position with one of its likely symbols, fix a codeword. The search walks at
// random among sets of k + 1 points, and favours likely ones. At each step it tries the likeliest
// outside points in place of each pair of members, and counts the other points that lie on each of
// those codewords. Only one with many is computed, and only a likely one is offered.
#pragma once

#include "decoder/planning/osd_symbols_plans.hpp"
#include "decoder/soft/osd_symbols/offers.hpp"
#include "decoder/soft/osd_symbols/sets.hpp"
#include "decoder/soft/osd_symbols/walk.hpp"

#include <functional>

namespace rslist::detail {

/// One thread's search. It keeps its buffers from word to word, and nothing else.
template <class F>
class OsdSymbols {
public:
    /// The code must outlive this. It runs on its field's kernel, unless given other routines.
    explicit OsdSymbols(const GrsCode<F>& code);
    OsdSymbols(const GrsCode<F>& code, const WalkKernelSet& kernels);

    /// Begins a word. `evidence` must stay as it is until the last run. Bits are expanded to rows.
    void start(const Evidence& evidence);

    /// Offers canonical codewords, none twice since `start`, until `offer` returns true or the
    /// stage's work is done. Returns whether one was taken. The stage is one of this code's.
    /// The offers depend only on the evidence and the stages run so far.
    bool run(const OsdSymbolsStage& stage, const Offer& offer);

private:
    void choose_points(const OsdSymbolsStage& stage);
    bool walk(const OsdSymbolsStage& stage, const Offer& offer);
    bool try_set(const OsdSymbolsStage& stage, std::size_t votes, const Offer& offer);
    bool consider(std::span<const std::uint8_t> lanes, const OsdSymbolsStage& stage,
                  const Offer& offer);

    const GrsCode<F>& code_;
    SymbolChances chances_;
    InformationSets sets_;
    SetWalk<F> walk_;
    PastOffers offers_;

    std::vector<SymbolPoint> fixed_;
    std::vector<SymbolPoint> points_;
    std::size_t points_asked_ = 0; ///< 0 when the points must be chosen again.
    std::vector<std::uint8_t> trial_;
    std::uint64_t walks_ = 0;
    double work_left_ = 0;
    /// The likeliest refused offer since the last discount, and its margin.
    std::size_t likeliest_refused_ = 0;
    double refused_margin_ = 0;
};

} // namespace rslist::detail
