#pragma once

#include "apps/common/clock.hpp"

#include <unistd.h>

#include <cstdio>
#include <string>

namespace rslist::apps {

/// A line of standard error that rewrites itself and is gone at the end. It shows only on a
/// terminal. The cursor stays at its start, so that a note writes over it.
class ProgressLine {
public:
    explicit ProgressLine(bool wanted = true) : enabled_{wanted && ::isatty(STDERR_FILENO) != 0} {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() {
        if (visible_) {
            draw("");
        }
    }

    /// Shows `text`, a few times a second at most.
    void show(const std::string& text) {
        constexpr double interval_seconds = 0.15;
        if (enabled_ && clock_seconds() - last_ >= interval_seconds) {
            show_now(text);
        }
    }

    /// Shows `text`, however recent the last one is.
    void show_now(const std::string& text) {
        if (enabled_) {
            last_ = clock_seconds();
            visible_ = true;
            draw(text.c_str());
        }
    }

private:
    static void draw(const char* text) noexcept {
        static_cast<void>(std::fprintf(stderr, "\r%s\x1b[K\r", text));
    }

    bool enabled_;
    bool visible_ = false;
    double last_ = clock_seconds();
};

} // namespace rslist::apps
