#pragma once

#include "coding/decode_job.hpp"

#include <rslist/receiver.hpp>

#include <string>

namespace rslist::apps {

/// What rslist receive writes for a frame.
struct FrameWriter {
    Field field;
    Written written = Written::messages;
    OnFailure on_failure = OnFailure::drop;
    Format format = Format::bin;
    bool json = false;

    /// Its bytes or its line, which is empty if it is dropped.
    [[nodiscard]] std::string text_of(const ReceivedFrame& frame) const;
};

} // namespace rslist::apps
