#pragma once

#include "io/descriptor.hpp"

#include <climits>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// The number that up to 8 bytes hold.
[[nodiscard]] inline std::uint64_t unsigned_value(std::span<const char> bytes,
                                                  bool big_endian) noexcept {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const char byte = bytes[big_endian ? i : bytes.size() - 1 - i];
        bits = (bits << unsigned{CHAR_BIT}) | static_cast<unsigned char>(byte);
    }
    return bits;
}

/// Bytes from a file, a pipe or memory, through a window that the reader looks into.
/// An error of the system throws a Failure.
class Input {
public:
    /// Opens `path`; "-" is standard input.
    explicit Input(const std::string& path);
    /// Reads a copy of `bytes`.
    Input(std::string_view bytes, std::string name);

    /// The name for messages.
    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    /// Which stored file it is, if any.
    [[nodiscard]] std::optional<FileIdentity> identity() const;
    /// The bytes that have not been read yet, if it is a regular file.
    [[nodiscard]] std::optional<std::uint64_t> bytes_left() const {
        return file_ ? file_->bytes_left() : std::nullopt;
    }

    /// The bytes that have been read and not consumed, valid until more are read. The caller may
    /// change them. A window that has been consumed in multiples of 2, 4 or 8 is aligned so.
    [[nodiscard]] std::span<char> window() noexcept {
        return std::span{buffer_}.subspan(begin_, end_ - begin_);
    }
    /// The same as text.
    [[nodiscard]] std::string_view text() const noexcept {
        return std::string_view{buffer_.data(), end_}.substr(begin_);
    }
    /// Drops `count` bytes from the front of the window.
    void consume(std::size_t count) noexcept { begin_ += count; }

    /// Waits until the window holds `count` bytes. False if the input ends first.
    bool require(std::size_t count);
    /// Reads what has arrived, without waiting, until the window holds `count` bytes.
    void top_up(std::size_t count);
    /// If it is a pipe, asks the system to let more wait in it while the reader is busy.
    void widen_pipe() noexcept;
    /// Whether everything has been read into the window.
    [[nodiscard]] bool exhausted() const noexcept { return exhausted_; }

private:
    void read_towards(std::size_t count);

    std::optional<Descriptor> file_;
    std::string name_;
    std::vector<char> buffer_;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    bool exhausted_ = false;
};

} // namespace rslist::apps
