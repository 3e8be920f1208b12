#include "c/fec/corrector.hpp"

#include <algorithm>

namespace rslist::fec {

template <class F>
Corrector<F>::Corrector(const detail::GrsCode<F>& code)
    : code_{code}, key_equation_{code.field(), code.redundancy()},
      syndromes_{code.field().padded(code.redundancy()) + code.field().lanes()},
      reduced_syndromes_{code.redundancy()}, scratch_{code.scratch_size()},
      locator_(code.redundancy() + 1), roots_(code.redundancy()), positions_(code.redundancy()),
      differences_(code.redundancy()) {}

template <class F>
bool Corrector<F>::load(const T* word) {
    code_.syndromes(syndromes_.data(), word);
    T any = 0;
    for (const T syndrome : std::span{syndromes_.data(), code_.redundancy()}) {
        any |= syndrome;
    }
    return any == 0;
}

template <class F>
detail::View<F> Corrector<F>::locator_of(std::span<const Index> positions) {
    code_.locator_of(locator_.data(), positions, scratch_.data());
    return {locator_.data(), positions.size() + 1};
}

template <class F>
bool Corrector<F>::solve(std::span<const Index> erased, std::size_t radius) {
    const std::size_t terms = code_.redundancy() - erased.size();
    if (!erased.empty()) {
        // Forney's modified syndromes.
        code_.correlate(reduced_syndromes_.data(), terms, locator_of(erased), syndromes_.data());
    }
    key_equation_.solve({erased.empty() ? syndromes_.data() : reduced_syndromes_.data(), terms});
    const std::size_t errors = key_equation_.degree();
    if (errors > radius) {
        return false;
    }
    code_.evaluate(scratch_.data(), key_equation_.first());
    if (code_.field().find_zeros(roots_.data(), scratch_.data(), code_.length()) != errors) {
        return false;
    }
    count_ = errors + erased.size();
    std::ranges::merge(std::span{roots_}.first(errors), erased, positions_.begin());
    if (!erased.empty() && std::ranges::adjacent_find(positions()) != positions().end()) {
        return false;
    }
    code_.error_values(differences_.data(), positions(),
                       erased.empty() ? key_equation_.first() : locator_of(positions()),
                       syndromes_.data(), scratch_.data());
    return true;
}

template class Corrector<detail::ByteField>;
template class Corrector<detail::WordField>;

} // namespace rslist::fec
