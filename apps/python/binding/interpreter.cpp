#include "interpreter.hpp"

#include <cxxabi.h>
#include <pthread.h>
#include <unistd.h>

#include <ctime>

namespace rslist::python {
namespace {

/// Taking the GIL may cost 5 ms while another thread computes.
constexpr std::int64_t milliseconds_between_looks = 50;

thread_local const Visit* innermost_visit = nullptr;

std::int64_t coarse_milliseconds() noexcept {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/// Python ends a daemon thread that wants the GIL at exit by unwinding it, which through C++
/// aborts the process. Such a thread sleeps here instead.
template <class Call>
auto or_sleep_at_exit(const Call& call) noexcept {
    try {
        return call();
    } catch (const abi::__forced_unwind&) {
        for (;;) {
            pause();
        }
    }
}

} // namespace

Presence::Presence() noexcept : state_{or_sleep_at_exit(PyGILState_Ensure)} {}

Absence::Absence() noexcept : thread_{PyThread_get_thread_ident()}, state_{PyEval_SaveThread()} {}

Absence::~Absence() {
    or_sleep_at_exit([&] { PyEval_RestoreThread(state_); });
}

bool Absence::should_stop() noexcept {
    if (has_raised_ || PyThread_get_thread_ident() != thread_) {
        return has_raised_;
    }
    if (const std::int64_t now = coarse_milliseconds(); now >= next_look_) {
        if (next_look_ != 0) {
            const Presence presence;
            has_raised_ = PyErr_CheckSignals() != 0;
        }
        next_look_ = now + milliseconds_between_looks;
    }
    return has_raised_;
}

Visit::Visit(const void* object) noexcept : object_{object}, outer_{innermost_visit} {
    innermost_visit = this;
}

Visit::~Visit() {
    innermost_visit = outer_;
}

bool Visit::is_inside(const void* object) noexcept {
    const Visit* visit = innermost_visit;
    while (visit != nullptr && visit->object_ != object) {
        visit = visit->outer_;
    }
    return visit != nullptr;
}

Accept accept_by(py::handle function, const void* object) {
    if (function.is_none()) {
        return {};
    }
    return [function, object](std::span<const Symbol> message) {
        const Visit visit{object};
        const Presence presence;
        if (PyErr_Occurred() != nullptr) {
            throw Interrupted{}; // A signal's handler has raised, and no Python code may run now.
        }
        const py::bytes symbols{reinterpret_cast<const char*>(message.data()),
                                message.size_bytes()};
        const auto answer = py::reinterpret_steal<py::object>(
            or_sleep_at_exit([&] { return PyObject_CallOneArg(function.ptr(), symbols.ptr()); }));
        if (!answer) {
            throw py::error_already_set{};
        }
        return answer.is(py::bool_{true});
    };
}

unsigned fork_count() noexcept {
    static unsigned count = 0;
    [[maybe_unused]] static const int watching = pthread_atfork(nullptr, nullptr, [] { ++count; });
    return count;
}

} // namespace rslist::python
