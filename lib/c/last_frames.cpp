#include "c/last_frames.hpp"

namespace rslist::c {

LastFrames::LastFrames(const std::vector<ReceivedFrame>& frames) {
    kept_.reserve(frames.size());
    for (const ReceivedFrame& frame : frames) {
        Kept& kept = kept_.emplace_back(Kept{frame, {}, {}});
        for (const std::optional<std::size_t>& count : frame.errors()) {
            kept.errors.push_back(count.value_or(RSLIST_NOT_DECODED));
        }
        kept.view = {.status = frame ? RSLIST_OK : RSLIST_FAILED,
                     .rescued = frame.rescued() ? 1 : 0,
                     .inverted = frame.inverted() ? 1 : 0,
                     .offset = frame.offset(),
                     .message = frame.message().data(),
                     .message_length = frame.message().size(),
                     .words = frame.words().data(),
                     .words_length = frame.words().size(),
                     .errors = kept.errors.data(),
                     .depth = kept.errors.size(),
                     .ebn0 = frame.ebn0()};
    }
}

} // namespace rslist::c
