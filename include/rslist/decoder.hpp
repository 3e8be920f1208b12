/// @file
/// Decoding one word at a time.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/result.hpp>
#include <rslist/soft.hpp>
#include <rslist/stage_times.hpp>
#include <rslist/symbols.hpp>

#include <memory>

namespace rslist {

/// Decodes words of one code. It owns its scratch memory, so each thread needs its own.
///
/// A word has code.length() symbols. Erased positions may hold anything. A word that cannot be
/// decoded, as with more than d - 1 erasures, is a result. A wrong length, a position outside the
/// word, a symbol outside the field or a buffer too narrow for the field throws Error. Either way
/// the caller's buffer is left as it was.
class RSLIST_API Decoder {
public:
    /// Keeps a copy of both. Throws Error for options that plan() refuses.
    explicit Decoder(const Code& code, const DecoderOptions& options = {});
    /// A moved-from decoder may only be assigned to or destroyed.
    Decoder(Decoder&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    Decoder& operator=(Decoder&& other) noexcept;
    ~Decoder();

    /// Corrects `word` in place to the closest accepted codeword within the radius. It stops as
    /// soon as the best is certain. Where erasures put options.radius out of reach, it decodes to
    /// the default radius for those erasures, and the result says which that was.
    Result decode(SymbolSpan word, Positions erasures = {});

    /// Every codeword within the radius, accepted or not.
    /// Throws Error where erasures put options.radius out of reach.
    [[nodiscard]] CandidateList list(ConstSymbolSpan word, Positions erasures = {});

    /// Writes the likeliest accepted codeword to `word`, whose contents are not read. It tries the
    /// hard decisions first, then the stages of plan_soft() until a candidate is convincing. The
    /// modes unique, gs, wu and search stop after the hard decisions. Reed-Solomon codes only.
    Result decode(const SoftWord& soft, SymbolSpan word, Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    Result decode(const SoftInput& soft, SymbolSpan word, Positions erasures = {});

    /// The candidates of the hard decisions and of those stages, accepted or not. With mode kv or a
    /// lambda every stage is run; else it stops at a candidate that leaves no room for a rival.
    [[nodiscard]] CandidateList list(const SoftWord& soft, Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    [[nodiscard]] CandidateList list(const SoftInput& soft, Positions erasures = {});

    /// The positions that the last successful decode() changed from the word or its hard
    /// decisions, erased ones included, ascending. Valid until the next call on this decoder.
    [[nodiscard]] Positions changed_positions() const noexcept;

    /// Totals over every call so far. All are 0 unless options.time_stages is set.
    [[nodiscard]] const StageTimes& stage_times() const noexcept;

    /// The code that it was built with.
    [[nodiscard]] const Code& code() const noexcept;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
