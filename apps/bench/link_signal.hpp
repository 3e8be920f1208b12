#pragma once

#include "apps/common/random.hpp"

#include <rslist/receiver.hpp>

#include <span>
#include <vector>

namespace rslist::apps::bench {

/// The standard link: ccsds inside and outside, at rate 1/2.
[[nodiscard]] Link standard_link(std::size_t depth);

/// One stream of random frames of the standard link, in white Gaussian noise of unit variance.
class LinkSignal {
public:
    /// Eb leaves the marker out. At an Eb/N0 of minus infinity there is only noise.
    LinkSignal(std::size_t depth, double ebn0, std::size_t frames, Random random);

    [[nodiscard]] std::size_t frames() const noexcept { return frames_; }
    [[nodiscard]] std::span<const float> values() const noexcept { return values_; }
    /// From the start of one frame's marker to the next.
    [[nodiscard]] std::size_t frame_values() const noexcept { return frame_values_; }
    [[nodiscard]] std::span<const std::uint8_t> message(std::size_t frame) const;
    /// The values as libfec takes them: from 0 for a sure 0 to 255.
    [[nodiscard]] std::vector<std::uint8_t> quantised() const;

    /// What a receiver finds in the whole stream.
    [[nodiscard]] std::vector<ReceivedFrame> pass_through(Receiver& receiver) const;
    /// The numbers of the frames that it decoded, if its offsets counted from `origin`. Throws
    /// std::runtime_error for a wrong frame.
    [[nodiscard]] std::vector<std::size_t> decoded_of(std::span<const ReceivedFrame> found,
                                                      std::uint64_t origin) const;

private:
    std::size_t frames_;
    std::size_t frame_values_ = 0;
    std::vector<std::uint8_t> messages_;
    std::vector<float> values_;
};

} // namespace rslist::apps::bench
