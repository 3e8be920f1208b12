// What a Synchroniser makes of one lead.
#include "link/stream/synchroniser.hpp"

#include <rslist/interrupt.hpp>

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

// Leads that come to nothing draw on a budget, in first passes, so that no stream takes more than
// a bounded work for each value.
constexpr double credit_a_frame = 32;
constexpr double most_credit = 192;
/// Doubtful markers may not touch this much of it, and the weakest not four times as much.
constexpr double reserved_credit = 32;
constexpr double rescue_cost = 16;
/// The values that an appraisal costs as much as.
constexpr double appraisal_values = 2000;

} // namespace

bool Synchroniser::can_afford(const Lead& lead) {
    const StreamPosition position = lead.place.position;
    const auto frame = static_cast<double>(framing_.frame_values());
    if (position > progress_.credited) {
        const double frames = static_cast<double>(position - progress_.credited) / frame;
        progress_.credit = std::min(
            std::max(progress_.credit, -reserved_credit) + credit_a_frame * frames, most_credit);
        progress_.credited = position;
    }
    const double doubt = (search_.clear() - lead.strength) / (search_.clear() - search_.doubtful());
    // Only a few other leads arise from each sighting.
    if (lead.origin != LeadOrigin::sighted ||
        progress_.credit > (doubt > 0 ? reserved_credit * (1 + 3 * doubt) : 0)) {
        return true;
    }
    // The last of a crowd of markers is the one that a frame may follow.
    if (!is_clear(lead.strength) || position < progress_.crowded_to) {
        return false;
    }
    const std::optional<Sighting> next =
        clear_sighting(position + 1, position + framing_.frame_values() / 4, lead.strength - 1);
    progress_.crowded_to = next ? next->place.position : position;
    return !next;
}

bool Synchroniser::is_rescue_rash(const Lead& lead, const Trial& trial) {
    if (lead.origin != LeadOrigin::sighted || is_clear(lead.strength) || trial.looks_like_frame ||
        trial.effort == first_pass_only) {
        return false;
    }
    // The signal behind a doubtful marker may belong to a clear one further on.
    const StreamPosition position = lead.place.position;
    return (trial.effort == 0 && progress_.credit < most_credit - rescue_cost) ||
           clear_sighting(position + 1, position + framing_.frame_values() / 2, 0).has_value();
}

void Synchroniser::settle(const Lead& lead) {
    if (!can_afford(lead)) {
        return;
    }
    std::optional<Appraisal> appraisal = appraise(lead, framing_, search_, checks_, values_);
    if (!appraisal) {
        progress_.credit -=
            std::min(0.125, appraisal_values / static_cast<double>(framing_.frame_values()));
        return;
    }
    const FramePlace& place = appraisal->trial.place;
    if (is_rescue_rash(lead, appraisal->trial)) {
        appraisal->trial.effort = first_pass_only;
    }
    if (appraisal->trial.looks_like_frame) {
        foresee(appraisal->trial);
    }
    Outcome outcome = trials_.outcome(appraisal->trial);
    const InterruptScope to_the_end{nullptr}; // From here on, the lead cannot be taken up again.
    if (outcome.report.is_decoded &&
        is_idle_pattern(format_, outcome.report, is_clear(lead.strength))) {
        progress_.credit -= 1;
        return skip_to(framing_.following(place).position - framing_.parity_values());
    }
    const bool is_frame = is_real(lead, *appraisal, outcome.report);
    if (is_frame) {
        const EdgeVerdict verdict = verdict_on(lead, *appraisal, outcome);
        if (verdict.stands) {
            return accept(lead, *appraisal, std::move(outcome));
        }
        progress_.credit -= rescue_cost;
        if (verdict.rival && lead.origin < LeadOrigin::rival &&
            verdict.rival->position > progress_.reported) {
            return add_lead(lead_at(*verdict.rival, verdict.rival->position == place.position
                                                        ? LeadOrigin::inverted_rival
                                                        : LeadOrigin::rival));
        }
    }
    const bool has_words =
        std::ranges::any_of(outcome.report.errors, [](auto count) { return count.has_value(); });
    if (outcome.report.is_decoded) {
        refuse(outcome.report);
    }
    // A frame that is merely too weak must not starve the next.
    const bool is_tracked = lead.is_expected() && appraisal->trial.looks_like_frame;
    progress_.credit -= outcome.was_costly && !is_tracked ? rescue_cost : 1;
    if (!has_decoded_) {
        kept_.note_failure(values_, place.position, appraisal->evidence);
    }
    if (is_frame || appraisal->trial.looks_like_frame || (has_words && is_clear(lead.strength))) {
        note_failure(lead, *appraisal, std::move(outcome.report));
    }
}

bool Synchroniser::is_real(const Lead& lead, const Appraisal& appraisal,
                           const FrameReport& report) const {
    return report.is_decoded && (is_clear(lead.strength) ||
                                 is_beyond_noise(appraisal, report, format_.link().code, crc_));
}

EdgeVerdict Synchroniser::verdict_on(const Lead& lead, const Appraisal& appraisal,
                                     const Outcome& outcome) {

    const float next =
        format_.link().differential ? std::abs(appraisal.next_strength) : appraisal.next_strength;
    const FramePlace& place = appraisal.trial.place;
    const float* marker = values_.at(place.position);
    std::vector<float> mended;
    if (!outcome.slips.empty()) {
        mend(framing_, marker, outcome.slips, edge_reach_ / 2, mended);
        marker = mended.data() + edge_reach_ / 2;
    }
    const EdgeContext context{lead.is_expected(), is_clear(lead.strength), next >= search_.clear()};
    // The edges of an inverted rival have been judged already.
    EdgeVerdict verdict = lead.origin == LeadOrigin::inverted_rival
                              ? EdgeVerdict{}
                              : edges_.judge(marker, place, outcome.report, context);
    if (!outcome.slips.empty() && verdict.rival && verdict.rival->position != place.position) {
        verdict.rival.reset(); // It has no place in the stream as that came.
    }
    // A marker resembles itself with I and Q swapped, and a frame of fill decodes either way.
    if (format_.link().qpsk &&
        clear_sighting(place.position - 1, place.position + 2, std::abs(lead.strength) + 0.5F)) {
        return {false};
    }
    // A CRC tells a frame from its complement.
    verdict.stands = verdict.stands && (appraisal.is_sign_settled || crc_size(crc_) > 0);
    return verdict;
}

/// The frame before this one may have lost its marker.
void Synchroniser::look_back(const FramePlace& place) {
    const FramePlace before =
        framing_.moved(place, -static_cast<std::int64_t>(format_.frame_steps()));
    if (before.position < std::max<StreamPosition>(progress_.free_from, 0)) {
        return;
    }
    const Lead lead = lead_at(before, LeadOrigin::before_decoded);
    const std::optional<Appraisal> appraisal = appraise(lead, framing_, search_, checks_, values_);
    if (!appraisal) {
        return;
    }
    Outcome outcome = trials_.outcome(appraisal->trial);
    if (is_real(lead, *appraisal, outcome.report) &&
        !is_idle_pattern(format_, outcome.report, is_clear(lead.strength)) &&
        verdict_on(lead, *appraisal, outcome).stands) {
        report(std::move(outcome.report), appraisal->trial.place);
    }
}

void Synchroniser::accept(const Lead& lead, const Appraisal& appraisal, Outcome outcome) {
    const FramePlace& place = appraisal.trial.place;
    progress_.doubted.reset();
    if (lead.origin == LeadOrigin::sighted) {
        look_back(place);
    }
    report(std::move(outcome.report), place);
    has_decoded_ = true;

    FramePlace next = framing_.following(place);
    next.position += total_of(outcome.slips);
    const Lead following = lead_at(next, LeadOrigin::after_decoded);
    // If the next marker is missing, this frame may have been cut short.
    skip_to(is_clear(following.strength)
                ? next.position
                : std::max(next.position - framing_.parity_values(), place.position + 1));
    add_lead(following);
}

void Synchroniser::note_failure(const Lead& lead, const Appraisal& appraisal, FrameReport report) {
    const FramePlace& place = appraisal.trial.place;
    const StreamPosition half = framing_.frame_values() / 2;
    if (place.position < progress_.reported + half ||
        framing_.following(place).position > progress_.stream_end ||
        (progress_.doubted && appraisal.evidence < progress_.doubted->evidence)) {
        return;
    }
    progress_.doubted = Doubted{std::move(report), place, appraisal.evidence};
    if (!clear_sighting(place.position, place.position + 1, std::abs(lead.strength) + 0.01F) &&
        !clear_sighting(place.position + 1, place.position + half, 0)) {
        release_doubted();
    }
}

void Synchroniser::release_doubted() {
    if (std::optional<Doubted> doubted = std::exchange(progress_.doubted, std::nullopt)) {
        report(std::move(doubted->report), doubted->place);
        add_lead(lead_at(framing_.following(doubted->place), LeadOrigin::after_failed));
    }
}

void Synchroniser::report(FrameReport report, const FramePlace& place) {
    report.offset =
        progress_.base + static_cast<std::uint64_t>(std::max<StreamPosition>(place.position, 0));
    report.is_inverted = place.is_inverted && !format_.link().differential;
    progress_.reported = place.position;
    progress_.free_from = framing_.following(place).position;
    frames_.push_back(std::move(report));
}

} // namespace rslist::detail
