#pragma once

#include "apps/common/random.hpp"
#include "apps/rslist/link/channel_format.hpp"

#include <rslist/link.hpp>

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace rslist::apps {

/// The standard deviation of the noise on symbols of amplitude 1. Eb leaves the marker out.
[[nodiscard]] double noise_deviation(const Link& link, double ebn0_db);

/// Turns channel bits into the bytes of a format, positive for 1.
class ChannelWriter {
public:
    /// It adds Gaussian noise of that `deviation`, before any rounding or hard decision.
    ChannelWriter(ChannelFormat format, double deviation, std::uint64_t seed)
        : format_{format}, deviation_{static_cast<float>(deviation)}, random_{seed} {}

    /// The next bytes, valid until the next call. Bits that do not fill a packed byte wait.
    [[nodiscard]] std::string_view bytes_of(std::span<const std::uint8_t> bits);
    /// The bits that wait, if any, in a byte that zeros fill.
    [[nodiscard]] std::string last_byte() const;

private:
    void append_hard_symbols();

    ChannelFormat format_;
    float deviation_;
    Random random_;
    std::vector<float> levels_;
    std::string bytes_;
    unsigned waiting_ = 0; ///< The newest bit is the lowest.
    unsigned waiting_count_ = 0;
};

} // namespace rslist::apps
