#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace rslist::detail {

/// A value that is built on first use and then shared between threads without a lock.
template <class T>
class Lazy {
public:
    /// The value. Only the first call that does not throw uses `build`.
    template <class Build>
    const T& get(Build build) const {
        if (!ready_.load(std::memory_order_acquire)) {
            const std::scoped_lock lock{mutex_};
            if (!value_) {
                // The conversion lets emplace build a T that cannot be moved.
                struct Builder {
                    Build& build;
                    operator T() const { return build(); }
                };
                value_.emplace(Builder{build});
                ready_.store(true, std::memory_order_release);
            }
        }
        return *value_;
    }

private:
    mutable std::atomic<bool> ready_ = false;
    mutable std::mutex mutex_;
    mutable std::optional<T> value_;
};

} // namespace rslist::detail
