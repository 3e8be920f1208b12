#pragma once

#include "coding/worker.hpp"

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace rslist::apps {

/// Threads that each own a Worker. They start when there is work for them. The destructor drops
/// the tasks that have not begun, and waits for the others.
class WorkerPool {
public:
    WorkerPool(std::size_t threads, WorkerFactory make_worker);
    ~WorkerPool();

    /// Queues `task`. Only one thread may call this.
    [[nodiscard]] std::future<Product> submit(std::function<Product(Worker&)> task);

private:
    using Task = std::packaged_task<Product(std::unique_ptr<Worker>&)>;

    void serve(const std::stop_token& stop);

    std::size_t most_threads_;
    WorkerFactory make_worker_;
    std::mutex mutex_;
    std::condition_variable_any queued_;
    std::deque<Task> tasks_;
    std::vector<std::jthread> threads_; ///< Last, so that they end before the rest goes.
};

} // namespace rslist::apps
