#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

namespace rslist::command {

/// A count that is redrawn in place on standard error, if that is a terminal.
class Progress {
public:
    /// Counts `noun`s, and stays silent unless `wanted`.
    Progress(std::string_view noun, bool wanted);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// Shows `count`, a few times a second at most. The cursor stays at the start of the line, so
    /// that a note writes over it.
    void show(std::size_t count);

private:
    using Clock = std::chrono::steady_clock;

    std::string noun_;
    bool enabled_;
    bool visible_ = false;
    Clock::time_point last_ = Clock::now();
};

} // namespace rslist::command
