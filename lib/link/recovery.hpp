// What lies between finding a frame and decoding it.
#pragma once

#include "link/link_format.hpp"

#include <rslist/options.hpp>

#include <memory>
#include <optional>

namespace rslist::detail {

/// Steps after a frame that are worth waiting for: they protect its last bits.
inline constexpr std::size_t window_tail_steps = 64;

/// The stretch of a stream that holds one frame: its marker, its bytes, and then up to
/// window_tail_steps steps whose bits are unknown. The state before the marker is unknown too.
///
/// With an inner code each step has the two canonical outputs, and without one it has one value.
/// Values are finite, at any scale, positive for 1, and 0 where nothing was sent or received.
/// Under NRZ-M their sign does not matter.
using FrameWindow = std::span<const float>;

/// What became of a frame. ReceivedFrame describes the members.
struct FrameReport {
    bool is_decoded = false;
    bool is_rescued = false;
    bool is_inverted = false;
    std::uint64_t offset = 0;
    double ebn0 = 0;
    std::vector<std::uint8_t> message{};
    std::vector<std::uint8_t> words{};
    std::vector<std::optional<std::size_t>> errors{};
};

/// Decodes windows, always by the cheapest step that makes progress. It owns scratch memory, and
/// nothing of one window affects the next.
class FrameRecovery {
public:
    virtual ~FrameRecovery() = default;

    /// Begins a frame with Viterbi decoding, if there is an inner code, and then unique decoding of
    /// each word. The window must stay as it is until the next. Returns whether it is decoded.
    virtual bool first_pass(FrameWindow window) = 0;
    /// Goes on with that frame, up to an effort from 0 to limits::effort, and with nothing in mode
    /// unique. A later call may raise the effort. Returns whether it is decoded.
    virtual bool rescue(int effort) = 0;
    /// The words that are decoded so far. Even one shows that a frame lies about here.
    [[nodiscard]] virtual std::size_t decoded_words() const = 0;
    /// The frame as it stands, with no offset or sign.
    [[nodiscard]] virtual FrameReport report() = 0;
};

/// For a link with an inner code, and for one without. The format must outlive it. The options'
/// effort is the most that rescue() is asked for.
std::unique_ptr<FrameRecovery> concatenated_recovery(const LinkFormat& format,
                                                     const DecoderOptions& options);
std::unique_ptr<FrameRecovery> uncoded_recovery(const LinkFormat& format,
                                                const DecoderOptions& options);

} // namespace rslist::detail
