#pragma once

#include "decoder/hard/key_equation.hpp"
#include "decoder/listing.hpp"
#include "encoder/grs_code.hpp"

namespace rslist::detail {

/// One canonical word as the hard decoders see it. It keeps its buffers from word to word, so on a
/// short code only what returns a container allocates.
///
/// A *locator* vanishes at the errors among the positions that are not erased. It is a denominator
/// of the key equation on the syndromes of the code that the erasures leave.
template <class F>
class ReceivedWord {
public:
    using T = Element<F>;

    /// The code must outlive it.
    explicit ReceivedWord(const GrsCode<F>& code);

    /// Views a word, and two ascending lists: at most n - k erased positions, and the known zeros.
    void load(const T* symbols, std::span<const Index> erased, std::span<const Index> zeros);

    [[nodiscard]] const GrsCode<F>& code() const noexcept { return code_; }
    [[nodiscard]] const F& field() const noexcept { return code_.field(); }
    [[nodiscard]] View<F> symbols() const noexcept { return {symbols_, code_.length()}; }
    [[nodiscard]] std::span<const Index> erased() const noexcept { return erased_; }
    /// The positions that are not erased.
    [[nodiscard]] std::vector<Index> known_positions() const {
        return positions_outside(erased_, code_.length());
    }
    /// n - k for the code that the erasures leave.
    [[nodiscard]] std::size_t redundancy() const noexcept {
        return code_.redundancy() - erased_.size();
    }

    /// Whether errors at these positions leave the known zeros alone.
    [[nodiscard]] bool allows(std::span<const Index> errors) const {
        return zeros_.empty() || std::ranges::none_of(errors, [this](Index position) {
                   return std::ranges::binary_search(zeros_, position);
               });
    }

    /// Whether nothing is erased and the word is a codeword.
    [[nodiscard]] bool is_clean() const noexcept { return clean_; }
    /// Solved on first use.
    [[nodiscard]] const KeyEquation<F>& key_equation();

    /// Finds the codeword whose errors are exactly the roots of `locator`, if there is one. The
    /// next three functions are about the last one found.
    [[nodiscard]] bool correct(View<F> locator);
    void write_codeword(std::vector<Symbol>& out) const;
    /// Writes it over the word that was loaded, and gives the positions of errors and erasures.
    void apply(T* word, std::vector<Index>& corrected) const;
    [[nodiscard]] Codeword corrected() const;

private:
    void remove_erasures();

    const GrsCode<F>& code_;
    const T* symbols_ = nullptr;
    std::span<const Index> erased_;
    std::span<const Index> zeros_;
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
