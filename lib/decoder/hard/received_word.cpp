#include "decoder/hard/received_word.hpp"

#include "support/symbol_io.hpp"

#include <utility>

namespace rslist::detail {

template <class F>
ReceivedWord<F>::ReceivedWord(const ReedSolomon<F>& code)
    : code_{code}, symbols_{code.grs().length()}, erased_{code.punctured()},
      erased_flags_(code.grs().length()), syndromes_{field().padded(code.grs().redundancy()) +
                                                     field().lanes()},
      reduced_syndromes_{code.grs().redundancy()}, locator_(code.grs().redundancy() + 1),
      key_equation_{field(), code.grs().redundancy()}, scratch_{code.grs().scratch_size()},
      roots_(code.grs().redundancy()), positions_(code.grs().redundancy()),
      values_(code.grs().redundancy()) {
    erased_.reserve(code.grs().length());
    for (const Index position : erased_) {
        erased_flags_[position] = 1;
    }
}

template <class F>
void ReceivedWord<F>::mark_erasures(Positions erasures) {
    if (erasures.empty() && this->erasures() == 0) {
        return;
    }
    for (const Index position : erased_) {
        erased_flags_[position] = code_.wire_position(position) == code_.not_sent ? 1 : 0;
    }
    erased_ = code_.punctured();
    for (const std::size_t wire : erasures) {
        const Index position = code_.full_position(wire);
        if (std::exchange(erased_flags_[position], 1) == 0) {
            erased_.push_back(position);
        }
    }
    std::sort(erased_.begin(), erased_.end());
}

template <class F>
bool ReceivedWord<F>::load(ConstSymbolSpan word, Positions erasures) {
    const GrsCode<F>& grs = code_.grs();
    mark_erasures(erasures);
    if (!copy_symbols(word, field().description(), symbols_.data())) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            if (erased_flags_[code_.full_position(i)] != 0) {
                symbols_[i] = 0;
            } else {
                require_symbol(symbol_at(word, i), i, field().description(), "word");
            }
        }
    }
    if (erased_.size() > grs.redundancy()) {
        return false;
    }
    code_.word_from_wire(symbols_.data());
    grs.syndromes(syndromes_.data(), symbols_.data());
    T any = 0;
    for (const T syndrome : View<F>{syndromes_.data(), grs.redundancy()}) {
        any |= syndrome;
    }
    clean_ = any == 0 && erased_.empty();
    solved_ = false;
    corrections_ = 0;
    return true;
}

template <class F>
std::vector<Index> ReceivedWord<F>::known_positions() const {
    std::vector<Index> positions;
    positions.reserve(erased_flags_.size());
    for (Index position = 0; position < erased_flags_.size(); ++position) {
        if (erased_flags_[position] == 0) {
            positions.push_back(position);
        }
    }
    return positions;
}

// Forney's modified syndromes: the erasures' locator cancels their share.
template <class F>
void ReceivedWord<F>::remove_erasures() {
    code_.grs().locator_of(locator_.data(), erased_, scratch_.data());
    code_.grs().correlate(reduced_syndromes_.data(), redundancy(),
                          {locator_.data(), erased_.size() + 1}, syndromes_.data());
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
    const GrsCode<F>& grs = code_.grs();
    const std::size_t errors = locator.size() - 1;
    grs.evaluate(scratch_.data(), locator);
    if (field().find_zeros(roots_.data(), scratch_.data(), grs.length()) != errors) {
        return false;
    }
    const std::span<const Index> roots{roots_.data(), errors};
    const std::span<Index> positions{positions_.data(), errors + erased_.size()};
    std::merge(roots.begin(), roots.end(), erased_.begin(), erased_.end(), positions.begin());
    if (!erased_.empty()) {
        if (std::adjacent_find(positions.begin(), positions.end()) != positions.end()) {
            return false;
        }
        grs.locator_of(locator_.data(), positions, scratch_.data());
        locator = {locator_.data(), positions.size() + 1};
    }
    grs.error_values(values_.data(), positions, locator, syndromes_.data(), scratch_.data());
    corrections_ = positions.size();
    bool exact = true;
    const T* const symbols = symbols_.data();
    T* value = values_.data();
    for (const Index position : positions) {
        exact &= *value != 0 || erased_flags_[position] != 0;
        *value = field().subtract(symbols[position], *value);
        ++value;
    }
    return exact;
}

template <class F>
void ReceivedWord<F>::write_codeword(T* out) const {
    std::ranges::copy(symbols(), out);
    for (std::size_t i = 0; i < corrections_; ++i) {
        out[positions_[i]] = values_[i];
    }
}

template <class F>
void ReceivedWord<F>::apply(SymbolSpan word, std::vector<std::size_t>& changed) {
    T* const values = scratch_.data();
    std::copy_n(values_.data(), corrections_, values);
    code_.symbols_to_wire(values, corrections_);
    with_width(word.width(), [&]<class Integer>(Integer /*type*/) {
        const T* value = values;
        for (const Index position : std::span{positions_}.first(corrections_)) {
            const Index wire = code_.wire_position(position);
            const auto symbol = static_cast<Integer>(*value++);
            if (wire != code_.not_sent && load_integer<Integer>(word.data(), wire) != symbol) {
                store_integer(word.data(), wire, symbol);
                changed.push_back(wire);
            }
        }
    });
}

template <class F>
Candidate ReceivedWord<F>::corrected_candidate() const {
    Elements<F> codeword(erased_flags_.size());
    write_codeword(codeword.data());
    return candidate_of(std::move(codeword));
}

template <class F>
Candidate ReceivedWord<F>::candidate_of(Elements<F> codeword) const {
    Candidate candidate;
    for (std::size_t i = 0; i < codeword.size(); ++i) {
        if (codeword[i] != symbols_[i] && erased_flags_[i] == 0) {
            candidate.positions.push_back(code_.wire_position(i));
        }
    }
    Elements<F> message = codeword;
    code_.codeword_to_message(message.data());
    candidate.message.assign(message.data(), message.data() + code_.shape().dimension);
    code_.word_to_wire(codeword.data());
    candidate.codeword.assign(codeword.data(), codeword.data() + code_.shape().length);
    return candidate;
}

#define RSLIST_INSTANTIATE(F) template class ReceivedWord<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
