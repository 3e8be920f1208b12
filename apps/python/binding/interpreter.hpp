// Leaving the interpreter for the library, and coming back for signals and callbacks.
#pragma once

#include "module.hpp"

#include <rslist/interrupt.hpp>
#include <rslist/options.hpp>

#include <atomic>
#include <optional>

namespace rslist::python {

/// Holds the GIL while it lives, on any thread.
class Presence {
public:
    Presence() noexcept;
    Presence(const Presence&) = delete;
    Presence& operator=(const Presence&) = delete;
    ~Presence() { PyGILState_Release(state_); }

private:
    PyGILState_STATE state_;
};

/// Gives up the GIL while it lives, and stops the library when a signal's handler raises.
class Absence {
public:
    Absence() noexcept;
    Absence(const Absence&) = delete;
    Absence& operator=(const Absence&) = delete;
    ~Absence();

    /// Now and then, on the thread that made it, this runs the handlers of pending signals.
    bool should_stop() noexcept;

private:
    unsigned long thread_;
    PyThreadState* state_;
    std::int64_t next_look_ = 0;
    std::atomic<bool> has_raised_ = false;
    InterruptScope scope_{[this] { return should_stop(); }};
};

/// Runs work(absence) without the GIL, and raises what a signal's handler raised meanwhile.
template <class Work>
void while_absent(const Work& work) {
    try {
        Absence absence;
        work(absence);
    } catch (...) {
        if (PyErr_Occurred() == nullptr) {
            throw;
        }
    }
    if (PyErr_Occurred() != nullptr) {
        throw py::error_already_set{};
    }
}

/// The same for work that returns a value.
template <class Work>
auto without_gil(const Work& work) {
    std::optional<decltype(work())> result;
    while_absent([&](Absence& /*absence*/) { result.emplace(work()); });
    return std::move(*result);
}

/// Notes that this thread is inside a call on `object`, so that a callback or a signal's handler
/// that calls it again gets an Error and not a deadlock.
class Visit {
public:
    explicit Visit(const void* object) noexcept;
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit();

    [[nodiscard]] static bool is_inside(const void* object) noexcept;

private:
    const void* object_;
    const Visit* outer_;
};

/// Calls `function`, if it is not None, from any thread that works for `object`. It holds no
/// reference: the Python object keeps that, where the garbage collector can see it.
[[nodiscard]] Accept accept_by(py::handle function, const void* object);

/// How many forks lie between the process that first asked and this one.
[[nodiscard]] unsigned fork_count() noexcept;

} // namespace rslist::python
