// From the tone values of a noncoherent demodulator to the chances of the symbols.
#pragma once

#include "decoder/soft/tones/tone_model.hpp"
#include "decoder/soft/tones/tone_noise.hpp"

#include <span>
#include <vector>

namespace rslist::detail {

/// Learns the noise, the signal and any interference from one frame. It keeps its buffers from
/// frame to frame, and nothing else.
class PowerCalibration {
public:
    /// What to make of a loud column, and of strong tones in only some rows.
    enum class Interference {
        removed, ///< They are carriers, the passband or other signals, where that is likelier.
        none,    ///< They are the signal: a constant or padded message, or one that comes and goes.
    };

    /// Turns a frame's rows of `tones` values from 0 to 1, in the order in which they were sent,
    /// into chances that add up to 1 in each row. A flat row comes out uniform. Unless a column is
    /// corrected, shuffling a row only shuffles its chances, up to rounding.
    ///
    /// Returns whether it found anything to remove. If so and the frame then fails, try `none`.
    bool calibrate(std::span<float> rows, std::size_t tones,
                   Interference interference = Interference::removed);

private:
    void place_tones();
    bool fit_model(bool with_interference);
    void write_chances(std::size_t row, std::span<float> out) const;

    std::size_t tones_ = 0;
    std::vector<std::size_t> starts_; ///< Of the rows that are not flat. The rest is about those.
    std::vector<float> values_;       ///< Powers, and then places among the nodes.
    std::vector<Nodes> counts_;       ///< How many visible tones of each row lie at each node.
    ToneNoise noise_;
    ToneModel model_;
};

/// Makes rows of honest chances bolder, for Koetter-Vardy alone: its floor(lambda * P) drops the
/// weight that they spread over unlikely tones. The rows still add up to 1.
void sharpen_rows(std::span<float> rows, std::size_t tones);

} // namespace rslist::detail
