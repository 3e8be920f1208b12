#pragma once

#include <rslist/soft.hpp>

#include <vector>

namespace rslist::detail {

/// The chance of each symbol at each position of a word, all as on the wire. Bit-wise input stays
/// bit-wise, so its memory does not grow with the field. Buffers are kept from word to word.
class Posteriors {
public:
    struct Entry {
        Symbol symbol;
        double probability;
    };

    /// Throws Error for a code that takes no soft input.
    explicit Posteriors(const Code& code);

    /// Throws Error for a wrong shape or value. The erasures must lie in the word.
    void load(const SoftWord& soft, Positions erasures);

    /// The likeliest symbol of each position; the least of them in a tie.
    [[nodiscard]] const std::vector<Symbol>& decisions() const noexcept { return decisions_; }
    /// The positions that are erased or say nothing, ascending.
    [[nodiscard]] const std::vector<std::size_t>& blanks() const noexcept { return blanks_; }

    [[nodiscard]] double probability(std::size_t position, Symbol symbol) const;
    /// The symbols with lambda * probability >= 1.
    void likely_symbols(std::size_t position, double lambda, std::vector<Entry>& out) const;

    /// The natural logarithm of a word's likelihood, on a channel that now and then replaces a
    /// symbol at random. Without that, one click would outweigh a whole good frame.
    [[nodiscard]] double log_likelihood(std::span<const Symbol> word) const;

private:
    void require_count(std::size_t count, std::uint64_t each, const char* unit) const;
    void load_bits(const SoftValues& values, Positive positive, Positions erasures,
                   bool calibrated);
    void load_table(const SoftValues& values, Positions erasures, bool powers);
    void summarise_bits();
    void summarise_table();

    Field field_;
    std::size_t positions_;
    unsigned bits_;
    bool bitwise_ = true;
    /// Bit-wise: the odds against each bit's decision. Else a row of weights for each position.
    std::vector<float> values_;
    std::vector<float> ratios_;
    /// Bit-wise: the chance of each position's decision. Else what turns its weights into chances.
    std::vector<double> scales_;
    std::vector<Symbol> decisions_;
    std::vector<std::size_t> blanks_;
};

} // namespace rslist::detail
