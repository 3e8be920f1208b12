#pragma once

#include "support/stopwatch.hpp"

#include <rslist/decoder.hpp>

#include <memory>
#include <vector>

namespace rslist::detail {

/// What stands behind a Decoder, for one family of codes. The functions are as Decoder's, which
/// has checked the word's length and width and the erasures' range, but not the symbols.
class Engine {
public:
    Engine() = default;
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    virtual ~Engine() = default;

    /// Both decode functions append the positions that they change to `changed`, ascending.
    virtual Result decode(SymbolSpan word, Positions erasures,
                          std::vector<std::size_t>& changed) = 0;
    virtual CandidateList list(ConstSymbolSpan word, Positions erasures) = 0;

    /// By default these two refuse.
    virtual Result decode_soft(const SoftWord& soft, SymbolSpan word, Positions erasures,
                               std::vector<std::size_t>& changed);
    virtual CandidateList list_soft(const SoftWord& soft, Positions erasures);
};

/// `code` and `options` outlive the engine, and the planner has accepted them.
std::unique_ptr<Engine> make_reed_solomon_engine(const Code& code, const DecoderOptions& options,
                                                 Stopwatch stopwatch);

} // namespace rslist::detail
