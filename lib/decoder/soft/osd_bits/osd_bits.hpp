#pragma once

#include "decoder/planning/osd_bits_plans.hpp"
#include "decoder/soft/osd_bits/basis.hpp"
#include "decoder/soft/osd_bits/matching.hpp"

#include <optional>

namespace rslist::detail {

/// Ordered-statistics decoding of a code over GF(2^m), on bits (Fossorier and Lin). The cheapest
/// independent moves become pivots, and errors among those are solved for. The few errors among
/// the other moves, and among the dearest pivots, are found by a SetMatcher.
///
/// It only proposes codewords. What it proposes depends on the word and on the stages that have run
/// on it, and on nothing else. It keeps its buffers, so each thread needs its own.
class OsdBits {
public:
    /// F is ByteField or WordField. Build it only for a code that has stages.
    template <class F>
    explicit OsdBits(const GrsCode<F>& code) : checks_{code} {}

    /// Begins a word, and copies what it needs. The first `run` does the elimination.
    void start(const Evidence& evidence);
    /// The same with the caller's own moves away from the canonical word `decisions`.
    void start(std::span<const Symbol> decisions, const MoveList& moves);

    /// Searches, then goes through the `stage.offers` cheapest codewords that any stage has found
    /// for this word, cheapest first, and offers those that it has not offered before.
    /// Returns true as soon as `offer` does.
    bool run(const OsdBitsStage& stage, const Offer& offer);

private:
    struct Finding {
        float cost;
        std::vector<std::uint32_t> moves; ///< Those that were last matched, to know them again.
        std::vector<Symbol> codeword;
        bool offered;
    };

    void begin(std::span<const Symbol> decisions);
    void choose_pivots(std::uint32_t shuffle);
    /// The cost of the pivot of each bit of a signature.
    [[nodiscard]] std::vector<float> signature_costs() const;
    /// The signature of a move, by its place in `order_`.
    std::uint64_t signature_at(std::size_t place);
    void choose_items(const MatchWindow& window);
    /// Whether the moves add up to a few pivots, and so to nothing that elimination does not try.
    bool add_up_to_pivots(std::span<const std::uint32_t> moves);
    void solve(std::span<const std::uint32_t> moves);
    void complete(std::span<const std::uint32_t> moves);

    BinaryChecks checks_;
    PivotBasis basis_;
    SetMatcher matcher_;

    MoveList moves_;
    std::vector<Symbol> decisions_;
    BitVector syndrome_ = BitVector(checks_.words());
    std::vector<Finding> findings_; ///< Cheapest first.
    std::size_t most_findings_ = 0;

    std::optional<std::uint32_t> shuffle_; ///< That of the stage that chose the pivots.
    std::vector<float> shuffled_costs_;
    std::vector<std::uint32_t> order_;      ///< The moves, by their shuffled costs.
    std::vector<std::uint64_t> signatures_; ///< Of the first of those.
    std::vector<SetMatcher::Item> items_;
    std::vector<std::uint32_t> move_of_item_;

    std::vector<std::uint32_t> matched_;
    BitVector sum_ = BitVector(checks_.words());
    BitVector coordinates_ = BitVector(checks_.words());
};

} // namespace rslist::detail
