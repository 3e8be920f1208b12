#pragma once

#include "decoder/hard/key_equation.hpp"
#include "encoder/reed_solomon.hpp"

#include <rslist/result.hpp>

namespace rslist::detail {

/// One word as the hard decoders see it, in the code's own basis and full length. It keeps its
/// buffers from word to word, so on a short code only what returns a container allocates.
///
/// A *locator* vanishes at the errors among the positions that are not erased. It is a denominator
/// of the key equation on the syndromes of the code that the erasures leave.
template <class F>
class ReceivedWord {
public:
    using T = Element<F>;

    /// The code must outlive it.
    explicit ReceivedWord(const ReedSolomon<F>& code);

    /// Takes a word of the right length, and erasures inside it. Throws Error for a symbol that is
    /// outside the field and not erased. Returns false, and allows nothing more, if too many are.
    [[nodiscard]] bool load(ConstSymbolSpan word, Positions erasures);

    [[nodiscard]] const ReedSolomon<F>& code() const noexcept { return code_; }
    [[nodiscard]] const F& field() const noexcept { return code_.grs().field(); }
    [[nodiscard]] View<F> symbols() const noexcept {
        return {symbols_.data(), erased_flags_.size()};
    }
    /// The caller's erasures, each counted once.
    [[nodiscard]] std::size_t erasures() const noexcept {
        return erased_.size() - code_.punctured().size();
    }
    /// The positions that are neither erased nor punctured.
    [[nodiscard]] std::vector<Index> known_positions() const;
    /// n - k for the code that the erasures leave.
    [[nodiscard]] std::size_t redundancy() const noexcept {
        return code_.grs().redundancy() - erased_.size();
    }

    /// Whether nothing is erased and the word is a codeword.
    [[nodiscard]] bool is_clean() const noexcept { return clean_; }
    /// Solved on first use.
    [[nodiscard]] const KeyEquation<F>& key_equation();

    /// Finds the codeword whose errors are exactly the roots of `locator`, if there is one. The
    /// next three functions are about the last one found.
    [[nodiscard]] bool correct(View<F> locator);
    /// Writes its full word.
    void write_codeword(T* out) const;
    /// Writes it over the word that was loaded, and appends the positions that changed.
    void apply(SymbolSpan word, std::vector<std::size_t>& changed);
    [[nodiscard]] Candidate corrected_candidate() const;

    /// The candidate for any full codeword.
    [[nodiscard]] Candidate candidate_of(Elements<F> codeword) const;

private:
    void mark_erasures(Positions erasures);
    void remove_erasures();

    const ReedSolomon<F>& code_;
    Aligned<T> symbols_;
    std::vector<Index> erased_; ///< Ascending, punctured positions included.
    std::vector<std::uint8_t> erased_flags_;
    Aligned<T> syndromes_;
    Aligned<T> reduced_syndromes_;
    Elements<F> locator_;
    KeyEquation<F> key_equation_;
    bool clean_ = false;
    bool solved_ = false;

    Aligned<T> scratch_;
    std::vector<Index> roots_;
    std::size_t corrections_ = 0;
    std::vector<Index> positions_;
    Elements<F> values_; ///< The codeword's symbols at positions_.
};

} // namespace rslist::detail
