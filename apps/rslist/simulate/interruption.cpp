#include "simulate/interruption.hpp"

#include "apps/common/clock.hpp"

#include <atomic>
#include <cmath>
#include <csignal>

namespace rslist::apps::simulate {
namespace {

/// Programs such as timeout send one request as two signals.
constexpr double repeat_seconds = 1;

std::atomic<int> first_signal{0};
std::atomic<double> insistent_from{HUGE_VAL};

void handle(int signal) {
    if (int none = 0; first_signal.compare_exchange_strong(none, signal)) {
        insistent_from = clock_seconds() + repeat_seconds;
    } else if (clock_seconds() >= insistent_from) {
        static_cast<void>(std::signal(signal, SIG_DFL));
        static_cast<void>(std::raise(signal));
    }
}

} // namespace

void catch_interruptions() noexcept {
    struct sigaction action {};
    action.sa_handler = handle;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

int interruption() noexcept {
    return first_signal.load(std::memory_order_relaxed);
}

} // namespace rslist::apps::simulate
