#pragma once

#include "wire/frame_map.hpp"

namespace rslist::detail {

/// From a frame to its message. The two may overlap, and an Error leaves the message as it was.
/// `room` has map.depth() * map.word_bytes() bytes.
void extract_frame(const FrameMap& map, ConstSymbolSpan frame, SymbolSpan message, std::byte* room);

} // namespace rslist::detail
