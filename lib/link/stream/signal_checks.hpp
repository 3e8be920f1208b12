// Tells a signal from noise without decoding it, by the parity checks of the inner code.
#pragma once

#include "link/stream/framing.hpp"

namespace rslist::detail {

/// The square of the mean size of the values that are not blank, over their mean square. It is
/// 0.64 for Gaussian noise, and rises to 1 as a signal stands out from it.
double steadiness(std::span<const float> values);

/// It owns scratch memory.
class SignalChecks {
public:
    /// The framing must outlive it.
    explicit SignalChecks(const Framing& framing);

    /// The logarithm of the odds that a frame's place holds a weak signal, and not noise. It reads
    /// only until they are long either way. With no inner code it goes by steadiness().
    [[nodiscard]] float evidence(const float* marker, const FramePlace& place);

    /// For each index from `first` on, the product of the soft signs of the check that starts
    /// there: from -1 to 1, and positive if it holds. It means something only where a period
    /// starts.
    std::span<const float> products(const float* marker, const FramePlace& place,
                                    StreamPosition first, std::size_t count);
    /// The values that one check spans.
    [[nodiscard]] StreamPosition span() const noexcept {
        return taps_.empty() ? 0 : static_cast<StreamPosition>(taps_.back()) + 1;
    }
    /// The first index at which a period starts.
    [[nodiscard]] StreamPosition first_check(const FramePlace& place) const noexcept;

private:
    const Framing* framing_;
    std::vector<std::size_t> taps_;
    float sign_ = 1; ///< Of the product of the values that were sent.
    std::vector<float> signs_;
    std::vector<float> products_;
};

} // namespace rslist::detail
