#include "link/stream/frame_attempt.hpp"

#include "decoder/planning/option_checks.hpp"
#include "decoder/planning/soft_ladder.hpp"

#include <algorithm>

namespace rslist::detail {

int full_effort(const Code& code, const DecoderOptions& options) {
    const DecoderOptions whole = completed(options);
    require_valid(code, whole);
    return whole.mode == Mode::unique ? first_pass_only : whole.effort.value_or(default_effort);
}

std::unique_ptr<FrameRecovery> recovery_for(const LinkFormat& format,
                                            const DecoderOptions& options) {
    return format.has_inner_code() ? concatenated_recovery(format, options)
                                   : uncoded_recovery(format, options);
}

bool is_idle_pattern(const LinkFormat& format, const FrameReport& report, bool has_marker) {
    const std::size_t size = format.frame_bytes();
    const auto sent = [&](std::size_t i) -> unsigned {
        return report.words[i] ^ format.sequence()[i];
    };
    const auto has_period = [&](std::size_t period) {
        std::size_t i = period;
        while (i < size && sent(i) == sent(i - period)) {
            ++i;
        }
        return i >= size;
    };
    if ((sent(0) == 0 || sent(0) == 0xff) && has_period(1)) {
        return true;
    }
    // A real frame must have no chance to repeat itself by luck.
    constexpr std::size_t least_repeated = 8;
    if (format.link().randomiser != Randomiser::none || !has_marker) {
        for (std::size_t period = 1; period <= 8 && period + least_repeated <= size; ++period) {
            if (has_period(period)) {
                return true;
            }
        }
    }
    std::size_t bit = 0;
    while (bit < 8 * size && (sent(bit / 8) >> (7 - bit % 8) & 1U) ==
                                 format.marker_bit(bit % format.link().marker_bits)) {
        ++bit;
    }
    return bit == 8 * size && size >= least_repeated;
}

void refuse(FrameReport& report) {
    report.is_decoded = false;
    report.is_rescued = false;
    std::ranges::fill(report.errors, std::nullopt);
}

} // namespace rslist::detail
