#include "c/fec/per_thread.hpp"

#include <pthread.h>

#include <optional>

namespace rslist::fec {
namespace {

/// Seats form a list that only grows, and lasts as long as the process.
struct Seat {
    std::size_t number = 0;
    std::atomic<bool> taken{false};
    std::atomic<Seat*> next{nullptr};
};

Seat first_seat;
thread_local Seat* own_seat = nullptr;

void leave(void* seat) {
    own_seat = nullptr;
    static_cast<Seat*>(seat)->taken = false;
}

/// A pthread key's destructor runs after those of thread_local objects, which may still decode,
/// and runs again if a later one takes a new seat. Without a key, the seat is just never reused.
void leave_at_thread_exit(Seat* seat) {
    static const auto key = [] {
        pthread_key_t made{};
        return pthread_key_create(&made, leave) == 0 ? std::optional{made} : std::nullopt;
    }();
    if (key) {
        pthread_setspecific(*key, seat);
    }
}

Seat* take_seat() {
    Seat* seat = &first_seat;
    while (seat->taken.exchange(true)) {
        seat = &made_once(seat->next, [&] {
            auto next = std::make_unique<Seat>();
            next->number = seat->number + 1;
            return next;
        });
    }
    leave_at_thread_exit(seat);
    return seat;
}

} // namespace

std::size_t thread_seat() {
    if (own_seat == nullptr) [[unlikely]] {
        own_seat = take_seat();
    }
    return own_seat->number;
}

} // namespace rslist::fec
