#include "link/inner/path_judge.hpp"

#include "decoder/planning/noise_bound.hpp"

#include <cmath>
#include <numbers>

namespace rslist::detail {

PathJudge::PathJudge(const LinkFormat& format, const DecoderOptions& options)
    : format_{format}, log_passing_crc_{log_passing_share(options.crc)} {
    const Code& code = format.link().code;
    // After each new pin every open word is tested again, by its errors and by its chance.
    const double log_risk =
        std::log(options.max_false_accept) - 2 * std::log(static_cast<double>(format.link().depth));
    const auto parity_bits = static_cast<double>(8 * (code.length() - code.dimension()));
    least_ = -log_risk - parity_bits * std::numbers::ln2;
    while (too_many_ <= code.unique_radius() &&
           log_expected_list_size(code, too_many_, 0) <= log_risk) {
        ++too_many_;
    }
}

void PathJudge::begin(std::size_t steps) {
    pins_.assign(steps, unpinned);
    for (std::size_t bit = 0; bit < format_.link().marker_bits; ++bit) {
        pins_[bit] = static_cast<std::int8_t>(format_.marker_bit(bit));
    }
}

void PathJudge::pin_byte(std::vector<std::int8_t>& pins, std::size_t place, unsigned byte) const {
    std::int8_t* const first = &pins[format_.link().marker_bits + 8 * place];
    for (unsigned bit = 0; bit < 8; ++bit) {
        first[bit] = static_cast<std::int8_t>(byte >> (7 - bit) & 1U);
    }
}

void PathJudge::pin(const OuterFrame& frame) {
    const std::size_t depth = format_.link().depth;
    for (std::size_t word = 0; word < depth; ++word) {
        if (!frame.is_open(word) && pins_[format_.link().marker_bits + 8 * word] == unpinned) {
            for (std::size_t place = word; place < format_.frame_bytes(); place += depth) {
                pin_byte(pins_, place, frame.channel_byte(place));
            }
        }
    }
}

void PathJudge::weigh(Bcjr& bcjr) {
    log_sum_ = bcjr.sum_bytes(pins_, format_.link().marker_bits, format_.frame_bytes());
}

bool PathJudge::accepts_candidate(const OuterFrame& frame, std::size_t word, const Bcjr& bcjr) {
    tried_ = pins_;
    for (std::size_t place = word; const std::uint8_t byte : frame.candidate()) {
        pin_byte(tried_, place, byte);
        place += format_.link().depth;
    }
    return bcjr.log_sum(tried_) - log_sum_ >= least_log_chance(frame.open_words());
}

} // namespace rslist::detail
