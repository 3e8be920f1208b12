#pragma once

#include "link/inner/bcjr.hpp"
#include "link/inner/outer_frame.hpp"

namespace rslist::detail {

/// Decides which words that a search proposes may be pinned and delivered, and keeps the pins.
///
/// It is the test of Judge, with the chance of a word taken from the trellis: the share of the
/// paths through the pins that also run through the word. Those chances add up to 1 whatever the
/// calibration, and noise favours no coset of the outer code. So with r bits of parity, noise gives
/// some codeword a chance of 2^-r / e or more with a chance of at most e, however long the search.
class PathJudge {
public:
    /// The format must outlive it.
    PathJudge(const LinkFormat& format, const DecoderOptions& options);

    /// Begins a window, in which only the marker is known.
    void begin(std::size_t steps);
    /// Pins the words that are not open.
    void pin(const OuterFrame& frame);
    [[nodiscard]] Pins pins() const noexcept { return pins_; }

    /// Whether unique decoding proves a word by the count of its errors alone.
    [[nodiscard]] bool trusts(std::size_t errors) const noexcept { return errors < too_many_; }

    /// Sums the paths through the pins as they are now. What follows needs it.
    void weigh(Bcjr& bcjr);
    /// The logarithm of the chance that a word needs. The last must also pass any CRC, and so needs
    /// less.
    [[nodiscard]] double least_log_chance(std::size_t open_words) const noexcept {
        return least_ + (open_words == 1 ? log_passing_crc_ : 0);
    }
    [[nodiscard]] bool accepts_candidate(const OuterFrame& frame, std::size_t word,
                                         const Bcjr& bcjr);

private:
    void pin_byte(std::vector<std::int8_t>& pins, std::size_t place, unsigned byte) const;

    const LinkFormat& format_;
    double least_;
    double log_passing_crc_;
    std::size_t too_many_ = 0;
    double log_sum_ = 0;
    std::vector<std::int8_t> pins_;
    std::vector<std::int8_t> tried_;
};

} // namespace rslist::detail
