// From a frame's message to the frame, and back. The two may overlap, and an Error leaves the
// output as it was. `room` has map.depth() * map.word_bytes() bytes.
#pragma once

#include "wire/frame_map.hpp"

namespace rslist::detail {

void encode_frame(const FrameMap& map, ConstSymbolSpan message, SymbolSpan frame, std::byte* room);
void extract_frame(const FrameMap& map, ConstSymbolSpan frame, SymbolSpan message, std::byte* room);

} // namespace rslist::detail
