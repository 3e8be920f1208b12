// How strong the sent tone is in each row of a frame, as a distribution on a grid of amplitudes.
#pragma once

#include "decoder/soft/float_loops.hpp"

#include <array>
#include <cmath>
#include <span>
#include <vector>

namespace rslist::detail {

/// Amplitudes are in units of the noise's. Above the knee they are compressed, so that any
/// strength fits below the limit.
inline constexpr float amplitude_knee = 4;
inline constexpr float amplitude_limit = 3 * amplitude_knee;

inline float compress_amplitude(float amplitude) {
    const float low = lesser(amplitude, amplitude_knee);
    const float high = amplitude + (amplitude_knee - low);
    return low + 2 * amplitude_knee * (1 - std::sqrt(amplitude_knee / high));
}

inline constexpr std::size_t strength_count = 32;
/// A number for each strength on the grid.
using Strengths = std::array<float, strength_count>;

/// The compressed amplitude at a place on the grid, which is finer where signals are weak.
float amplitude_of_strength(float place);

/// One way in which the strength may behave along a frame, fitted to that frame.
class SignalStrength {
public:
    /// `likelihoods` has each row's for each strength, all positive. `gains` is empty, or has what
    /// a steady amplitude is multiplied by in each row, because its noise is louder or softer.
    /// Chooses among a steady signal, slow fading and fast Rayleigh fading, and returns the
    /// logarithm of the frame's likelihood. `prior` has the chances of the first row's strength.
    double fit(std::span<const Strengths> likelihoods, std::span<const float> gains,
               const Strengths& prior);

    [[nodiscard]] bool is_steady() const noexcept { return model_ == 0; }

    /// For each row, the chance of each strength given all the other rows.
    void predict(std::vector<Strengths>& chances) const;

private:
    double forward(std::size_t model, Strengths state);

    std::vector<float> gains_;
    std::vector<Strengths> likelihoods_; ///< With the gains taken out.
    std::size_t model_ = 0;
    std::vector<Strengths> predicted_; ///< The model's state in each row, given the earlier ones.
    std::vector<Strengths> trial_;
};

} // namespace rslist::detail
