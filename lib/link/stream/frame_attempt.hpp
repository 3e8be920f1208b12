// What LinkDecoder and Receiver share: one frame, from its window to its report.
#pragma once

#include "link/recovery.hpp"

namespace rslist::detail {

/// The effort that rescues nothing.
inline constexpr int first_pass_only = -1;

/// The most effort that the options allow. Throws Error if they break a rule.
int full_effort(const Code& code, const DecoderOptions& options);

/// The recovery that suits the link.
std::unique_ptr<FrameRecovery> recovery_for(const LinkFormat& format,
                                            const DecoderOptions& options);

/// Whether a decoded frame is only what an idle transmitter sends: constant bits, the marker over
/// and over, or a short pattern. These are codewords. With no randomiser a message can be such a
/// pattern, and then its marker decides.
bool is_idle_pattern(const LinkFormat& format, const FrameReport& report, bool has_marker);

/// Marks a frame as not decoded.
void refuse(FrameReport& report);

} // namespace rslist::detail
