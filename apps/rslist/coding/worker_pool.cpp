#include "coding/worker_pool.hpp"

#include "apps/common/failure.hpp"

#include <system_error>

namespace rslist::apps {

WorkerPool::WorkerPool(std::size_t threads, WorkerFactory make_worker)
    : most_threads_{threads}, make_worker_{std::move(make_worker)} {}

WorkerPool::~WorkerPool() {
    const std::scoped_lock lock{mutex_};
    tasks_.clear();
}

std::future<Product> WorkerPool::submit(std::function<Product(Worker&)> task) {
    if (threads_.size() < most_threads_) {
        try {
            threads_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
        } catch (const std::system_error& error) {
            fail("cannot start thread {} of --threads {}: {}", threads_.size() + 1, most_threads_,
                 error.what());
        }
    }
    // The worker is made inside the task, so that a failure to make it reaches the future.
    Task packaged{[this, run = std::move(task)](std::unique_ptr<Worker>& worker) {
        if (!worker) {
            worker = make_worker_();
        }
        return run(*worker);
    }};
    std::future<Product> product = packaged.get_future();
    const std::scoped_lock lock{mutex_};
    tasks_.push_back(std::move(packaged));
    queued_.notify_one();
    return product;
}

void WorkerPool::serve(const std::stop_token& stop) {
    std::unique_ptr<Worker> worker;
    std::unique_lock lock{mutex_};
    while (queued_.wait(lock, stop, [this] { return !tasks_.empty(); })) {
        Task task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        task(worker);
        lock.lock();
    }
}

} // namespace rslist::apps
