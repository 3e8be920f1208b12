#include "simulate/interruption.hpp"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

namespace rslist::simulate {
namespace {

/// Programs such as timeout send one request as two signals.
constexpr std::int64_t repeat_milliseconds = 1000;

std::atomic<int> first_signal{0};
std::atomic<std::int64_t> insistent_from{INT64_MAX};

void handle(int signal) {
    timespec time{};
    clock_gettime(CLOCK_MONOTONIC, &time);
    const std::int64_t now = time.tv_sec * 1000 + time.tv_nsec / 1000000;
    if (int none = 0; first_signal.compare_exchange_strong(none, signal)) {
        insistent_from = now + repeat_milliseconds;
    } else if (now >= insistent_from) {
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

} // namespace rslist::simulate
