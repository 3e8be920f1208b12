// How much a place deserves before it is decoded, and how far to trust it afterwards.
#pragma once

#include "link/stream/trials.hpp"

namespace rslist::detail {

/// Why a place is tried.
enum class LeadOrigin : std::uint8_t {
    sighted,
    after_failed,   ///< It follows a frame that did not decode.
    after_decoded,  ///< It follows one that did, and has its sign.
    before_decoded, ///< A frame that decoded follows it.
    rival,          ///< A frame decoded nearby, and FrameEdges says that it belongs here.
    inverted_rival, ///< The same at that very place, so the marker's sign misleads.
};

struct Lead {
    FramePlace place;
    float strength = 0; ///< Of its marker, negative if that disagrees with the place's sign.
    LeadOrigin origin = LeadOrigin::sighted;
    bool is_inside_frame = false; ///< Whether it starts before the last frame that was found ends.

    [[nodiscard]] bool is_expected() const noexcept {
        return origin == LeadOrigin::after_failed || origin == LeadOrigin::after_decoded;
    }
};

struct Appraisal {
    Trial trial;
    /// Roughly, minus the logarithm of the chance that noise shows such markers.
    float evidence = 0;
    float next_strength = 0; ///< For the trial's place.
    bool is_sign_settled = true;
};

/// Nothing if the place is not worth a first pass. It depends only on the lead and the values.
std::optional<Appraisal> appraise(const Lead& lead, const Framing& framing,
                                  const MarkerSearch& search, SignalChecks& checks,
                                  const ValueBuffer& values);

/// Whether markers and words together are beyond what noise gives. Only a weak code can fail this.
bool is_beyond_noise(const Appraisal& appraisal, const FrameReport& report, const Code& code,
                     Crc crc);

} // namespace rslist::detail
