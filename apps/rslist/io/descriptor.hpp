#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

namespace rslist::apps {

/// Tells one stored file from every other, whatever its names.
struct FileIdentity {
    dev_t device;
    ino_t inode;

    bool operator==(const FileIdentity&) const = default;
};

/// The identity of a regular file or a disk. Nothing for a pipe, a terminal or a missing file.
[[nodiscard]] std::optional<FileIdentity> identify(const std::string& path);

/// An open file and its name for messages. It closes the file, unless that is a standard stream.
class Descriptor {
public:
    /// Opens `path` with the flags of open(2), or takes `standard_stream` if the path is "-".
    Descriptor(const std::string& path, int flags, int standard_stream);
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    [[nodiscard]] int number() const noexcept { return number_; }
    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    /// Whether it was opened by name.
    [[nodiscard]] bool is_named() const noexcept { return named_; }
    /// As identify().
    [[nodiscard]] std::optional<FileIdentity> identity() const;
    /// The bytes that are left to read, if it is a regular file.
    [[nodiscard]] std::optional<std::uint64_t> bytes_left() const;

    /// Whether one of the `events` of poll(2) is pending.
    [[nodiscard]] bool is_ready(short events) const noexcept;
    /// After a read or write that set errno: waits for `events` if the call is worth repeating,
    /// else throws a Failure about `action`.
    void await_retry(short events, const char* action) const;
    /// Closes it now. Some file systems report a failed write only here.
    void close();

private:
    bool named_;
    std::string name_;
    int number_;
};

} // namespace rslist::apps
