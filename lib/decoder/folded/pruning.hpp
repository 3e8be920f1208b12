// From a folded code's affine space of messages to its list.
#pragma once

#include "decoder/folded/block_word.hpp"
#include "roots/folded_roots.hpp"

namespace rslist::detail {

/// The messages in the space whose codewords match the word in at least `agreement` known blocks,
/// each once. `agreement` is more than two codewords can share.
template <class F>
std::vector<Poly<F>> prune(const BlockWord<F>& word, AffineSpace<F> messages,
                           std::size_t agreement);

} // namespace rslist::detail
