/// @file
/// The threads that share a batch.
#pragma once

#include <rslist/export.h>

#include <cstddef>
#include <functional>
#include <memory>

namespace rslist {

/// Threads that share out the items of a loop, and sleep between loops. BatchCodec runs on one,
/// and a program may use one for its own work around a codec. It takes one call at a time.
class RSLIST_API ThreadPool {
public:
    /// Does items `first` up to `last`, in order. `thread` is below size(), and 0 is the caller's.
    using Task = std::function<void(std::size_t thread, std::size_t first, std::size_t last)>;

    /// That many threads, the caller's included; 0 for one for each CPU that the process may use.
    /// Throws Error past limits::threads, or if the system refuses a thread.
    explicit ThreadPool(std::size_t threads = 0);
    /// A moved-from pool may only be assigned to or destroyed.
    ThreadPool(ThreadPool&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    ThreadPool& operator=(ThreadPool&& other) noexcept;
    ~ThreadPool();

    /// The threads in use, the caller's included.
    [[nodiscard]] std::size_t size() const noexcept;

    /// Does items 0 up to `count`, and waits for them. If some throw, every item before the first
    /// of those is still done, and its exception is thrown here.
    void run(std::size_t count, const Task& task);

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

/// The CPUs that this process may run on, from 1 to limits::threads.
[[nodiscard]] RSLIST_API std::size_t available_cpus() noexcept;

} // namespace rslist
