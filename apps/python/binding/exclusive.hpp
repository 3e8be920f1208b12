#pragma once

#include "interpreter.hpp"

#include <rslist/error.hpp>

#include <chrono>
#include <functional>
#include <memory>
#include <mutex>

namespace rslist::python {

/// An object of the library that takes one call at a time, made safe for any Python threads.
template <class Object>
class Exclusive {
public:
    /// Builds it by make(this). `threads` is what it was asked to run on.
    Exclusive(std::function<Object(const void*)> make, std::size_t threads)
        : make_{std::move(make)}, has_threads_{threads != 1} {
        use([](Object& /*object*/) {});
    }
    Exclusive(const Exclusive&) = delete;
    Exclusive& operator=(const Exclusive&) = delete;
    ~Exclusive() { abandon_after_fork(); }

    /// Runs work(object) without the GIL, when no other thread does.
    template <class Work>
    void use(const Work& work) {
        if (Visit::is_inside(this)) {
            throw Error{ErrorKind::argument,
                        "this object is in the middle of a call, so its accept function or a "
                        "signal's handler cannot use it"};
        }
        abandon_after_fork();
        if (!state_) {
            state_ = std::make_unique<State>();
        }
        const Visit visit{this};
        while_absent([&](Absence& absence) {
            std::unique_lock lock{state_->mutex, std::try_to_lock};
            while (!lock.owns_lock() && !lock.try_lock_for(std::chrono::milliseconds{20})) {
                if (absence.should_stop()) {
                    throw Interrupted{};
                }
            }
            if (!state_->object) {
                state_->object.emplace(make_(this));
            }
            work(*state_->object);
        });
    }

private:
    struct State {
        std::timed_mutex mutex;
        std::optional<Object> object;
    };

    /// The child of a fork has neither the object's threads nor one that was using it. Such an
    /// object can be neither called nor destroyed, so it is built again.
    void abandon_after_fork() noexcept {
        if (std::exchange(forks_, fork_count()) == fork_count() || !state_) {
            return;
        }
        if (has_threads_ || !std::unique_lock{state_->mutex, std::try_to_lock}) {
            [[maybe_unused]] const State* const leaked = state_.release();
        }
    }

    std::function<Object(const void*)> make_;
    bool has_threads_;
    unsigned forks_ = fork_count();
    std::unique_ptr<State> state_;
};

} // namespace rslist::python
