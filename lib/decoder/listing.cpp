#include "decoder/listing.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>

namespace rslist::detail {

Codeword compare(std::vector<Symbol> symbols, ConstSymbolSpan word, std::span<const Index> erased) {
    Codeword codeword{std::move(symbols), {}};
    with_width(word.width(), [&]<class T>(T /*type*/) {
        for (Index i = 0; i < word.size(); ++i) {
            if (codeword.symbols[i] != load_integer<T>(word.data(), i) &&
                !std::ranges::binary_search(erased, i)) {
                codeword.errors.push_back(i);
            }
        }
    });
    return codeword;
}

std::vector<Index> positions_outside(std::span<const Index> erased, std::size_t length) {
    std::vector<Index> positions;
    positions.reserve(length);
    auto next = erased.begin();
    for (Index position = 0; position < length; ++position) {
        if (next != erased.end() && *next == position) {
            ++next;
        } else {
            positions.push_back(position);
        }
    }
    return positions;
}

const Codeword* Listing::best() const noexcept {
    return result ? &*std::ranges::find(codewords, true, &Codeword::accepted) : nullptr;
}

Listing rank_by_score(std::vector<Codeword> codewords, Mode mode, std::size_t radius) {
    // Logarithms this close differ only by the order of their terms.
    constexpr double tie_tolerance = 1e-9;
    std::ranges::sort(codewords, std::greater{}, &Codeword::score);
    const auto best = std::ranges::find(codewords, true, &Codeword::accepted);
    if (best == codewords.end()) {
        return {{Status::failed, mode, radius, 0}, std::move(codewords)};
    }
    const auto rival = std::ranges::find(best + 1, codewords.end(), true, &Codeword::accepted);
    const bool tied = rival != codewords.end() && best->score - rival->score <= tie_tolerance;
    const Result result{tied ? Status::ambiguous : Status::decoded, mode, radius,
                        best->errors.size(), best->confidence};
    return {result, std::move(codewords)};
}

Listing rank_by_distance(std::vector<Codeword> codewords, const Accept& accept, Mode mode,
                         std::size_t radius) {
    for (Codeword& codeword : codewords) {
        codeword.score = -static_cast<double>(codeword.errors.size());
        codeword.accepted = !accept || accept(codeword.symbols);
    }
    return rank_by_score(std::move(codewords), mode, radius);
}

} // namespace rslist::detail
