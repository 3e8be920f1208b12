// The ways in which a frame can lie in a stream, and how to read it from there.
#pragma once

#include "link/link_format.hpp"
#include "link/stream/value_buffer.hpp"

#include <compare>
#include <vector>

namespace rslist::detail {

/// Which values a QPSK demodulator has exchanged, counted from the marker's first.
enum class PairSwap : std::uint8_t { none, from_even, from_odd };

/// How a frame's values are arranged, apart from their sign.
struct Arrangement {
    std::uint8_t phase = 0; ///< The step of the puncturing period at which the marker starts.
    PairSwap swap = PairSwap::none;
    bool alternates = false; ///< Whether the odd values are negated.

    bool operator==(const Arrangement&) const = default;

    /// Where the value that was sent at `index` has arrived.
    [[nodiscard]] StreamPosition arrival(StreamPosition index) const noexcept {
        const StreamPosition lead = swap == PairSwap::from_odd ? 1 : 0;
        return swap == PairSwap::none ? index : ((index + lead) ^ 1) - lead;
    }
};

struct FramePlace {
    StreamPosition position = 0; ///< Of the marker's first value.
    Arrangement arrangement{};
    bool is_inverted = false;

    bool operator==(const FramePlace&) const = default;
};

/// The amplitude of the weakest signal whose frames decode, over the noise's deviation.
float weakest_amplitude(const LinkFormat& format) noexcept;

class Framing {
public:
    /// Values after a frame that any decision about it may read, and so must wait for.
    static constexpr StreamPosition horizon = 160;

    /// The format must outlive it.
    explicit Framing(const LinkFormat& format);

    [[nodiscard]] const LinkFormat& format() const noexcept { return *format_; }
    [[nodiscard]] std::span<const Arrangement> arrangements() const noexcept { return all_; }
    /// Values for each step of a FrameWindow.
    [[nodiscard]] std::size_t outputs() const noexcept { return format_->has_inner_code() ? 2 : 1; }
    /// The most values that a marker and its frame take.
    [[nodiscard]] StreamPosition frame_values() const noexcept { return frame_values_; }
    /// The most values that the parity of a frame takes: no decoder corrects a longer stretch.
    [[nodiscard]] StreamPosition parity_values() const noexcept { return parity_values_; }

    /// The slot of the first value of a step of the period.
    [[nodiscard]] std::size_t first_slot(std::size_t phase) const noexcept {
        return first_slots_[phase];
    }
    /// The values that `steps` steps take from there on, or back from there.
    [[nodiscard]] StreamPosition values_in(std::size_t phase, std::int64_t steps) const noexcept;
    /// The place that many steps on, or back, in a stream that runs on unbroken.
    [[nodiscard]] FramePlace moved(FramePlace place, std::int64_t steps) const noexcept;
    [[nodiscard]] FramePlace following(const FramePlace& place) const noexcept {
        return moved(place, static_cast<std::int64_t>(format_->frame_steps()));
    }

    /// The values as they were sent, from index `first` on. `marker` points into the stream.
    static void read_sent(const float* marker, const FramePlace& place, StreamPosition first,
                          std::span<float> sent);
    /// The steps from the marker on, laid out as a FrameWindow.
    void read_steps(const float* marker, const FramePlace& place, std::size_t steps,
                    std::vector<float>& window) const;

private:
    const LinkFormat* format_;
    std::vector<std::size_t> first_slots_;
    std::vector<Arrangement> all_;
    StreamPosition frame_values_;
    StreamPosition parity_values_;
};

/// The channel bits of a run of steps, as far as its own bits settle them.
class KnownSteps {
public:
    explicit KnownSteps(const LinkFormat& format) noexcept
        : is_coded_{format.has_inner_code()}, is_differential_{format.link().differential} {}

    /// The first steps depend on what came before. NRZ-M leaves only the sign open for one of them.
    [[nodiscard]] std::size_t unknown_steps() const noexcept {
        return is_coded_ ? inner_memory - (is_differential_ ? 1 : 0) : 0;
    }
    void push(unsigned bit) noexcept {
        levels_ = levels_ << 1U | (is_differential_ ? bit ^ (levels_ & 1U) : bit);
    }
    /// A canonical output of the last step, as 1 or -1.
    [[nodiscard]] float sign(std::size_t output) const noexcept {
        return (is_coded_ ? inner_output(levels_, output) : levels_ & 1U) != 0 ? 1.0F : -1.0F;
    }

private:
    bool is_coded_;
    bool is_differential_;
    unsigned levels_ = 0;
};

} // namespace rslist::detail
