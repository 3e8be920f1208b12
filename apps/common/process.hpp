// Running another program with no shell between, and with files in place of pipes, so that
// neither side can block the other.
#pragma once

#include <sys/types.h>

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// A temporary file with no name. Failures throw std::system_error.
class ScratchFile {
public:
    ScratchFile();

    void append(std::string_view bytes);
    /// Everything in the file.
    [[nodiscard]] std::string contents();
    /// Its descriptor, positioned at the start.
    [[nodiscard]] int rewound();

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

/// A child process. The destructor waits for it.
class Process {
public:
    /// Starts arguments[0], found through PATH. Throws std::system_error if it cannot.
    Process(std::vector<std::string> arguments, ScratchFile& input, ScratchFile& output,
            ScratchFile& errors);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process() { succeeded(); }

    [[nodiscard]] pid_t id() const noexcept { return id_; }
    /// Whether it has yet to end.
    [[nodiscard]] bool running() noexcept;
    /// Waits for its end, and says whether it exited with status 0.
    bool succeeded() noexcept;

private:
    void reap(int options) noexcept;

    pid_t id_ = 0;
    std::optional<bool> succeeded_;
};

} // namespace rslist::apps
