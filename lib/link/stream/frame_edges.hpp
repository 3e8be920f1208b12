// A frame can decode in the wrong place, or with the wrong sign. A cyclic code survives a shift by
// whole bytes, the randomiser's sequence survives any shift, and the complement of a codeword is
// one. Only the marker and the values at the frame's two ends tell these apart.
#pragma once

#include "link/recovery.hpp"
#include "link/stream/framing.hpp"

#include <rslist/frame.hpp>

namespace rslist::detail {

/// What is known of a place before its edges are looked at.
struct EdgeContext {
    bool is_expected; ///< A frame ended there.
    bool is_marker_clear;
    bool is_next_clear; ///< A marker follows where it should.
};

struct EdgeVerdict {
    bool stands = true;
    /// If it does not: the place that explains the values better, or nothing in a tie.
    std::optional<FramePlace> rival{};
};

/// It owns scratch memory.
class FrameEdges {
public:
    /// The framing must outlive it.
    explicit FrameEdges(const Framing& framing) : framing_{&framing}, format_{&framing.format()} {}

    /// It reads up to the parity's values and a marker before the place.
    [[nodiscard]] EdgeVerdict judge(const float* marker, const FramePlace& place,
                                    const FrameReport& report, EdgeContext context);

private:
    /// Steps of the stream, from `first` on, counted from the frame's first bit.
    struct Stretch {
        std::int64_t first = 0;
        std::vector<float> values{};
    };
    /// The frame moved on by some steps, and how much better that fits.
    struct Shift {
        std::int64_t steps;
        float gain;
        bool is_inverted;
    };

    void read(const float* marker, const FramePlace& place, std::int64_t first, std::int64_t last,
              Stretch& stretch) const;
    [[nodiscard]] unsigned sent_bit(std::int64_t step) const;
    [[nodiscard]] float byte_fit(const Stretch& stretch, std::int64_t byte,
                                 std::int64_t shift = 0) const;
    [[nodiscard]] float marker_fit(const Stretch& stretch, std::int64_t end,
                                   bool is_inverted) const;
    [[nodiscard]] std::vector<Shift> close_shifts(float least_gain) const;
    [[nodiscard]] bool starts_inverted() const;
    [[nodiscard]] bool slipped_at_start();
    [[nodiscard]] bool is_codeword(std::int64_t shift, bool is_inverted);

    const Framing* framing_;
    const LinkFormat* format_;
    std::optional<FrameCodec> codec_;
    std::span<const std::uint8_t> words_;
    std::int64_t reach_ = 0; ///< In bytes.
    Stretch head_;
    Stretch tail_;
};

} // namespace rslist::detail
