#include "io/output.hpp"

#include "apps/common/failure.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

namespace rslist::apps {

Output::Output(const std::string& path, std::span<const FileIdentity> inputs)
    : file_{path, O_WRONLY | O_CREAT, STDOUT_FILENO}, holds_old_contents_{file_.is_named()} {
    const auto identity = file_.identity();
    if (identity && std::ranges::find(inputs, *identity) != inputs.end()) {
        fail("{} is the same file as an input; write to another file", file_.name());
    }
}

void Output::write(std::string_view bytes) {
    if (held_.size() + bytes.size() <= room_to_hold_) {
        held_ += bytes;
    } else {
        release();
        send(bytes);
    }
}

void Output::release() {
    room_to_hold_ = 0;
    send(std::exchange(held_, {}));
}

void Output::send(std::string_view bytes) {
    while (!bytes.empty()) {
        discard_old_contents();
        const ssize_t written = ::write(file_.number(), bytes.data(), bytes.size());
        if (written < 0) {
            file_.await_retry(POLLOUT, "write to");
        } else {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        }
    }
}

void Output::close() {
    release();
    discard_old_contents();
    file_.close();
}

bool Output::is_terminal() const noexcept {
    return ::isatty(file_.number()) != 0;
}

void Output::discard_old_contents() {
    // EINVAL means a pipe or a device, which has nothing to discard.
    if (std::exchange(holds_old_contents_, false) && ::ftruncate(file_.number(), 0) != 0 &&
        errno != EINVAL) {
        fail_with_errno("write to", file_.name());
    }
}

} // namespace rslist::apps
