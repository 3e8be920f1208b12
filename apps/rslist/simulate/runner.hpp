#pragma once

#include "simulate/experiment.hpp"

#include <bit>
#include <cstdint>
#include <span>

namespace rslist::apps::simulate {

/// What one decoder made of one frame. It travels between ranks as bytes.
struct Outcome {
    enum class Verdict : std::uint32_t { not_run, right, undetected, detected };

    Verdict verdict = Verdict::not_run;
    float seconds = 0;               ///< Its share of its batch's time.
    float seconds_alone = 0;         ///< Its own time, if that was measured too.
    bool has_likelier_rival = false; ///< The frame is lost to maximum likelihood too.
};

/// Sends frames through the channel to every decoder of an experiment. Each thread needs its own.
class Runner {
public:
    virtual ~Runner() = default;

    /// Chooses the channel for the frames that follow.
    virtual void start_point(const Conditions& conditions) = 0;

    /// Runs the frames from number `first` on, and fills in `outcomes`, one for each frame and
    /// decoder, unless it is interrupted. A frame's message and noise depend only on the seed, the
    /// conditions and its number.
    virtual void run(std::uint64_t first, std::span<Outcome> outcomes) = 0;
};

/// With a frame's number, the key of its random numbers.
[[nodiscard]] inline std::uint64_t point_key(std::uint64_t seed, const Conditions& conditions) {
    const auto key = [](double value) { return std::bit_cast<std::uint64_t>(value); };
    return Random{seed, key(conditions.ebn0), key(conditions.error_rate),
                  key(conditions.erasure_rate)}
        .bits();
}

} // namespace rslist::apps::simulate
