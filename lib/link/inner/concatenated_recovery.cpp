#include "decoder/planning/noise_bound.hpp"
#include "decoder/planning/option_checks.hpp"
#include "decoder/soft/float_math.hpp"
#include "link/inner/outer_frame.hpp"
#include "link/inner/path_moments.hpp"
#include "link/inner/viterbi.hpp"

namespace rslist::detail {
namespace {

/// The options that a link heeds. Throws Error if any that were given break a rule.
DecoderOptions heeded_by_link(const Code& code, const DecoderOptions& given) {
    const DecoderOptions options = completed(given);
    require_valid(code, options);
    return {.mode = options.mode == Mode::unique ? Mode::unique : Mode::automatic,
            .accept = options.accept,
            .max_false_accept = options.max_false_accept,
            .effort = options.effort,
            .crc = options.crc};
}

class ConcatenatedRecovery final : public FrameRecovery {
public:
    ConcatenatedRecovery(const LinkFormat& format, const DecoderOptions& options)
        : format_{format}, link_{format.link()}, options_{heeded_by_link(link_.code, options)},
          viterbi_{link_.code.field().kernel(), link_.differential}, frame_{format, options_},
          channel_(format.frame_bytes()) {}

    bool first_pass(FrameWindow window) override {
        viterbi_.load(window);
        pins_.assign(viterbi_.steps(), unpinned);
        for (std::size_t bit = 0; bit < link_.marker_bits; ++bit) {
            pins_[bit] = static_cast<std::int8_t>(format_.marker_bit(bit));
        }
        viterbi_.decode(pins_);
        viterbi_.read_bytes(link_.marker_bits, channel_);
        frame_.begin(channel_);
        for (std::size_t word = 0; word < link_.depth; ++word) {
            if (frame_.correct(word)) {
                frame_.keep();
            }
        }
        is_decoded_ = frame_.is_decoded();
        return is_decoded_;
    }

    bool rescue(int /*effort*/) override { return is_decoded_; }

    [[nodiscard]] std::size_t decoded_words() const override {
        return frame_.is_idle() ? 0 : link_.depth - frame_.open_words();
    }

    [[nodiscard]] FrameReport report() override {
        FrameReport report{.is_decoded = is_decoded_, .ebn0 = ebn0()};
        frame_.describe(report);
        return report;
    }

private:
    [[nodiscard]] double ebn0() {
        viterbi_.agreements(agreements_);
        const PathMoments moments =
            PathMoments::of(std::span{agreements_}.first(2 * format_.frame_steps()));
        const double amplitude = std::max(moments.amplitude(), 1.0);
        const double values_per_bit =
            static_cast<double>(format_.slots().size() * link_.code.length()) /
            static_cast<double>(format_.period_steps() * link_.code.dimension());
        return 10 / std::numbers::ln10 *
               natural_log(amplitude * amplitude / (2 * moments.variance()) * values_per_bit);
    }

    const LinkFormat& format_;
    const Link& link_;
    const DecoderOptions options_;
    Viterbi viterbi_;
    OuterFrame frame_;
    std::vector<std::int8_t> pins_;
    std::vector<std::uint8_t> channel_;
    std::vector<std::int16_t> agreements_;
    bool is_decoded_ = false;
};

} // namespace

std::unique_ptr<FrameRecovery> concatenated_recovery(const LinkFormat& format,
                                                     const DecoderOptions& options) {
    return std::make_unique<ConcatenatedRecovery>(format, options);
}

} // namespace rslist::detail
