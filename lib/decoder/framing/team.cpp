#include "decoder/framing/team.hpp"

#include "algebra/fail.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

namespace rslist::detail {
namespace {

/// A member takes this fraction of its fair share of what is left. Long runs at first keep the
/// counter quiet, and short ones at the end even out words that differ greatly in cost.
constexpr std::size_t runs_per_share = 8;

} // namespace

Team::Team(std::size_t size) : size_{size} {
    try {
        for (std::size_t member = 1; member < size; ++member) {
            threads_.emplace_back(
                [this, member](const std::stop_token& stop) { serve(member, stop); });
        }
    } catch (const std::system_error& error) {
        fail(ErrorKind::limit, "cannot start ", size, " threads: ", error.what());
    }
}

void Team::run(std::size_t count, const Task& task) {
    if (size_ == 1 || count <= 1) {
        return task(0, 0, count);
    }
    std::unique_lock lock{mutex_};
    task_ = &task;
    count_ = count;
    next_ = 0;
    first_failure_ = count;
    busy_ = threads_.size();
    ++round_;
    lock.unlock();
    started_.notify_all();

    work(0);

    lock.lock();
    finished_.wait(lock, [&] { return busy_ == 0; });
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Team::serve(std::size_t member, const std::stop_token& stop) {
    std::size_t served = 0;
    std::unique_lock lock{mutex_};
    while (started_.wait(lock, stop, [&] { return round_ != served; })) {
        served = round_;
        lock.unlock();
        work(member);
        lock.lock();
        if (--busy_ == 0) {
            finished_.notify_one();
        }
    }
}

void Team::work(std::size_t member) noexcept {
    std::size_t first = next_;
    while (first < count_) {
        const std::size_t last =
            first + std::max<std::size_t>(1, (count_ - first) / (size_ * runs_per_share));
        if (!next_.compare_exchange_weak(first, last)) {
            continue;
        }
        try {
            (*task_)(member, first, last);
        } catch (...) {
            // Runs are taken in order, so every earlier one already has a member.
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

} // namespace rslist::detail
