#pragma once

#include "encoder/block_code.hpp"

#include <rslist/result.hpp>

namespace rslist::detail {

/// A received word of a folded or Parvaresh-Vardy code, which must outlive it.
template <class F>
class BlockWord {
public:
    /// The erasures lie within the word. Throws Error for any other symbol outside the field.
    BlockWord(const BlockCode<F>& code, ConstSymbolSpan word, Positions erasures)
        : code_{code}, symbols_(word.size()) {
        std::vector<bool> erased(word.size() / block_size());
        for (const std::size_t position : erasures) {
            erased[position] = true;
        }
        for (std::size_t block = 0; block < erased.size(); ++block) {
            if (!erased[block]) {
                read_block(word, block);
            }
        }
    }

    [[nodiscard]] const BlockCode<F>& code() const noexcept { return code_; }
    [[nodiscard]] std::size_t block_size() const noexcept { return code_.shape().block_size; }
    /// Erased symbols are 0.
    [[nodiscard]] const Elements<F>& symbols() const noexcept { return symbols_; }
    /// The positions that are not erased, ascending.
    [[nodiscard]] const std::vector<std::size_t>& known() const noexcept { return known_; }
    [[nodiscard]] std::size_t erasures() const noexcept {
        return symbols_.size() / block_size() - known_.size();
    }

    /// The candidates for those of the distinct messages whose codewords lie within the radius.
    [[nodiscard]] std::vector<Candidate> within(std::size_t radius,
                                                const std::vector<Poly<F>>& messages) const {
        std::vector<Candidate> candidates;
        for (const Poly<F>& f : messages) {
            const Elements<F> codeword = code_.codeword_of(f);
            Candidate candidate;
            std::ranges::copy_if(known_, std::back_inserter(candidate.positions),
                                 [&](std::size_t block) { return differs(codeword, block); });
            if (candidate.errors() <= radius) {
                candidate.message.assign(f.begin(), f.end());
                candidate.message.resize(code_.shape().dimension);
                candidate.codeword.assign(codeword.begin(), codeword.end());
                candidates.push_back(std::move(candidate));
            }
        }
        return candidates;
    }

private:
    void read_block(ConstSymbolSpan word, std::size_t block) {
        for (std::size_t i = block * block_size(); i < (block + 1) * block_size(); ++i) {
            const Symbol symbol = symbol_at(word, i);
            require_symbol(symbol, i, code_.shape().field, "word");
            symbols_[i] = static_cast<Element<F>>(symbol);
        }
        known_.push_back(block);
    }

    [[nodiscard]] bool differs(View<F> codeword, std::size_t block) const {
        const std::size_t first = block * block_size();
        return !std::equal(&symbols_[first], &symbols_[first] + block_size(), &codeword[first]);
    }

    const BlockCode<F>& code_;
    Elements<F> symbols_;
    std::vector<std::size_t> known_;
};

} // namespace rslist::detail
