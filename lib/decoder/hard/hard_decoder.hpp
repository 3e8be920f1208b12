#pragma once

#include "decoder/hard/received_word.hpp"
#include "decoder/planning/planner.hpp"
#include "support/stopwatch.hpp"

namespace rslist::detail {

/// Runs the planner's choices on the hard decisions of one Reed-Solomon code.
template <class F>
class HardDecoder {
public:
    /// The code, whose model is ReedSolomon<F>, and the options must outlive it.
    HardDecoder(const Code& code, const DecoderOptions& options, Stopwatch stopwatch);

    /// As Engine's.
    Result decode(SymbolSpan word, Positions erasures, std::vector<std::size_t>& changed);
    CandidateList list(ConstSymbolSpan word, Positions erasures);

    /// The same steps one by one, for the soft decoder. load() is as ReceivedWord's, and where the
    /// erasures put the radius out of reach the rest use the default one.
    [[nodiscard]] bool load(ConstSymbolSpan word, Positions erasures);
    [[nodiscard]] const ReceivedWord<F>& word() const noexcept { return word_; }
    /// The list at the first radius tried that has an accepted candidate.
    [[nodiscard]] CandidateList nearest();
    /// The list at the full radius.
    [[nodiscard]] CandidateList complete();
    /// The result for a word that load() turned down.
    [[nodiscard]] Result overwhelmed() const noexcept;

private:
    /// The planner's choices for one number of erasures.
    struct Schedule {
        std::size_t erasures = std::numeric_limits<std::size_t>::max();
        Plan last;
        std::vector<Plan> rungs; ///< Filled on first use.
    };

    /// The errors of the codeword within half the distance and the radius, if there is one.
    [[nodiscard]] std::optional<std::size_t> correct_uniquely();
    [[nodiscard]] bool accepts_correction();
    /// nearest(), for a word that unique decoding does not settle.
    [[nodiscard]] CandidateList climb();
    [[nodiscard]] CandidateList run(const Plan& plan);

    const DecoderOptions& options_;
    Planner planner_;
    bool takes_shortcuts_;
    Stopwatch stopwatch_;
    ReceivedWord<F> word_;
    std::vector<Schedule> schedules_; ///< A cache, by the low bits of the number of erasures.
    Schedule* schedule_ = nullptr;
    Elements<F> codeword_;
    std::vector<Symbol> message_;
};

} // namespace rslist::detail
