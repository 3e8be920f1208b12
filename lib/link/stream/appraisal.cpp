#include "link/stream/appraisal.hpp"

#include <rslist/limits.hpp>

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

// All evidence is in natural logarithms.
/// What a neighbouring frame counts, for the presence of a frame or for its sign.
constexpr float neighbour_evidence = 6;
/// From here on the markers need no support from the values between them.
constexpr float certain_evidence = 21;

float evidence_of(float strength) {
    return strength * strength / 2;
}

/// Positive if the frame has the sign of the lead's place.
float sign_evidence(const Lead& lead, float next_strength, const MarkerSearch& search) {
    if (lead.origin == LeadOrigin::inverted_rival) {
        return certain_evidence;
    }
    const float own = std::copysign(evidence_of(lead.strength), lead.strength);
    if (std::abs(lead.strength) >= std::min(search.clear(), 3.9F)) {
        return own;
    }
    const float next = std::abs(next_strength) >= search.doubtful() ? neighbour_evidence : 0;
    return own + std::copysign(next, next_strength) +
           (lead.origin == LeadOrigin::after_decoded ? neighbour_evidence : 0);
}

} // namespace

std::optional<Appraisal> appraise(const Lead& lead, const Framing& framing,
                                  const MarkerSearch& search, SignalChecks& checks,
                                  const ValueBuffer& values) {
    // A marker below this strength says nothing, even where one is expected.
    const float telling_strength = std::min(search.doubtful() - 0.4F, 3.2F);
    const float own = std::abs(lead.strength);
    const float next = search.strength(values, framing.following(lead.place));
    Appraisal result{.trial = {lead.place}, .evidence = evidence_of(own), .next_strength = next};
    if (std::abs(next) >= telling_strength) {
        result.evidence += evidence_of(next) - 2;
    }
    if (lead.origin != LeadOrigin::sighted && own >= telling_strength) {
        result.evidence += neighbour_evidence;
    }

    const bool is_certain = result.evidence >= certain_evidence && own >= telling_strength;
    const float signal = is_certain ? neighbour_evidence
                                    : checks.evidence(values.at(lead.place.position), lead.place);
    // A frame may begin in a fade, so a clear marker always gets a first pass.
    if (own < search.clear() && result.evidence + signal < 4.5F) {
        return std::nullopt;
    }
    // False markers are common inside another frame, and rare where a signal begins.
    const float support = result.evidence + std::min(signal, lead.is_inside_frame ? 0.0F : 4.0F);
    if (support >= 10) {
        result.trial.effort = limits::effort;
    } else if (signal > 4 && !lead.is_inside_frame && own >= telling_strength &&
               framing.format().link().depth == 1) {
        // A deeper frame that can be rescued shows it by a word that decodes.
        result.trial.effort = 0;
    }
    const auto has_signal_at = [&](StreamPosition slip) {
        return checks.evidence(values.at(lead.place.position + slip), lead.place) > 0;
    };
    result.trial.looks_like_frame = result.evidence >= 12 && own >= telling_strength &&
                                    (signal > 0 || has_signal_at(1) || has_signal_at(-1));

    const float sign = sign_evidence(lead, next, search);
    result.is_sign_settled = framing.format().link().differential || std::abs(sign) >= 4;
    if (sign < 0) {
        result.trial.place.is_inverted = !lead.place.is_inverted;
        result.next_strength = -next;
    }
    return result;
}

bool is_beyond_noise(const Appraisal& appraisal, const FrameReport& report, const Code& code,
                     Crc crc) {
    // The judge of soft decoding has seen to a rescued frame.
    double evidence = appraisal.evidence + (report.is_rescued ? certain_evidence : 0) +
                      std::log(256.0) * static_cast<double>(crc_size(crc));
    for (const std::optional<std::size_t> errors : report.errors) {
        evidence -= log_chance_of_word(code, errors.value_or(0));
    }
    return evidence >= certain_evidence;
}

} // namespace rslist::detail
