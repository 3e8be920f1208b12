/// @file
/// Stopping a call that takes long, even within one word.
#pragma once

#include <rslist/export.h>

#include <exception>
#include <functional>

namespace rslist {

/// Thrown by a call that was asked to stop. Buffers are left as after an Error, and the object
/// stays usable. A Transmitter has then sent nothing. A Receiver has taken values() in all, and
/// its next call gives their frames.
class RSLIST_API Interrupted : public std::exception {
public:
    /// Says that the call was interrupted.
    [[nodiscard]] const char* what() const noexcept override;
};

/// While it lives, the library's calls on this thread keep asking whether to stop. Scopes nest, and
/// only the innermost is asked. One with no function lets every call finish.
class RSLIST_API InterruptScope {
public:
    /// `should_stop` must be quick, must not throw, and once true must stay true. The threads that
    /// share a call's work call it too, and the caller's does while it waits for them.
    explicit InterruptScope(std::function<bool()> should_stop) noexcept;
    InterruptScope(const InterruptScope&) = delete;
    InterruptScope& operator=(const InterruptScope&) = delete;
    ~InterruptScope();

private:
    std::function<bool()> should_stop_;
    const std::function<bool()>* outer_;
};

} // namespace rslist
