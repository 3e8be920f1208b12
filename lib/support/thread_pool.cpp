#include "support/checkpoint.hpp"
#include "support/fail.hpp"

#include <rslist/interrupt.hpp>
#include <rslist/limits.hpp>
#include <rslist/threads.hpp>

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace rslist {

std::size_t available_cpus() noexcept {
    // hardware_concurrency counts the machine's CPUs, even those that taskset has taken away.
    cpu_set_t allowed;
    const std::size_t count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                                  ? static_cast<std::size_t>(CPU_COUNT(&allowed))
                                  : std::thread::hardware_concurrency();
    return std::clamp<std::size_t>(count, 1, limits::threads);
}

class ThreadPool::Implementation {
public:
    explicit Implementation(std::size_t size) : size_{size} {
        if (size > limits::threads) {
            detail::fail(ErrorKind::limit, "the thread count is ", size, ", but must be at most ",
                         limits::threads);
        }
        try {
            for (std::size_t thread = 1; thread < size; ++thread) {
                threads_.emplace_back(
                    [this, thread](const std::stop_token& stop) { serve(thread, stop); });
            }
        } catch (const std::system_error& error) {
            detail::fail(ErrorKind::limit, "cannot start ", size, " threads: ", error.what());
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    void run(std::size_t count, const Task& task) {
        if (size_ == 1 || count <= 1) {
            return task(0, 0, count);
        }
        std::unique_lock lock{mutex_};
        task_ = &task;
        should_stop_ = detail::interrupt_question();
        count_ = count;
        next_ = 0;
        first_failure_ = count;
        busy_ = threads_.size();
        ++round_;
        lock.unlock();
        started_.notify_all();

        work(0);

        lock.lock();
        // Perhaps only this thread can learn of a wish to stop, and the others then hear of it.
        while (!finished_.wait_for(lock, asking_period, [&] { return busy_ == 0; })) {
            lock.unlock();
            static_cast<void>(should_stop());
            lock.lock();
        }
        if (failure_) {
            std::rethrow_exception(std::exchange(failure_, nullptr));
        }
    }

private:
    /// A thread takes this fraction of its fair share of what is left. Long runs at first keep the
    /// counter quiet, and short ones at the end even out items that differ greatly in cost.
    static constexpr std::size_t runs_per_share = 8;
    static constexpr std::chrono::milliseconds asking_period{20};

    [[nodiscard]] bool should_stop() const { return should_stop_ != nullptr && (*should_stop_)(); }

    void serve(std::size_t thread, const std::stop_token& stop) {
        const InterruptScope callers_wish{[this] { return should_stop(); }};
        std::size_t served = 0;
        std::unique_lock lock{mutex_};
        while (started_.wait(lock, stop, [&] { return round_ != served; })) {
            served = round_;
            lock.unlock();
            work(thread);
            lock.lock();
            if (--busy_ == 0) {
                finished_.notify_one();
            }
        }
    }

    void work(std::size_t thread) noexcept {
        std::size_t first = next_;
        while (first < count_) {
            const std::size_t last =
                first + std::max<std::size_t>(1, (count_ - first) / (size_ * runs_per_share));
            if (!next_.compare_exchange_weak(first, last)) {
                continue;
            }
            try {
                (*task_)(thread, first, last);
            } catch (...) {
                // Runs are taken in order, so every earlier one already has a thread.
                next_ = count_;
                const std::scoped_lock lock{mutex_};
                if (first < first_failure_) {
                    first_failure_ = first;
                    failure_ = std::current_exception();
                }
            }
            first = next_;
        }
    }

    std::size_t size_;
    const Task* task_ = nullptr;
    const std::function<bool()>* should_stop_ = nullptr; ///< Of the caller of run().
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

ThreadPool::ThreadPool(std::size_t threads)
    : implementation_{std::make_unique<Implementation>(threads != 0 ? threads : available_cpus())} {
}

ThreadPool::ThreadPool(ThreadPool&& other) noexcept = default;
ThreadPool& ThreadPool::operator=(ThreadPool&& other) noexcept = default;
ThreadPool::~ThreadPool() = default;

std::size_t ThreadPool::size() const noexcept {
    return implementation_->size();
}

void ThreadPool::run(std::size_t count, const Task& task) {
    implementation_->run(count, task);
}

} // namespace rslist
