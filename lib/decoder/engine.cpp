#include "decoder/engine.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>

namespace rslist::detail {

void CanonicalWord::settle(const Listing& listing) {
    result = listing.result;
    const Codeword* const best = listing.best();
    if (best == nullptr) {
        return;
    }
    std::ranges::merge(best->errors, erased, std::back_inserter(corrected));
    write_symbols(best->symbols.data(), symbols);
}

} // namespace rslist::detail
