#pragma once

#include "apps/common/channel.hpp"

#include <rslist/link.hpp>
#include <rslist/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rslist::apps::simulate {

/// A decoder under test.
struct DecoderChoice {
    std::string label;
    DecoderOptions options;
    bool is_soft; ///< Whether it is given soft values, and not hard or Viterbi decisions.
};

/// Everything that the counts depend on.
struct Experiment {
    Code code;
    std::size_t depth = 1;      ///< Words in a frame.
    std::optional<Link> link{}; ///< Of that code and depth, if the frames cross one.
    std::vector<DecoderChoice> decoders{};
    std::vector<Conditions> points{};
    Impairments impairments{};
    std::string impairments_text{};     ///< As they were asked for.
    SoftKind soft_kind = SoftKind::llr; ///< What the soft decoders are given.
    std::uint64_t max_frames = 0;
    std::uint64_t max_errors = 0; ///< A point ends once every decoder has as many; 0 is no limit.
    std::uint64_t seed = 0;

    [[nodiscard]] bool has_soft_decoder() const {
        return std::ranges::any_of(decoders, &DecoderChoice::is_soft);
    }
    /// Whether the frames of soft decoders are searched for rivals likelier than the one sent.
    [[nodiscard]] bool counts_ml_errors() const { return !link && has_soft_decoder(); }
    /// Whether a formula gives the error rate of unique decoding.
    [[nodiscard]] bool has_exact_curve() const { return !link && !impairments.any(); }
};

/// What one decoder made of the frames of one point.
struct FrameCounts {
    std::uint64_t frames = 0;
    std::uint64_t frame_errors = 0;
    std::uint64_t undetected = 0; ///< Frame errors that the decoder took for successes.
    std::uint64_t ml_errors = 0;  ///< Those that maximum likelihood is proven to make too.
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

/// A point and its counts, one set a decoder.
struct PointResult {
    Conditions conditions;
    std::vector<FrameCounts> counts;

    /// The counts of the decoder that has lost the fewest frames.
    [[nodiscard]] FrameCounts best() const {
        return std::ranges::min(counts, {}, &FrameCounts::frame_errors);
    }
};

} // namespace rslist::apps::simulate
