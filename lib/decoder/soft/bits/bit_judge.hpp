#pragma once

#include "decoder/soft/bits/error_models.hpp"
#include "decoder/soft/evidence.hpp"

namespace rslist::detail {

/// A distribution Q on the error patterns of a word of Evidence::Form::bits, which depends only on
/// the sizes of its ratios. Most of its weight takes the ratios as true. The rest is shared by
/// other scales, clicks, and models that learn from the pattern. A blank bit costs exactly one bit.
class BitJudge {
public:
    static constexpr std::size_t fixed_models = 9;

    /// Keeps a reference. Load it again after a change to its values.
    void load(const Evidence& evidence);

    /// ln Q of the difference between the decisions and a canonical codeword.
    [[nodiscard]] double log_chance(std::span<const Symbol> codeword) const;

    /// Whether the sent codeword would practically never reach that ln Q.
    [[nodiscard]] bool is_hopeless(double least_log_chance) const {
        return cost_.surely_exceeds(-least_log_chance);
    }

private:
    const Evidence* evidence_ = nullptr;
    /// -ln of each fixed model's chance that no bit is wrong, blanks aside.
    std::array<double, fixed_models> clean_costs_{};
    ErrorCounts::Bands band_bits_{};
    ErrorCounts::Bands band_errors_{};
    ExpectedCost cost_;
};

} // namespace rslist::detail
