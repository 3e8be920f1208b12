#include "decoder/hard/received_word.hpp"

namespace rslist::detail {

template <class F>
ReceivedWord<F>::ReceivedWord(const GrsCode<F>& code)
    : code_{code}, syndromes_{field().padded(code.redundancy()) + field().lanes()},
      reduced_syndromes_{code.redundancy()}, locator_(code.redundancy() + 1),
      key_equation_{field(), code.redundancy()}, scratch_{code.scratch_size()},
      roots_(code.redundancy()), positions_(code.redundancy()), values_(code.redundancy()) {}

template <class F>
void ReceivedWord<F>::load(const T* symbols, std::span<const Index> erased,
                           std::span<const Index> zeros) {
    zeros_ = zeros;
    symbols_ = symbols;
    erased_ = erased;
    code_.syndromes(syndromes_.data(), symbols);
    T any = 0;
    for (const T syndrome : View<F>{syndromes_.data(), code_.redundancy()}) {
        any |= syndrome;
    }
    clean_ = any == 0 && erased.empty();
    solved_ = false;
    corrections_ = 0;
}

// Forney's modified syndromes: the erasures' locator cancels their share.
template <class F>
void ReceivedWord<F>::remove_erasures() {
    code_.locator_of(locator_.data(), erased_, scratch_.data());
    code_.correlate(reduced_syndromes_.data(), redundancy(), {locator_.data(), erased_.size() + 1},
                    syndromes_.data());
}

template <class F>
const KeyEquation<F>& ReceivedWord<F>::key_equation() {
    if (!solved_) {
        if (!erased_.empty()) {
            remove_erasures();
        }
        key_equation_.solve(
            {erased_.empty() ? syndromes_.data() : reduced_syndromes_.data(), redundancy()});
        solved_ = true;
    }
    return key_equation_;
}

template <class F>
bool ReceivedWord<F>::correct(View<F> locator) {
    const std::size_t errors = locator.size() - 1;
    code_.evaluate(scratch_.data(), locator);
    if (field().find_zeros(roots_.data(), scratch_.data(), code_.length()) != errors) {
        return false;
    }
    const std::span<const Index> roots{roots_.data(), errors};
    if (!allows(roots)) {
        return false;
    }
    const std::span<Index> positions{positions_.data(), errors + erased_.size()};
    std::merge(roots.begin(), roots.end(), erased_.begin(), erased_.end(), positions.begin());
    if (!erased_.empty()) {
        if (std::adjacent_find(positions.begin(), positions.end()) != positions.end()) {
            return false;
        }
        code_.locator_of(locator_.data(), positions, scratch_.data());
        locator = {locator_.data(), positions.size() + 1};
    }
    code_.error_values(values_.data(), positions, locator, syndromes_.data(), scratch_.data());
    corrections_ = positions.size();
    bool exact = true;
    const T* const symbols = symbols_;
    T* value = values_.data();
    for (const Index position : positions) {
        exact &= *value != 0 || std::ranges::binary_search(erased_, position);
        *value = field().subtract(symbols[position], *value);
        ++value;
    }
    return exact;
}

template <class F>
void ReceivedWord<F>::write_codeword(std::vector<Symbol>& out) const {
    out.assign(symbols_, symbols_ + code_.length());
    for (std::size_t i = 0; i < corrections_; ++i) {
        out[positions_[i]] = values_[i];
    }
}

template <class F>
void ReceivedWord<F>::apply(T* word, std::vector<Index>& corrected) const {
    corrected.assign(positions_.data(), positions_.data() + corrections_);
    const T* value = values_.data();
    for (const Index position : corrected) {
        word[position] = *value++;
    }
}

template <class F>
Codeword ReceivedWord<F>::corrected() const {
    Codeword codeword;
    write_codeword(codeword.symbols);
    std::ranges::set_difference(std::span{positions_}.first(corrections_), erased_,
                                std::back_inserter(codeword.errors));
    return codeword;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, ReceivedWord)

} // namespace rslist::detail
