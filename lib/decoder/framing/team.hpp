#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

namespace rslist::detail {

/// Threads that share out the items of a loop. Member 0 is whichever thread calls run().
class Team {
public:
    /// Does items `first` up to `last`, in order, on the thread of `member`.
    using Task = std::function<void(std::size_t member, std::size_t first, std::size_t last)>;

    /// Starts `size` - 1 threads. Throws Error if the system refuses one.
    explicit Team(std::size_t size);

    /// Does items 0 up to `count`, and waits for them. If some throw, every item before the first
    /// of those is still done, and its exception is thrown here.
    void run(std::size_t count, const Task& task);

private:
    void serve(std::size_t member, const std::stop_token& stop);
    void work(std::size_t member) noexcept;

    std::size_t size_;
    const Task* task_ = nullptr;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_{0};

    std::mutex mutex_; ///< Guards the four members after the condition variables.
    std::condition_variable_any started_;
    std::condition_variable finished_;
    std::size_t round_ = 0;
    std::size_t busy_ = 0;
    std::size_t first_failure_ = 0;
    std::exception_ptr failure_;

    std::vector<std::jthread> threads_; ///< Last, so that they end before the rest is destroyed.
};

} // namespace rslist::detail
