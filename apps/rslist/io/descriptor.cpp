#include "io/descriptor.hpp"

#include "apps/common/failure.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace rslist::apps {
namespace {

using FileStatus = struct stat;

std::optional<FileIdentity> identity_of(const FileStatus& status) {
    if (S_ISREG(status.st_mode) || S_ISBLK(status.st_mode)) {
        return FileIdentity{status.st_dev, status.st_ino};
    }
    return std::nullopt;
}

/// As open(2), but never in the place of a standard stream that was closed, where the file would
/// get what is meant for that stream.
int open_apart(const std::string& path, int flags) {
    const int number = ::open(path.c_str(), flags | O_CLOEXEC, DEFFILEMODE);
    if (number < 0 || number > STDERR_FILENO) {
        return number;
    }
    const int moved = ::fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    ::close(number);
    return moved;
}

/// A pipe's usual 64 KiB costs a stream of clean words more in system calls than in decoding.
void widen_if_pipe([[maybe_unused]] int number) noexcept {
#ifdef F_SETPIPE_SZ
    constexpr int bytes = 1 << 20;
    ::fcntl(number, F_SETPIPE_SZ, bytes);
#endif
}

} // namespace

std::optional<FileIdentity> identify(const std::string& path) {
    FileStatus status{};
    return ::stat(path.c_str(), &status) == 0 ? identity_of(status) : std::nullopt;
}

Descriptor::Descriptor(const std::string& path, int flags, int standard_stream)
    : named_{path != "-"}, name_{standard_stream == STDIN_FILENO ? "standard input"
                                                                 : "standard output"},
      number_{standard_stream} {
    if (named_) {
        name_ = fmt::format("'{}'", path);
        number_ = open_apart(path, flags);
        if (number_ < 0) {
            fail_with_errno("open", name_);
        }
    }
    widen_if_pipe(number_);
}

Descriptor::~Descriptor() {
    if (named_) {
        ::close(number_);
    }
}

std::optional<FileIdentity> Descriptor::identity() const {
    FileStatus status{};
    return ::fstat(number_, &status) == 0 ? identity_of(status) : std::nullopt;
}

std::optional<std::uint64_t> Descriptor::bytes_left() const {
    FileStatus status{};
    const off_t offset = ::lseek(number_, 0, SEEK_CUR);
    if (offset < 0 || ::fstat(number_, &status) != 0 || !S_ISREG(status.st_mode) ||
        offset > status.st_size) {
        return std::nullopt;
    }
    return status.st_size - offset;
}

bool Descriptor::is_ready(short events) const noexcept {
    pollfd request{.fd = number_, .events = events, .revents = 0};
    return ::poll(&request, 1, 0) > 0;
}

void Descriptor::await_retry(short events, const char* action) const {
    if (errno != EINTR && errno != EAGAIN) {
        fail_with_errno(action, name_);
    }
    pollfd request{.fd = number_, .events = events, .revents = 0};
    ::poll(&request, 1, -1);
}

void Descriptor::close() {
    if (std::exchange(named_, false) && ::close(number_) != 0) {
        fail_with_errno("write to", name_);
    }
}

} // namespace rslist::apps
