#include "io/progress.hpp"

#include "io/failure.hpp"

#include <unistd.h>

#include <cstdio>

namespace rslist::command {

Progress::Progress(std::string_view noun, bool wanted)
    : noun_{noun}, enabled_{wanted && ::isatty(STDERR_FILENO) != 0} {}

void Progress::show(std::size_t count) {
    constexpr std::chrono::milliseconds interval{250};
    if (enabled_ && Clock::now() - last_ >= interval) {
        last_ = Clock::now();
        visible_ = true;
        static_cast<void>(std::fprintf(stderr, "%s\r", counted(count, noun_).c_str()));
    }
}

Progress::~Progress() {
    if (visible_) {
        static_cast<void>(std::fputs("\x1b[K", stderr));
    }
}

} // namespace rslist::command
