#pragma once

#include "link/stream/framing.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {

/// How well values agree with their signs. It heeds no level, and a burst of noise has a bounded
/// cost, so that two stretches of nonsense count the same.
class Agreement {
public:
    void add(const KnownSteps& known, std::span<const float> outputs) {
        for (std::size_t output = 0; output < outputs.size(); ++output) {
            sum_ += outputs[output] * known.sign(output);
            size_ += std::abs(outputs[output]);
            count_ += outputs[output] != 0 ? 1 : 0;
        }
    }
    [[nodiscard]] float fit(bool is_inverted, bool has_any_sign) const {
        const double signed_sum = is_inverted ? -sum_ : sum_;
        const double share = size_ > 0 ? (has_any_sign ? std::abs(sum_) : signed_sum) / size_ : 0;
        return static_cast<float>(count_ * (std::max(share, 0.15) - 0.5));
    }

private:
    double sum_ = 0;
    double size_ = 0;
    int count_ = 0;
};

} // namespace rslist::detail
