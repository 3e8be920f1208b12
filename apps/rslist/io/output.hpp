#pragma once

#include "io/descriptor.hpp"

#include <span>
#include <string>
#include <string_view>

namespace rslist::apps {

/// A file or standard output whose every error throws a Failure. Unless it is told to hold,
/// what write() is given has left when it returns. A file keeps its old contents until the first
/// bytes leave or close() is called, so an early error destroys nothing.
class Output {
public:
    /// Opens `path`; "-" is standard output. It is refused if it is one of `inputs`.
    explicit Output(const std::string& path, std::span<const FileIdentity> inputs = {});

    /// Writes all of `bytes`.
    void write(std::string_view bytes);
    /// Keeps what is written back, until it passes `bytes` or release() or close() is called.
    void hold(std::size_t bytes) noexcept { room_to_hold_ = bytes; }
    /// Writes what is held, and holds no more.
    void release();
    /// Ends a complete output.
    void close();

    /// Whether it is a terminal.
    [[nodiscard]] bool is_terminal() const noexcept;

private:
    void send(std::string_view bytes);
    void discard_old_contents();

    Descriptor file_;
    bool holds_old_contents_;
    std::size_t room_to_hold_ = 0;
    std::string held_;
};

} // namespace rslist::apps
