#include "io/input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <utility>

namespace rslist::apps {

Input::Input(const std::string& path)
    : file_{std::in_place, path, O_RDONLY, STDIN_FILENO}, name_{file_->name()} {}

Input::Input(std::string_view bytes, std::string name)
    : name_{std::move(name)}, buffer_{bytes.begin(), bytes.end()}, end_{bytes.size()}, exhausted_{
                                                                                           true} {}

std::optional<FileIdentity> Input::identity() const {
    return file_ ? file_->identity() : std::nullopt;
}

bool Input::require(std::size_t count) {
    while (end_ - begin_ < count && !exhausted_) {
        read_towards(count);
    }
    return end_ - begin_ >= count;
}

void Input::top_up(std::size_t count) {
    while (end_ - begin_ < count && !exhausted_ && file_->is_ready(POLLIN)) {
        read_towards(count);
    }
}

void Input::widen_pipe() noexcept {
    constexpr int most_without_privilege = 1 << 20;
    if (file_ && ::fcntl(file_->number(), F_GETPIPE_SZ) < most_without_privilege) {
        static_cast<void>(::fcntl(file_->number(), F_SETPIPE_SZ, most_without_privilege));
    }
}

void Input::read_towards(std::size_t count) {
    constexpr std::size_t first_buffer = std::size_t{1} << 16U;
    if (begin_ > 0) {
        std::memmove(buffer_.data(), window().data(), end_ - begin_);
        end_ -= std::exchange(begin_, 0);
    }
    // The buffer grows with what arrives, so a size that the input only claims costs nothing.
    if (end_ == buffer_.size()) {
        buffer_.resize(std::max(first_buffer, std::min(2 * end_, count + first_buffer)));
    }
    const ssize_t received = ::read(file_->number(), &buffer_[end_], buffer_.size() - end_);
    if (received < 0) {
        file_->await_retry(POLLIN, "read");
        return;
    }
    end_ += static_cast<std::size_t>(received);
    exhausted_ = received == 0;
}

} // namespace rslist::apps
