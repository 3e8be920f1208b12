#pragma once

#include "decoder/soft/bits/error_models.hpp"
#include "decoder/soft/evidence.hpp"

namespace rslist::detail {

/// A distribution Q on the error patterns of a word of Evidence::Form::symbols, over any field,
/// which depends only on its chances. Where the errors are is a mixture of those chances, bolder
/// and more modest ones, and models that learn from the pattern. What they are is uniform or, in a
/// binary field, may favour few wrong bits: those of Evidence::flips, if it has any.
/// A position whose chance is at most 1 / q is blank, and costs exactly ln q.
class SymbolJudge {
public:
    static constexpr std::size_t fixed_models = 3;

    /// Keeps a reference. Load it again after a change to its values.
    void load(const Evidence& evidence);

    /// ln Q of the difference between the decisions and a canonical codeword.
    [[nodiscard]] double log_chance(std::span<const Symbol> codeword) const;

    /// Whether the sent codeword would practically never reach that ln Q.
    [[nodiscard]] bool is_hopeless(double least_log_chance) const {
        return cost_.surely_exceeds(-least_log_chance);
    }

private:
    [[nodiscard]] bool is_blank(float chance) const { return chance <= blank_chance_; }
    [[nodiscard]] double log_chance_of_values(double errors, double wrong_bits) const;

    const Evidence* evidence_ = nullptr;
    float blank_chance_ = 0;
    /// -ln of each fixed model's chance that no symbol is wrong, blanks aside.
    std::array<double, fixed_models> clean_costs_{};
    ErrorCounts::Bands band_symbols_{};
    ErrorCounts::Bands band_errors_{};
    ExpectedCost cost_;
};

} // namespace rslist::detail
