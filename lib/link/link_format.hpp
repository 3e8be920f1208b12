#pragma once

#include <rslist/link.hpp>

#include <array>
#include <bit>
#include <vector>

namespace rslist::detail {

/// The bits that the inner code remembers.
inline constexpr std::size_t inner_memory = 6;
/// The canonical convention: these two outputs in this order, neither inverted. Each has an odd
/// number of taps, so inverting the input inverts both outputs.
inline constexpr std::array<unsigned, 2> inner_polynomials{79, 109};

/// One canonical output, for the last seven inputs with the newest lowest.
constexpr unsigned inner_output(unsigned inputs, std::size_t output) noexcept {
    return static_cast<unsigned>(std::popcount(inputs & inner_polynomials[output])) & 1U;
}

/// A valid link, and what follows from it. A step is one bit of a marker or a frame.
class LinkFormat {
public:
    /// One channel value of the pattern that repeats.
    struct Slot {
        std::size_t step;   ///< Within the period.
        std::size_t output; ///< Which canonical output; 0 with no inner code.
        bool is_inverted;
    };

    /// Throws Error, with the reason, if the link breaks a rule.
    explicit LinkFormat(const Link& link);

    [[nodiscard]] const Link& link() const noexcept { return link_; }
    [[nodiscard]] bool has_inner_code() const noexcept { return link_.inner != InnerCode::none; }

    /// The values that one period sends, in their order.
    [[nodiscard]] std::span<const Slot> slots() const noexcept { return slots_; }
    [[nodiscard]] std::size_t period_steps() const noexcept { return slots_.back().step + 1; }
    /// The values that the first `steps` steps of a stream send.
    [[nodiscard]] std::size_t values_of(std::size_t steps) const noexcept;

    [[nodiscard]] std::size_t frame_bytes() const noexcept { return sequence_.size(); }
    [[nodiscard]] std::size_t message_bytes() const noexcept {
        return link_.depth * link_.code.dimension();
    }
    /// Steps of a marker and its frame.
    [[nodiscard]] std::size_t frame_steps() const noexcept {
        return link_.marker_bits + 8 * frame_bytes();
    }
    /// Bit `index` of the marker, in the order of sending.
    [[nodiscard]] unsigned marker_bit(std::size_t index) const noexcept {
        return static_cast<unsigned>(link_.marker >> (link_.marker_bits - 1 - index)) & 1U;
    }
    /// What the randomiser adds to each byte of a frame.
    [[nodiscard]] std::span<const std::uint8_t> sequence() const noexcept { return sequence_; }

private:
    Link link_;
    std::vector<Slot> slots_;
    std::vector<std::uint8_t> sequence_;
};

} // namespace rslist::detail
