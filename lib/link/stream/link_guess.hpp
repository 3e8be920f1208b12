// Keeps two stretches of a stream that does not decode, to try other links on.
#pragma once

#include "link/stream/framing.hpp"

#include <optional>

namespace rslist::detail {

class KeptStretches {
public:
    explicit KeptStretches(const Framing& framing) noexcept;

    /// The values before the buffer's end that watch() may still need.
    [[nodiscard]] StreamPosition history() const noexcept { return 2 * frame_ + probe_; }
    void restart() noexcept { next_probe_ = 0; }
    /// Keeps the stretch that looks most like a signal. It is long enough to hold a whole frame.
    void watch(const ValueBuffer& values);
    /// Keeps the failed frame with the most evidence.
    void note_failure(const ValueBuffer& values, StreamPosition position, float evidence);

    /// The link nearest to this one under which a stretch decodes, if any does.
    [[nodiscard]] std::optional<Link> likelier_link(const Link& link, Crc crc) const;

private:
    struct Stretch {
        double merit = 0;
        std::vector<float> values{};
    };

    StreamPosition frame_; ///< Values of a frame at the lowest rate, and the horizon.
    StreamPosition own_frame_;
    StreamPosition probe_;
    StreamPosition next_probe_ = 0;
    Stretch failed_;
    Stretch steadiest_;
};

} // namespace rslist::detail
