#pragma once

#include "decoder/listing.hpp"
#include "encoder/block_code.hpp"

namespace rslist::detail {

/// A received word of a folded or Parvaresh-Vardy code, which must outlive it.
template <class F>
class BlockWord {
public:
    /// From a canonical word, and its erased positions in ascending order.
    BlockWord(const BlockCode<F>& code, const Element<F>* word, std::span<const Index> erased)
        : code_{code},
          symbols_(word, word + code.shape().length), known_{positions_outside(
                                                          erased, symbols_.size() / block_size())} {
    }

    [[nodiscard]] const BlockCode<F>& code() const noexcept { return code_; }
    [[nodiscard]] std::size_t block_size() const noexcept { return code_.shape().block_size; }
    [[nodiscard]] const Elements<F>& symbols() const noexcept { return symbols_; }
    /// The positions that are not erased, ascending.
    [[nodiscard]] const std::vector<Index>& known() const noexcept { return known_; }
    [[nodiscard]] std::size_t erasures() const noexcept {
        return symbols_.size() / block_size() - known_.size();
    }

    /// The candidates for those of the distinct messages whose codewords lie within the radius.
    [[nodiscard]] std::vector<Codeword> within(std::size_t radius,
                                               const std::vector<Poly<F>>& messages) const {
        std::vector<Codeword> candidates;
        for (const Poly<F>& f : messages) {
            const Elements<F> codeword = code_.codeword_of(f);
            Codeword candidate;
            std::ranges::copy_if(known_, std::back_inserter(candidate.errors),
                                 [&](std::size_t block) { return differs(codeword, block); });
            if (candidate.errors.size() <= radius) {
                candidate.symbols.assign(codeword.begin(), codeword.end());
                candidates.push_back(std::move(candidate));
            }
        }
        return candidates;
    }

private:
    [[nodiscard]] bool differs(View<F> codeword, std::size_t block) const {
        const std::size_t first = block * block_size();
        return !std::equal(&symbols_[first], &symbols_[first] + block_size(), &codeword[first]);
    }

    const BlockCode<F>& code_;
    Elements<F> symbols_;
    std::vector<Index> known_;
};

} // namespace rslist::detail
