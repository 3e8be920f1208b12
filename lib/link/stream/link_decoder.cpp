#include "link/stream/frame_attempt.hpp"
#include "link/stream/marker_search.hpp"
#include "support/fail.hpp"

#include <rslist/receiver.hpp>

#include <cmath>

namespace rslist {

class LinkDecoder::Implementation {
public:
    Implementation(const Link& link, const DecoderOptions& options)
        : format_{link}, framing_{format_}, search_{framing_},
          effort_{detail::full_effort(link.code, options)}, recovery_{detail::recovery_for(
                                                                format_, options)},
          steps_{format_.frame_steps() + (format_.has_inner_code() ? detail::inner_memory : 0)},
          values_{format_.values_of(steps_) + margin} {}

    ReceivedFrame decode(const SoftInput& values) {
        detail::require_soft_bits(values);
        if (values.size() != format_.values_of(steps_)) {
            detail::fail(ErrorKind::length, "there are ", values.size(),
                         " values, but a frame of this link has ", format_.values_of(steps_));
        }
        values_.restart(0);
        values_.append(values, 0, values.size());
        values_.append_zeros(margin);

        // Only the marker tells a frame from its complement.
        const bool is_differential = format_.link().differential;
        const float strength = search_.strength(values_, {});
        const bool is_inverted = !is_differential && (std::abs(strength) >= least_telling_strength
                                                          ? strength < 0
                                                          : values.positive() == Positive::zero);
        framing_.read_steps(values_.at(0), {.is_inverted = is_inverted}, steps_, window_);
        // A rescue needs room after the frame for other paths to merge, even if it is blank.
        window_.resize((format_.frame_steps() + detail::window_tail_steps) * framing_.outputs());
        if (!recovery_->first_pass(window_) && effort_ != detail::first_pass_only) {
            recovery_->rescue(effort_);
        }
        auto report = std::make_shared<detail::FrameReport>(recovery_->report());
        report->is_inverted = is_inverted;
        if (report->is_decoded && detail::is_idle_pattern(format_, *report, true)) {
            detail::refuse(*report);
        }
        return ReceivedFrame{std::move(report)};
    }

private:
    static constexpr std::size_t margin = 8;
    static constexpr float least_telling_strength = 2;

    detail::LinkFormat format_;
    detail::Framing framing_;
    detail::MarkerSearch search_;
    int effort_;
    std::unique_ptr<detail::FrameRecovery> recovery_;
    std::size_t steps_;
    detail::ValueBuffer values_;
    std::vector<float> window_;
};

LinkDecoder::LinkDecoder(const Link& link, const DecoderOptions& options)
    : implementation_{std::make_unique<Implementation>(link, options)} {}
LinkDecoder::LinkDecoder(LinkDecoder&& other) noexcept = default;
LinkDecoder& LinkDecoder::operator=(LinkDecoder&& other) noexcept = default;
LinkDecoder::~LinkDecoder() = default;

ReceivedFrame LinkDecoder::decode(const SoftInput& values) {
    return implementation_->decode(values);
}

} // namespace rslist
