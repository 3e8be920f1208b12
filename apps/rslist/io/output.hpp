#pragma once

#include "io/descriptor.hpp"

#include <span>
#include <string>
#include <string_view>

namespace rslist::apps {

/// A file or standard output whose every error throws a Failure. It has no buffer: what write()
/// is given has left when it returns. A file keeps its old contents until the first bytes are
/// written or close() is called, so an early error destroys nothing.
class Output {
public:
    /// Opens `path`; "-" is standard output. It is refused if it is one of `inputs`.
    explicit Output(const std::string& path, std::span<const FileIdentity> inputs = {});

    /// Writes all of `bytes`.
    void write(std::string_view bytes);
    /// Ends a complete output.
    void close();

    /// Whether it is a terminal.
    [[nodiscard]] bool is_terminal() const noexcept;

private:
    void discard_old_contents();

    Descriptor file_;
    bool holds_old_contents_;
};

} // namespace rslist::apps
