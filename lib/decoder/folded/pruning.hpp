// From a folded code's affine space of messages to its list.
#pragma once

#include "approximation/cost.hpp"
#include "decoder/folded/block_word.hpp"
#include "roots/folded_roots.hpp"

namespace rslist::detail {

/// The messages in the space whose codewords match the word in at least `agreement` known blocks,
/// each once. `agreement` is more than two codewords can share.
template <class F>
std::vector<Poly<F>> prune(const BlockWord<F>& word, AffineSpace<F> messages,
                           std::size_t agreement);

/// Its cost on the worst space of that dimension, which is below the fold and at most k.
Cost pruning_cost(const Code& code, std::size_t dimension, std::size_t blocks,
                  std::size_t agreement);

} // namespace rslist::detail
