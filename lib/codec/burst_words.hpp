#pragma once

#include "decoder/engine.hpp"
#include "decoder/soft/evidence.hpp"
#include "wire/frame_map.hpp"

#include <array>
#include <optional>

namespace rslist::detail {

/// One frame of hard symbols whose errors come in bursts, as evidence on each of its words in turn:
/// a symbol is doubtful if the bits beside it on the wire were corrected. A word's evidence comes
/// from the other words alone, as the judge's bound on noise requires.
class BurstWords final : public SoftSource {
public:
    /// A correction says next to nothing about a symbol that is more places away than this.
    static constexpr std::size_t reach = 4;

    /// The map must outlive it, and may change between frames.
    explicit BurstWords(const FrameMap& map);

    /// Begins a frame of which nothing is known.
    void start();
    /// Takes the codeword of word `index`, which is still as received.
    void learn(std::size_t index, const CanonicalWord& word, const Codeword& codeword);
    /// Whether word `index` is not known, and has gained evidence since it was last selected.
    [[nodiscard]] bool has_news(std::size_t index) const { return states_[index] == State::news; }
    /// How often that can happen to one word of a frame.
    [[nodiscard]] std::size_t most_tries() const { return std::min(map_.depth() - 1, 2 * reach); }

    /// Turns to word `index`, which holds its symbols and erasures.
    void select(std::size_t index, const CanonicalWord& word);
    [[nodiscard]] SoftKind kind() const override { return SoftKind::reliabilities; }
    [[nodiscard]] std::span<const Index> uninformed() const override { return word_->erased; }
    [[nodiscard]] bool is_constant(std::span<const Symbol> codeword) const override {
        return map_.is_constant(codeword, index_);
    }
    [[nodiscard]] std::size_t calibrate(bool /*hard_decoded*/) override { return 1; }
    [[nodiscard]] const Evidence& evidence(std::size_t reading) override;

private:
    enum class State : std::uint8_t { waiting, news, known };
    /// Of being outside a burst, and inside one.
    using Weights = std::array<double, 2>;

    /// The weights one bit later, or earlier, given whether that bit is wrong if that is known.
    [[nodiscard]] Weights after_bit(Weights weights, std::optional<bool> is_wrong) const;
    /// The weights at the bit just before `place` from the places before it, or the same behind it.
    [[nodiscard]] Weights beside(std::size_t place, bool is_before) const;
    [[nodiscard]] double chance_of_right(std::size_t place) const;

    const FrameMap& map_;
    unsigned symbol_bits_;
    double burst_share_; ///< Of the bits.
    std::vector<State> states_;
    std::vector<std::optional<Symbol>> wrong_bits_; ///< For each place, as on the wire.

    std::size_t index_ = 0;
    const CanonicalWord* word_ = nullptr;
    Evidence evidence_;
};

} // namespace rslist::detail
