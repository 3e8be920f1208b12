// Where C meets C++: pointers are checked on the way in, and exceptions stop on the way out.
#pragma once

#include "support/fail.hpp"

#include <rslist/code.hpp>
#include <rslist/rslist.h>

#include <cstddef>
#include <span>
#include <type_traits>

// NOLINTNEXTLINE(readability-identifier-naming): the C interface names it.
struct rslist_code {
    rslist::Code code;
};

namespace rslist::c {

/// Keeps the message of the exception being handled for rslist_last_error, and classifies it.
rslist_status status_of_exception() noexcept;

/// Throws the Error that says that the parameter `name` is null.
[[noreturn]] void refuse_null(const char* name);

/// What `work` returns, RSLIST_OK if that is nothing, or the status of what it throws.
template <class Work>
rslist_status guarded(const Work& work) noexcept {
    try {
        if constexpr (std::is_void_v<decltype(work())>) {
            work();
            return RSLIST_OK;
        } else {
            return work();
        }
    } catch (...) {
        return status_of_exception();
    }
}

/// `pointer`, which may be null only if it points to no elements.
template <class T>
T* required(T* pointer, const char* name, std::size_t count = 1) {
    if (pointer == nullptr && count != 0) {
        refuse_null(name);
    }
    return pointer;
}

/// The enumerator with that value, which the message calls `name`.
template <class Enum>
Enum enumerator(int value, Enum last, const char* name) {
    if (value < 0 || value > static_cast<int>(last)) {
        detail::fail(ErrorKind::argument, name, " is ", value, ", but must be from 0 to ",
                     static_cast<int>(last));
    }
    return static_cast<Enum>(value);
}

/// The caller's array.
template <class T>
std::span<const T> array(const T* data, std::size_t count, const char* name) {
    return {required(data, name, count), count};
}

/// Sets `*handle` to a new handle built from what `make` returns, or to null if that throws.
template <class Handle, class Make>
rslist_status create(Handle** handle, const Make& make) noexcept {
    return guarded([&] {
        *required(handle, "the address for the new handle") = nullptr;
        *handle = new Handle{make()};
    });
}

} // namespace rslist::c
