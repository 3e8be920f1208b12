// A value for each thread, owned by an object and not by the threads, found without a lock.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>

namespace rslist::fec {

/// The value in `slot`, which the first caller makes. Of threads that race, one wins and the others
/// drop theirs. The slot's owner deletes it.
template <class T, class Make>
T& made_once(std::atomic<T*>& slot, const Make& make) {
    T* present = slot.load(std::memory_order_acquire);
    if (present == nullptr) [[unlikely]] {
        std::unique_ptr<T> made = make();
        if (slot.compare_exchange_strong(present, made.get())) {
            present = made.release();
        }
    }
    return *present;
}

/// A small number that no other running thread has. It passes to another when this thread ends,
/// so the numbers in use stay below the most threads that ever ran at once.
std::size_t thread_seat();

/// One T for each seat, made on its first use and destroyed with the table.
template <class T>
class PerThread {
public:
    PerThread() = default;
    PerThread(const PerThread&) = delete;
    PerThread& operator=(const PerThread&) = delete;
    ~PerThread() { delete more_.load(); }

    /// This thread's value, built from `arguments` if it has none yet.
    template <class... Arguments>
    T& local(const Arguments&... arguments) {
        PerThread* table = this;
        std::size_t seat = thread_seat();
        for (; seat >= values_.size(); seat -= values_.size()) {
            table = &made_once(table->more_, [] { return std::make_unique<PerThread>(); });
        }
        std::unique_ptr<T>& value = table->values_[seat];
        if (!value) [[unlikely]] {
            value = std::make_unique<T>(arguments...);
        }
        return *value;
    }

private:
    std::array<std::unique_ptr<T>, 32> values_;
    std::atomic<PerThread*> more_{nullptr};
};

} // namespace rslist::fec
