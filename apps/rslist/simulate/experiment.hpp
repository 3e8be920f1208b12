#pragma once

#include "simulate/channel.hpp"

#include <rslist/code.hpp>
#include <rslist/options.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace rslist::simulate {

/// A decoder under test. Mode::kv is given likelihoods, and every other mode hard decisions.
struct Contender {
    std::string label;
    DecoderOptions options;

    [[nodiscard]] bool is_soft() const noexcept { return options.mode == Mode::kv; }
};

/// Everything that the counts depend on.
struct Experiment {
    Code code;
    std::size_t depth = 1; ///< Words in a frame.
    std::vector<Contender> decoders{};
    std::vector<Conditions> points{};
    std::uint64_t max_frames = 0;
    std::uint64_t max_errors = 0; ///< A point ends once every decoder has as many; 0 is no limit.
    std::uint64_t seed = 0;
};

/// What one decoder made of the frames of one point.
struct Tally {
    std::uint64_t frames = 0;
    std::uint64_t frame_errors = 0;
    std::uint64_t undetected = 0; ///< Frame errors that the decoder took for successes.
    double seconds = 0;
    double worst_seconds = 0;

    /// Both need at least one frame.
    [[nodiscard]] double error_rate() const noexcept {
        return static_cast<double>(frame_errors) / static_cast<double>(frames);
    }
    [[nodiscard]] double mean_seconds() const noexcept {
        return seconds / static_cast<double>(frames);
    }
};

/// A point and its tallies, one a decoder.
struct PointResult {
    Conditions conditions;
    std::vector<Tally> tallies;
};

} // namespace rslist::simulate
