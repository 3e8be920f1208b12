#pragma once

#include <rslist/batch.hpp>

#include <span>
#include <vector>

namespace rslist::apps::simulate {

/// A frame that a decoder lost.
struct LostFrame {
    std::vector<Symbol> decoded; ///< As the decoder left it.
    std::vector<Result> results; ///< One a word.
};

/// Looks for proof that maximum-likelihood decoding would have lost a frame too: a codeword that
/// is strictly likelier than the one sent. It can miss one, so its count is a lower bound.
class RivalFinder {
public:
    /// It searches as a decoder with those options does, but with the guard against noise off.
    RivalFinder(const Code& code, std::size_t depth, DecoderOptions options);

    /// `given` is what the decoder had, and `exact` the channel's ratios or probabilities.
    [[nodiscard]] bool finds_one(std::span<const Symbol> sent, const LostFrame& lost,
                                 const SoftInput& given, const SoftInput& exact);

private:
    std::size_t depth_;
    double log_parity_; ///< ln q^(n-k).
    BatchCodec codec_;
};

} // namespace rslist::apps::simulate
