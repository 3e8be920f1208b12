#pragma once

#include "decoder/planning/soft_ladder.hpp"
#include "decoder/soft/judge.hpp"
#include "decoder/soft/osd_bits/osd_bits.hpp"
#include "decoder/soft/osd_symbols/osd_symbols.hpp"
#include "decoder/soft/posteriors.hpp"

namespace rslist::detail {

/// Runs steps of the soft ladder, each of which only proposes codewords to the judge. A method's
/// tables are built when a word first needs it.
template <class F>
class SoftSearch {
public:
    /// The code and the options must outlive it.
    SoftSearch(const GrsCode<F>& code, const DecoderOptions& options, Stopwatch stopwatch)
        : code_{code}, options_{options}, stopwatch_{stopwatch} {}

    /// Takes the steps in turn until the judge has a codeword that scores `enough`. At most n - k
    /// positions are `uninformed`.
    void run(std::span<const SoftStep> steps, const Evidence& evidence,
             std::span<const Index> uninformed, Judge& judge, double enough);

    /// Takes a codeword that a mode has found, and returns whether to stop after this step.
    using Proposal = std::function<bool(std::span<const Symbol> codeword, Mode mode)>;
    /// The same for a caller that judges codewords itself, and returns whether it was stopped. Any
    /// `detours` are the moves of ordered statistics on bits, away from the canonical word `path`.
    bool run(std::span<const SoftStep> steps, const Evidence& evidence,
             std::span<const Index> uninformed, const Proposal& propose,
             const MoveList* detours = nullptr, std::span<const Symbol> path = {});

private:
    const GrsCode<F>& code_;
    const DecoderOptions& options_;
    Stopwatch stopwatch_;
    Posteriors posteriors_;
    std::optional<OsdBits> bits_;
    std::optional<OsdSymbols<F>> symbols_;
};

} // namespace rslist::detail
