#pragma once

#include "decoder/soft/tones/signal_strength.hpp"

#include <span>
#include <vector>

namespace rslist::detail {

/// Densities are tabulated at this many compressed amplitudes, evenly spaced from 0.
inline constexpr std::size_t node_count = 64;
/// The limit lies just short of the last node, so every tone has a node on each side.
inline constexpr float node_step = amplitude_limit / (node_count - 1.01F);
using Nodes = std::array<float, node_count>;

/// Explains a frame's rows as noise, one sent tone each, and perhaps the tones of other signals.
class ToneModel {
public:
    struct Frame {
        std::size_t tones;
        std::span<const Nodes> counts; ///< How many visible tones of each row lie at each node.
        float hidden;                  ///< How many tones of a row are not visible.
        float typical_peak;            ///< The median of the rows' largest compressed amplitudes.
        std::span<const float> gains;  ///< As for SignalStrength.
    };

    /// Finds the likeliest explanation. Returns whether it has other signals, which it may only if
    /// `with_interference`.
    bool fit(const Frame& frame, bool with_interference);

    /// At each node, how much likelier a tone of that row is if it was sent than if it was not.
    [[nodiscard]] Nodes ratios(std::size_t row) const;

private:
    bool consider(const Frame& frame, const Nodes& interference, double handicap,
                  bool needs_signal);

    Nodes totals_{}; ///< The counts of all rows.
    double score_ = 0;
    Nodes weights_{}; ///< One over the density of a tone that was not sent.
    std::vector<Strengths> strengths_;
    SignalStrength signal_;
    SignalStrength trial_;
};

} // namespace rslist::detail
