#pragma once

#include <rslist/link.h>
#include <rslist/receiver.hpp>

#include <cstddef>
#include <vector>

namespace rslist::c {

/// The frames of a receiver's last call, as the C caller sees them.
class LastFrames {
public:
    LastFrames() = default;
    explicit LastFrames(const std::vector<ReceivedFrame>& frames);

    /// Null past the last.
    [[nodiscard]] const rslist_frame* frame(std::size_t index) const noexcept {
        return index < kept_.size() ? &kept_[index].view : nullptr;
    }

private:
    /// The view points into the heap memory of the other two, which stays put when they move.
    struct Kept {
        ReceivedFrame frame;
        std::vector<std::size_t> errors;
        rslist_frame view;
    };

    std::vector<Kept> kept_;
};

} // namespace rslist::c
